package org.venation.format.table.internal;

import java.io.IOException;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.venation.api.Numbers;
import org.venation.api.Settings;
import org.venation.api.io.Input;
import org.venation.format.table.internal.Layout.Naming;
import org.venation.model.Draft;
import org.venation.model.InputException;
import org.venation.model.Note;
import org.venation.model.Place;

/** Reads the tables of one network into a draft: the nodes first, if there are any. */
final class TableReader {
  private static final Pattern TOTAL =
      Pattern.compile(
          "(?iu)((grand|sub) ?)?(totals?|totale|totaal|sum|summe|gesamt|somme|suma|итого|合计|合計):?");

  private final Settings options;
  private final Draft draft;
  private String nodeFile = "";
  private int nodeCount;
  private int edgeCount;
  private final BitSet ends = new BitSet();
  private final Map<Integer, Place> totals = new TreeMap<>();

  TableReader(Settings options, Draft draft) {
    this.options = options;
    this.draft = draft;
  }

  void read(Input input) throws IOException {
    readTables(input);
    totals.forEach(this::requireEnd);
  }

  private void readTables(Input input) throws IOException {
    Table main = new Table(input, options, draft, false);
    Input nodes = input.nodes().orElse(null);
    if (!main.header.isOfEdges()) {
      if (nodes != null) {
        throw new InputException(
            main.headerPlace(),
            "This is a table of nodes, as no columns are named source and target. Give the edges"
                + " as the argument, and the nodes with --nodes.");
      }
      readNodes(main);
      return;
    }
    if (nodes != null) {
      nodeFile = nodes.name();
      draft.setNodeFile(nodeFile);
      readNodes(new Table(nodes, options, draft, true));
    }
    draft.implyNodes();
    readEdges(main);
  }

  /** A spreadsheet's row of sums would pass for a node, unless the edges show that it is one. */
  private void requireEnd(int node, Place place) {
    if (!ends.get(node)) {
      throw new InputException(
          place,
          "The row "
              + Draft.quote(place.nodes().get(0))
              + " looks like a sum of the others. Remove it, or rename it if it is a node.");
    }
  }

  private void readNodes(Table table) throws IOException {
    Header header = table.header;
    if (header.isOfEdges()) {
      throw new InputException(
          table.headerPlace(), "This is a table of edges. Give --nodes the table of nodes.");
    }
    List<String> names = SupplyColumns.standardNames(header.names, table.headerPlace());
    for (int column = 0; column < names.size(); column++) {
      table.bind(column, draft.nodeAttribute(names.get(column)));
    }
    int ids = idColumn(table, names.get(0));
    table.forEachRow(
        row -> {
          String id = ids < 0 ? Integer.toString(nodeCount) : id(table, row, ids);
          nodeCount++;
          int node = draft.addNode(id, row.line());
          if (TOTAL.matcher(id).matches()) {
            totals.put(node, table.place.atLine(row.line()).atNode(id));
          }
          table.setAttributes(row, node);
        });
    if (table.layout.naming() == Naming.NONE) {
      draft.note(
          Note.Severity.INFO,
          table.place,
          "With no header, the columns are x, y and supply, and the nodes are counted from 0.");
    }
  }

  /** The column of the ids: one so named, or else the first unless it means something else. */
  private int idColumn(Table table, String firstName) {
    int column = table.header.nodeId();
    table.header.requireOnce(column, table.headerPlace());
    if (column >= 0 || draft.nodeAttribute(firstName).isUsed()) {
      return column;
    }
    draft.note(
        Note.Severity.INFO,
        table.headerPlace(),
        "No column is named id, so the ids are those in the first.");
    return 0;
  }

  private void readEdges(Table table) throws IOException {
    Header header = table.header;
    int ids = header.edgeId();
    header.requireOnce(header.source, table.headerPlace());
    header.requireOnce(header.target, table.headerPlace());
    for (int column = 0; column < header.names.size(); column++) {
      if (column != header.source && column != header.target) {
        table.bind(column, draft.edgeAttribute(header.names.get(column)));
      }
    }
    if (header.hasOtherEnds) {
      draft.note(
          Note.Severity.WARNING,
          table.headerPlace(),
          "Other columns could be the ends of the edges too. Those under "
              + Draft.quote(header.names.get(header.source))
              + " and "
              + Draft.quote(header.names.get(header.target))
              + " are taken.");
    }
    table.forEachRow(
        row -> {
          int source = end(table, row, header.source);
          int edge = draft.addEdge(source, end(table, row, header.target), row.line());
          edgeCount++;
          if (!row.cell(ids).isEmpty()) {
            draft.setEdgeId(edge, Cells.unguard(row.cell(ids)));
          }
          if (table.layout.naming() == Naming.NONE && Dictionaries.isOne(row.cell(2))) {
            Dictionaries.forEach(
                row.cell(2), (name, value) -> draft.edgeAttribute(name).set(edge, value));
          } else {
            table.setAttributes(row, edge);
          }
        });
    if (edgeCount == 0 && nodeCount == 0) {
      throw new InputException(table.place, "The table has a header and no rows. Add the edges.");
    }
  }

  private int end(Table table, Row row, int column) {
    String id = id(table, row, column);
    if (!nodeFile.isEmpty() && !draft.hasNode(id)) {
      id = listed(table, row, id);
    } else if (nodeFile.isEmpty()) {
      requireId(table, row, id);
    }
    int node = draft.node(id, row.line());
    ends.set(node);
    return node;
  }

  private String listed(Table table, Row row, String id) {
    if (draft.hasNode(Cells.asWhole(id))) {
      return Cells.asWhole(id);
    }
    if (options.get(TableImporter.UNLISTED_NODES)) {
      return id;
    }
    throw new InputException(
        table.place.atLine(row.line()).atNode(id),
        "Node "
            + Draft.quote(id)
            + " is not among the "
            + Numbers.count(nodeCount, "node")
            + " of "
            + nodeFile
            + ". Add it there, correct the id, or use --unlisted-nodes.");
  }

  /** Refuses an id that shows the table to be something else than it was taken for. */
  private void requireId(Table table, Row row, String id) {
    Header header = table.header;
    if (options.has(TableImporter.HEADER)) {
      return;
    }
    if (table.layout.naming() == Naming.NONE
        && (id.indexOf('.') >= 0 || id.indexOf(',') >= 0)
        && NumberStyle.isNumber(id)) {
      throw new InputException(
          table.place.atLine(row.line()),
          Draft.quote(id)
              + " looks like a coordinate, not like a node's id. Use --connect delaunay if these"
              + " are points, or --header data if they are edges.");
    }
    if (header.names.size() == 2 && header.isWeak() && header.names.contains(id)) {
      throw new InputException(
          table.headerPlace(),
          "This row could be the header or an edge, as "
              + Draft.quote(id)
              + " is a node too. Say which with --header names or --header data.");
    }
  }

  /** Scripts that write no row of names write whole numbers as floats. */
  private static String id(Table table, Row row, int column) {
    String id = table.id(row, column);
    return table.layout.naming() == Naming.ROW ? id : Cells.asWhole(id);
  }
}
