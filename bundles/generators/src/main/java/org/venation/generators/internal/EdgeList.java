package org.venation.generators.internal;

import java.util.Arrays;
import org.venation.api.Numbers;
import org.venation.model.Graph;
import org.venation.model.InputException;

/** Collects edges, and makes a graph of them that is sorted by their ends. */
final class EdgeList {
  private long[] pairs = new long[16];
  private int size;

  /** Every pair of so many nodes. */
  static Graph complete(int nodes) {
    long count = nodes * (nodes - 1L) / 2;
    if (count > Plane.MOST_EDGES) {
      throw new InputException(
          "Joining every pair of "
              + Numbers.count(nodes, "node")
              + " would make "
              + Numbers.count(count, "edge")
              + ", and the limit is "
              + Numbers.count(Plane.MOST_EDGES, "edge")
              + ". Use fewer nodes, or --connect delaunay.");
    }
    int[] sources = new int[(int) count];
    int[] targets = new int[sources.length];
    int edge = 0;
    for (int first = 0; first < nodes; first++) {
      for (int second = first + 1; second < nodes; second++) {
        sources[edge] = first;
        targets[edge++] = second;
      }
    }
    return new Graph(nodes, sources, targets);
  }

  void add(int first, int second) {
    if (size == pairs.length) {
      pairs = Arrays.copyOf(pairs, 2 * size);
    }
    pairs[size++] = (long) Math.min(first, second) << 32 | Math.max(first, second);
  }

  Graph graph(int nodes) {
    Arrays.sort(pairs, 0, size);
    int[] sources = new int[size];
    int[] targets = new int[size];
    for (int edge = 0; edge < size; edge++) {
      sources[edge] = (int) (pairs[edge] >> 32);
      targets[edge] = (int) pairs[edge];
    }
    return new Graph(nodes, sources, targets);
  }
}
