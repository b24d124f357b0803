package org.venation.optimizer.lowrank.internal;

import java.util.Arrays;
import org.venation.model.Graph;

/**
 * The paths of a connected graph whose thinnest edge is as thick as can be, by Kruskal's method.
 */
final class WidestPaths {

  private final Graph graph;

  /** The union-find forest, without path compression so that it remembers each merge's weight. */
  private final int[] leader;

  private final double[] mergedAt;

  WidestPaths(Graph graph, double[] weights) {
    this.graph = graph;

    leader = new int[graph.nodeCount()];
    mergedAt = new double[leader.length];
    Arrays.fill(leader, -1);
    Arrays.fill(mergedAt, -1);
    // A float's bits sort as its value does, and the logarithm of any weight fits in one.
    long[] order = new long[weights.length];
    for (int edge = 0; edge < order.length; edge++) {
      order[edge] =
          (long) Float.floatToIntBits((float) (800 - Math.log(weights[edge]))) << 32 | edge;
    }
    Arrays.sort(order);
    for (long key : order) {
      merge((int) key, weights[(int) key]);
    }
  }

  private void merge(int edge, double weight) {
    int one = root(graph.source(edge));
    int other = root(graph.target(edge));
    if (one != other) {
      // A root holds its size, negated.
      int large = leader[one] <= leader[other] ? one : other;
      int small = one ^ other ^ large;
      leader[large] += leader[small];
      leader[small] = large;
      mergedAt[small] = weight;
    }
  }

  private int root(int node) {
    return leader[node] < 0 ? node : root(leader[node]);
  }

  /** The least weight on the widest path between the ends of an edge. */
  double width(int edge) {
    int one = graph.source(edge);
    int other = graph.target(edge);
    double least = Double.POSITIVE_INFINITY;
    while (one != other) {
      int climber = mergedAt[one] >= mergedAt[other] ? one : other;
      other ^= one ^ climber;
      least = Math.min(least, mergedAt[climber]);
      one = leader[climber];
    }
    return least;
  }
}
