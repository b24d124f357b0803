package org.venation.model;

import java.util.List;

/**
 * Where in the input something is. Parts that are unknown are empty, or 0 for the line.
 *
 * @param file the file's name as the user gave it
 * @param line the line, counted from 1
 * @param nodes the id of the node concerned, or the ids of an edge's two ends
 */
public record Place(String file, long line, List<String> nodes) {
  /** No place in particular. */
  public static final Place NOWHERE = new Place("", 0, List.of());

  /** Copies the list. */
  public Place {
    nodes = List.copyOf(nodes);
  }

  /** A whole file. */
  public static Place in(String file) {
    return new Place(file, 0, List.of());
  }

  /** This place, at a line. */
  public Place atLine(long number) {
    return new Place(file, number, nodes);
  }

  /** This place, at a node. */
  public Place atNode(String id) {
    return new Place(file, line, List.of(id));
  }

  /** This place, at an edge. */
  public Place atEdge(String source, String target) {
    return new Place(file, line, List.of(source, target));
  }

  /** The text behind the file and the line. The text itself names the node or the edge. */
  public String prefix(String text) {
    String where = line > 0 ? (file.isEmpty() ? "" : file + ", ") + "line " + line : file;
    return where.isEmpty() ? text : where + ": " + text;
  }
}
