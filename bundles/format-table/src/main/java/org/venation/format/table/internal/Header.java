package org.venation.format.table.internal;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.venation.model.Draft;
import org.venation.model.InputException;
import org.venation.model.Place;

/** The names of a table's columns, and which of them hold ids. */
final class Header {
  private static final List<List<String>> ENDS =
      List.of(
          List.of("source", "target"),
          List.of("from", "to"),
          List.of("u", "v"),
          List.of("src", "dst"),
          List.of("src", "tgt"),
          List.of("src", "dest"),
          List.of("source", "destination"),
          List.of("source", "dest"),
          List.of("source", "sink"),
          List.of("origin", "destination"),
          List.of("start", "end"),
          List.of("tail", "head"),
          List.of("node1", "node2"),
          List.of("nodea", "nodeb"),
          List.of("vertex1", "vertex2"),
          List.of("id1", "id2"),
          List.of("i", "j"),
          List.of("source", "to"),
          List.of("from", "target"));
  private static final List<String> NODE_IDS =
      List.of("id", "nodeid", "node", "osmid", "vertex", "name", "nodename", "label");
  private static final List<String> EDGE_IDS = List.of("id", "edgeid", "linkid", "pipeid");
  private static final Pattern AFFIX = Pattern.compile("(node|vertex)?(id)?$");
  private static final Pattern PUNCTUATION = Pattern.compile("[\\s_.:*-]");

  static final Header PLAIN_EDGES = new Header(List.of("source", "target", "length"));
  static final Header PLAIN_POINTS = new Header(List.of("x", "y", "supply"));

  final List<String> names;
  final int source;
  final int target;

  /** Whether other columns could be the ends too. */
  final boolean hasOtherEnds;

  private final List<String> keys;
  private final List<String> endKeys;

  Header(List<String> cells) {
    names = cells.stream().map(Row::trim).toList();
    keys =
        names.stream()
            .map(name -> PUNCTUATION.matcher(name).replaceAll("").toLowerCase(Locale.ROOT))
            .toList();
    endKeys = keys.stream().map(key -> AFFIX.matcher(key).replaceFirst("")).toList();
    List<List<String>> pairs = ENDS.stream().filter(endKeys::containsAll).toList();
    source = pairs.isEmpty() ? -1 : endKeys.indexOf(pairs.get(0).get(0));
    target = pairs.isEmpty() ? -1 : endKeys.indexOf(pairs.get(0).get(1));
    hasOtherEnds = pairs.stream().anyMatch(pair -> Collections.disjoint(pair, pairs.get(0)));
  }

  boolean isOfEdges() {
    return source >= 0 && namesOnly();
  }

  boolean isOfNodes() {
    if (source >= 0 || !namesOnly()) {
      return false;
    }
    Draft trial = new Draft("", "");
    long known =
        names.stream()
            .filter(name -> SupplyColumns.isOne(name) || trial.nodeAttribute(name).isUsed())
            .count();
    return known >= 2 || nodeId() >= 0 || (known == 1 && names.size() > 1);
  }

  /** A row with a number beside two possible names is data: nodes may be called u and v. */
  private boolean namesOnly() {
    return names.size() > 3 || names.stream().noneMatch(NumberStyle::isNumber);
  }

  /** Whether the names of the ends could as well be those of two nodes. */
  boolean isWeak() {
    return source >= 0 && keys.get(source).length() == 1;
  }

  int nodeId() {
    return first(NODE_IDS);
  }

  int edgeId() {
    return first(EDGE_IDS);
  }

  private int first(List<String> wanted) {
    return wanted.stream().mapToInt(keys::indexOf).filter(i -> i >= 0).findFirst().orElse(-1);
  }

  /** Refuses a second column of the same name as one that holds ids. */
  void requireOnce(int column, Place place) {
    if (column >= 0 && keys.indexOf(keys.get(column)) != keys.lastIndexOf(keys.get(column))) {
      throw twice(names.get(column), place);
    }
  }

  static InputException twice(String name, Place place) {
    return new InputException(
        place, "Two columns are named " + Draft.quote(name) + ". Remove or rename one.");
  }
}
