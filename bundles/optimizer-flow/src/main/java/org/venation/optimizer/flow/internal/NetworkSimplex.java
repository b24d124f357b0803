package org.venation.optimizer.flow.internal;

import java.util.Arrays;
import org.venation.model.Graph;

/**
 * Pivots in rounds. A round prices all edges once and tries those that look profitable, the most
 * promising first; each is priced again at its turn, since earlier pivots have changed the tree.
 */
final class NetworkSimplex {
  /** Edges that gain less than this share of their price are ties. */
  private static final double TIE = 1e-12;

  /** An edge waits for the next round if its gain has fallen below this share. */
  private static final double STALE = 0.9;

  /** A round ends after so many pivots, so that a run can be cancelled. */
  private static final int MOST_PIVOTS = 50_000;

  private final Graph graph;
  private final double[] prices;
  private final SpanningTree tree;
  private final long[] candidates;
  private final double[] potentials;

  NetworkSimplex(Transport transport, SpanningTree tree) {
    this.tree = tree;
    graph = transport.graph();
    prices = transport.prices();
    potentials = new double[graph.nodeCount()];
    candidates = new long[graph.edgeCount()];
  }

  /** Does a round, and returns whether another is needed. If not, the tree is optimal. */
  boolean round() {
    int count = price();
    Arrays.sort(candidates, 0, count);
    int pivots = 0;
    for (int index = count - 1; index >= 0 && pivots < MOST_PIVOTS; index--) {
      int edge = (int) candidates[index];
      int source = graph.source(edge);
      int target = graph.target(edge);
      double drop = tree.potential(source) - tree.potential(target);
      if (Math.abs(drop) - prices[edge] >= STALE * Double.longBitsToDouble(candidates[index])
          && tree.tryPivot(edge, drop > 0 ? source : target, drop > 0 ? target : source)) {
        pivots++;
      }
    }

    if (pivots == 0 && !tree.isStraight()) {
      tree.straighten();
      return true;
    }
    return pivots > 0;
  }

  /** Lists the profitable edges, each as the leading bits of its gain followed by its number. */
  private int price() {
    tree.potentials(potentials);
    int count = 0;
    for (int edge = 0; edge < prices.length; edge++) {
      double gain =
          Math.abs(potentials[graph.source(edge)] - potentials[graph.target(edge)]) - prices[edge];
      if (gain > TIE * prices[edge]) {
        candidates[count++] = (Double.doubleToRawLongBits(gain) & 0xFFFF_FFFF_0000_0000L) | edge;
      }
    }
    return count;
  }
}
