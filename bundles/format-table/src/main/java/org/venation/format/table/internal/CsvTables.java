package org.venation.format.table.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import de.siegmar.fastcsv.writer.QuoteStrategy;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.venation.api.io.Column;
import org.venation.api.io.Document;
import org.venation.model.Graph;
import org.venation.model.Network;

/** The tables that the CSV exporter writes. Text is in quotes, and numbers are not. */
final class CsvTables {
  /** A column of text. */
  private record Text(String name, IntFunction<String> cell) {}

  private CsvTables() {}

  static void edges(Document document, OutputStream stream) throws IOException {
    Network network = document.network();
    Graph graph = network.graph();
    List<Text> texts = new ArrayList<>();
    texts.add(new Text("source", edge -> network.nodeId(graph.source(edge))));
    texts.add(new Text("target", edge -> network.nodeId(graph.target(edge))));
    List<Text> extras =
        Stream.of(
                new Text("id", network::edgeId),
                new Text("geometry", edge -> Column.line(network, edge)))
            .filter(
                text ->
                    IntStream.range(0, graph.edgeCount())
                        .anyMatch(edge -> !text.cell.apply(edge).isEmpty()))
            .toList();
    write(stream, graph.edgeCount(), texts, Column.ofEdges(document), extras);
  }

  static void nodes(Document document, OutputStream stream) throws IOException {
    Network network = document.network();
    List<Column> columns = new ArrayList<>(Column.ofPositions(network));
    columns.addAll(Column.ofNodes(document));
    write(
        stream, network.nodeCount(), List.of(new Text("id", network::nodeId)), columns, List.of());
  }

  private static void write(
      OutputStream stream, int rows, List<Text> before, List<Column> numbers, List<Text> after)
      throws IOException {
    int firstAfter = before.size() + numbers.size();
    QuoteStrategy textInQuotes =
        new QuoteStrategy() {
          @Override
          public boolean quoteValue(int line, int column, String value) {
            return line == 1
                ? !value.matches("[\\w.]+")
                : column < before.size() || column >= firstAfter;
          }
        };
    CsvWriter csv =
        CsvWriter.builder()
            .lineDelimiter(LineDelimiter.LF)
            .quoteStrategy(textInQuotes)
            .build(stream, StandardCharsets.UTF_8);
    List<String> cells = new ArrayList<>();
    before.forEach(text -> cells.add(text.name));
    numbers.forEach(column -> cells.add(Cells.guard(column.name())));
    after.forEach(text -> cells.add(text.name));
    csv.writeRecord(cells);
    for (int row = 0; row < rows; row++) {
      cells.clear();
      for (Text text : before) {
        cells.add(Cells.guard(text.cell.apply(row)));
      }
      for (Column column : numbers) {
        double value = column.value(row);
        cells.add(Double.isNaN(value) ? "" : value == 0 ? "0" : Double.toString(value));
      }
      for (Text text : after) {
        cells.add(Cells.guard(text.cell.apply(row)));
      }
      csv.writeRecord(cells);
    }
    csv.flush();
  }
}
