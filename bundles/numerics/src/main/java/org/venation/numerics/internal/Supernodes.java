package org.venation.numerics.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.venation.model.Graph;

/**
 * The shape of a Cholesky factor: runs of columns that share their rows, each stored as one dense
 * panel. A supernode's <em>front</em> is its own columns followed by the rows below them. All
 * counts are in nodes, so one shape serves every block size. It does not refer to its graph.
 */
public final class Supernodes {
  /** The share of a panel that may be zeros, for the sake of fewer and wider panels. */
  private static final double PADDING = 0.04;

  /** The node of each column. */
  final int[] nodes;

  /** The first column of each supernode, and at the end the number of columns. */
  final int[] first;

  final int[] firstChild;
  final int[] nextSibling;

  /** Where each supernode's rows begin in {@link #rows} and {@link #inParent}. */
  final int[] rowStart;

  /** The rows below each supernode's own columns, ascending. */
  final int[] rows;

  /** The place of each of those rows in the parent's front. */
  final int[] inParent;

  /** Where each column's edges begin in {@link #edges} and {@link #edgeRows}. */
  final int[] edgeStart;

  final int[] edges;

  /** The place of an edge's other end in the front; −1 if that end is an earlier column. */
  final int[] edgeRows;

  final Schedule schedule;

  Supernodes(Graph graph, BitSet active, EliminationTree tree) {
    nodes = tree.nodes;
    first = group(tree);
    int count = count();
    firstChild = new int[count];
    nextSibling = new int[count];
    linkChildren(tree);
    rowStart = new int[count + 1];
    for (int supernode = 0; supernode < count; supernode++) {
      rowStart[supernode + 1] =
          Math.addExact(rowStart[supernode], tree.counts[first[supernode + 1] - 1] - 1);
    }
    rows = new int[rowStart[count]];
    inParent = new int[rows.length];
    edgeStart = new int[nodes.length + 1];
    edges = new int[2 * active.cardinality()];
    edgeRows = new int[edges.length];
    listEdges(graph, active, tree);
    int[] seenBy = new int[nodes.length];
    int[] place = new int[nodes.length];
    for (int supernode = 0; supernode < count; supernode++) {
      collectRows(supernode, seenBy);
      locateRows(supernode, place);
    }
    schedule = new Schedule(this);
  }

  int count() {
    return first.length - 1;
  }

  /** The number of a supernode's own columns. */
  int width(int supernode) {
    return first[supernode + 1] - first[supernode];
  }

  /** The number of rows below a supernode's own columns. */
  int below(int supernode) {
    return rowStart[supernode + 1] - rowStart[supernode];
  }

  /** The size of a supernode's panel. */
  long area(int supernode) {
    return (long) width(supernode) * (width(supernode) + below(supernode));
  }

  /** Joins each run of columns with equal rows to the child before it, if few zeros come in. */
  private static int[] group(EliminationTree tree) {
    int size = tree.nodes.length;
    int[] first = new int[size + 1];
    int count = 0;
    double entries = 0;
    int column = 0;
    while (column < size) {
      int end = column + 1;
      double own = tree.counts[column];
      while (end < size
          && tree.parent[end - 1] == end
          && tree.counts[end] == tree.counts[end - 1] - 1) {
        own += tree.counts[end++];
      }
      boolean joins =
          column > 0 && tree.parent[column - 1] >= column && tree.parent[column - 1] < end;
      if (joins) {
        double width = end - first[count - 1];
        double stored = width * (tree.counts[end - 1] + (width - 1) / 2);
        joins = stored - entries - own <= PADDING * stored;
      }
      if (!joins) {
        first[count++] = column;
        entries = 0;
      }
      entries += own;
      column = end;
    }
    first[count] = size;
    return Arrays.copyOf(first, count + 1);
  }

  private void linkChildren(EliminationTree tree) {
    int[] owner = new int[nodes.length];
    Arrays.fill(firstChild, -1);
    for (int supernode = count() - 1; supernode >= 0; supernode--) {
      Arrays.fill(owner, first[supernode], first[supernode + 1], supernode);
      int above = tree.parent[first[supernode + 1] - 1];
      if (above >= 0) {
        nextSibling[supernode] = firstChild[owner[above]];
        firstChild[owner[above]] = supernode;
      }
    }
  }

  /** Lists each column's edges, for now with the column of the other end. */
  private void listEdges(Graph graph, BitSet active, EliminationTree tree) {
    int size = 0;
    for (int column = 0; column < nodes.length; column++) {
      for (int index = 0; index < graph.degree(nodes[column]); index++) {
        int edge = graph.edgeAt(nodes[column], index);
        if (active.get(edge)) {
          int other = tree.columns[graph.opposite(edge, nodes[column])];
          edges[size] = edge;
          edgeRows[size++] = other > column ? other : -1;
        }
      }
      edgeStart[column + 1] = size;
    }
  }

  private void collectRows(int supernode, int[] seenBy) {
    int end = first[supernode + 1];
    int size =
        addRows(
            edgeRows,
            edgeStart[first[supernode]],
            edgeStart[end],
            end,
            seenBy,
            rowStart[supernode]);
    for (int child = firstChild[supernode]; child >= 0; child = nextSibling[child]) {
      size = addRows(rows, rowStart[child], rowStart[child + 1], end, seenBy, size);
    }
    Arrays.sort(rows, rowStart[supernode], size);
  }

  private int addRows(int[] source, int from, int to, int end, int[] seenBy, int filled) {
    int size = filled;
    for (int at = from; at < to; at++) {
      if (source[at] >= end && seenBy[source[at]] != end) {
        seenBy[source[at]] = end;
        rows[size++] = source[at];
      }
    }
    return size;
  }

  private void locateRows(int supernode, int[] place) {
    int size = 0;
    for (int column = first[supernode]; column < first[supernode + 1]; column++) {
      place[column] = size++;
    }
    for (int at = rowStart[supernode]; at < rowStart[supernode + 1]; at++) {
      place[rows[at]] = size++;
    }
    for (int at = edgeStart[first[supernode]]; at < edgeStart[first[supernode + 1]]; at++) {
      edgeRows[at] = edgeRows[at] < 0 ? -1 : place[edgeRows[at]];
    }
    for (int child = firstChild[supernode]; child >= 0; child = nextSibling[child]) {
      for (int at = rowStart[child]; at < rowStart[child + 1]; at++) {
        inParent[at] = place[rows[at]];
      }
    }
  }
}
