package org.venation.format.table.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.io.Document;
import org.venation.api.io.Exporter;
import org.venation.api.io.Output;

/** Writes a table of the edges, and beside it a table of the nodes. */
@Component
public final class CsvExporter implements Exporter {
  private static final Option<String> TABLE =
      Option.choice(
              "table",
              "What NAME.csv holds: the edges, with the nodes in NAME-nodes.csv, or one table"
                  + " alone.",
              "both",
              "edges",
              "nodes")
          .byDefault("both");

  @Override
  public String id() {
    return "csv";
  }

  @Override
  public String description() {
    return "Tables of the edges and the nodes, with conductivities, fluxes and pressures.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(TABLE);
  }

  @Override
  public List<String> extensions() {
    return List.of("csv");
  }

  @Override
  public String mediaType() {
    return "text/csv";
  }

  @Override
  public void write(Document document, Settings options, Output output) throws IOException {
    String table = options.get(TABLE);
    if (table.equals("nodes")) {
      CsvTables.nodes(document, output.stream());
      return;
    }
    CsvTables.edges(document, output.stream());
    Optional<OutputStream> nodes =
        table.equals("both") ? output.companion("-nodes") : Optional.empty();
    if (nodes.isPresent()) {
      CsvTables.nodes(document, nodes.get());
    }
  }
}
