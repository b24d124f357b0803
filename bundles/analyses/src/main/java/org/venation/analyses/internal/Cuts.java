package org.venation.analyses.internal;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.venation.model.Components;
import org.venation.model.Graph;

/**
 * Looks for the set of nodes with the least conductivity across its boundary for its size. A cut
 * marks one side. Its conductivity is only ever added up, so a weak cut is not lost in rounding.
 */
final class Cuts {
  private final Graph graph;
  private final double[] design;

  Cuts(Graph graph, double[] design) {
    this.graph = graph;
    this.design = design;
  }

  /** The conductivity across a cut, over the size of its smaller side. */
  double ratio(boolean[] side) {
    double across = 0;
    for (int edge = 0; edge < design.length; edge++) {
      across += crosses(side, edge) ? design[edge] : 0;
    }
    return across / smallerSide((int) IntStream.range(0, side.length).filter(n -> side[n]).count());
  }

  boolean crosses(boolean[] side, int edge) {
    return design[edge] > 0 && side[graph.source(edge)] != side[graph.target(edge)];
  }

  /** The cut around the largest component. */
  boolean[] around(Components components) {
    int largest = 0;
    for (int component = 1; component < components.count(); component++) {
      largest = components.size(component) > components.size(largest) ? component : largest;
    }
    boolean[] side = new boolean[graph.nodeCount()];
    for (int node = 0; node < side.length; node++) {
      side[node] = components.label(node) != largest;
    }
    return side;
  }

  /** The best of the cuts that a threshold on a vector makes, in O(m log n). */
  boolean[] sweep(double[] vector) {
    int nodes = vector.length;
    int[] order =
        IntStream.range(0, nodes)
            .boxed()
            .sorted(Comparator.comparingDouble(node -> vector[node]))
            .mapToInt(Integer::intValue)
            .toArray();
    double[] across = acrossEachGap(order);
    int best = 0;
    for (int gap = 1; gap < nodes - 1; gap++) {
      if (across[nodes + gap] / smallerSide(gap + 1)
          < across[nodes + best] / smallerSide(best + 1)) {
        best = gap;
      }
    }
    boolean[] side = new boolean[nodes];
    for (int at = 0; at <= best; at++) {
      side[order[at]] = true;
    }
    return side;
  }

  /** A segment tree whose leaf n + i is the conductivity across the gap after place i. */
  private double[] acrossEachGap(int[] order) {
    int nodes = order.length;
    int[] leaf = new int[nodes];
    for (int at = 0; at < nodes; at++) {
      leaf[order[at]] = nodes + at;
    }
    double[] tree = new double[2 * nodes];
    for (int edge = 0; edge < design.length; edge++) {
      int from = Math.min(leaf[graph.source(edge)], leaf[graph.target(edge)]);
      int to = Math.max(leaf[graph.source(edge)], leaf[graph.target(edge)]);
      for (; from < to; from /= 2, to /= 2) {
        if (from % 2 == 1) {
          tree[from++] += design[edge];
        }
        if (to % 2 == 1) {
          tree[--to] += design[edge];
        }
      }
    }
    for (int at = 2; at < tree.length; at++) {
      tree[at] += tree[at / 2];
    }
    return tree;
  }

  /** The best of all cuts, by branch and bound from a known one, in O(2ⁿ n) at worst. */
  boolean[] best(boolean[] known) {
    boolean[] best = known.clone();
    branch(new boolean[best.length], 1, 0, 0, ratio(best), best);
    return best;
  }

  /** Tries both sides for a node, given those of the earlier ones; returns the best ratio yet. */
  private double branch(
      boolean[] side, int node, int marked, double across, double bound, boolean[] best) {
    int evenest = Math.min(Math.max(side.length / 2, marked), marked + side.length - node);
    if (across >= bound * smallerSide(evenest)) {
      return bound;
    } else if (node == side.length) {
      System.arraycopy(side, 0, best, 0, side.length);
      return across / smallerSide(marked);
    }
    double toMarked = 0;
    double toUnmarked = 0;
    for (int index = 0; index < graph.degree(node); index++) {
      int edge = graph.edgeAt(node, index);
      int other = graph.opposite(edge, node);
      toMarked += other < node && side[other] ? design[edge] : 0;
      toUnmarked += other < node && !side[other] ? design[edge] : 0;
    }
    side[node] = false;
    double tighter = branch(side, node + 1, marked, across + toMarked, bound, best);
    side[node] = true;
    return branch(side, node + 1, marked + 1, across + toUnmarked, tighter, best);
  }

  private int smallerSide(int marked) {
    return Math.min(marked, graph.nodeCount() - marked);
  }
}
