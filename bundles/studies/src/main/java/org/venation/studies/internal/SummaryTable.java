package org.venation.studies.internal;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.venation.api.Numbers;
import org.venation.api.Settings;
import org.venation.api.io.AtomicFile;
import org.venation.api.run.RunOptions;
import org.venation.api.study.Point;

/** summary.csv: a row for each point. A cell is empty where its value is unknown. */
final class SummaryTable {
  static final List<String> COLUMNS =
      Stream.of(
              List.of(
                  "point", "functional", "gamma", "nu", "mu", "muPercent", "minFiedler", "seed"),
              List.of("status", "objective", "energy", "kinetic", "metabolic"),
              List.of("fiedler", "lambda3", "lambda4", "multiplicity", "activeEdges", "loops"),
              List.of("lowerBound", "gap", "criticalMu"),
              Row.DAMAGE_FIGURES,
              List.of("optimizer", "seconds", "file", "message"))
          .flatMap(List::stream)
          .toList();

  private SummaryTable() {}

  static void write(Grid grid, List<Row> rows, Path file) throws IOException {
    try (AtomicFile atomic = new AtomicFile(file)) {
      try (CsvWriter csv =
          CsvWriter.builder()
              .lineDelimiter(LineDelimiter.LF)
              .build(atomic.stream(), StandardCharsets.UTF_8)) {
        csv.writeRecord(COLUMNS);
        for (Row row : rows) {
          Settings settings = grid.common().with(row.point().values());
          csv.writeRecord(COLUMNS.stream().map(column -> cell(row, settings, column)).toList());
        }
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
      atomic.commit();
    }
  }

  private static String cell(Row row, Settings settings, String column) {
    Point point = row.point();
    return switch (column) {
      case "point" -> Integer.toString(point.index());
      case "functional" -> text(row.functional());
      case "seed" -> settings.get(RunOptions.SEED).toString();
      case "status" -> point.status();
      case "optimizer" -> text(optimizer(point, settings.get(RunOptions.OPTIMIZER)));
      case "file" -> row.is(Point.PENDING) ? "" : "points/" + point.file().getFileName();
      case "message" -> text(point.message());
      default -> number(point.figure(column));
    };
  }

  /** The optimizer that was used, or else the one that was asked for by name. */
  private static String optimizer(Point point, String asked) {
    return point.optimizer().isEmpty() && !asked.equals(RunOptions.AUTO)
        ? asked
        : point.optimizer();
  }

  private static String number(double value) {
    return Double.isNaN(value) ? "" : Double.isInfinite(value) ? "inf" : Numbers.exact(value);
  }

  /** A text on one line that no spreadsheet takes for a formula. */
  static String text(String text) {
    String line = text.replaceAll("\\p{Cntrl}+", " ").strip();
    return !line.isEmpty() && "=+-@".indexOf(line.charAt(0)) >= 0 ? "'" + line : line;
  }
}
