package org.venation.format.table.internal;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.io.Importer;
import org.venation.api.io.Input;
import org.venation.model.Draft;

/** Reads a table of edges, with a table of nodes if there is one, or a table of points. */
@Component
public final class TableImporter implements Importer {
  static final Option<String> DELIMITER =
      Option.choice(
          "delimiter",
          "What parts the columns of a table, if it is not to be detected.",
          "comma",
          "semicolon",
          "tab",
          "pipe",
          "space");
  static final Option<String> DECIMAL =
      Option.choice(
          "decimal",
          "The decimal mark of a table in which 1,234 could be either.",
          "point",
          "comma");
  static final Option<String> HEADER =
      Option.choice(
          "header",
          "What the first row of a table is, where that is unclear: the names of its columns, data,"
              + " or a row to skip before columns in the standard order.",
          "names",
          "data",
          "skip");
  static final Option<Boolean> UNLISTED_NODES =
      Option.flag(
          "unlisted-nodes", "Let edges end at nodes that the table of nodes does not list.");

  @Override
  public String id() {
    return "table";
  }

  @Override
  public String description() {
    return "Tables of edges, nodes or points: CSV, TSV and plain columns.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(DELIMITER, DECIMAL, HEADER, UNLISTED_NODES);
  }

  @Override
  public List<String> extensions() {
    return List.of("csv", "tsv", "txt", "tab", "dat", "edges", "edgelist");
  }

  @Override
  public Match recognises(String head) {
    String text = head.stripLeading();
    boolean markup = text.startsWith("{") || text.startsWith("<") || text.startsWith("[");
    return markup || text.startsWith(";") ? Match.NO : Match.MAYBE;
  }

  @Override
  public void read(Input input, Settings options, Draft draft) throws IOException {
    new TableReader(options, draft).read(input);
  }
}
