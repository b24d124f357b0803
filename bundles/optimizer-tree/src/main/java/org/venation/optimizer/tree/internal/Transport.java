package org.venation.optimizer.tree.internal;

import java.util.stream.IntStream;
import org.venation.model.Graph;

/**
 * A concave transport problem: find the spanning tree with the least Σ weight · cost(Q), where an
 * edge's flux Q is the sum of the supplies on one side of it.
 *
 * @param graph connected; it may have parallel edges
 * @param weights a positive weight for each edge
 * @param supplies for each node, in flux units; they add up to exactly 0
 * @param cost the cost of a flux on an edge of weight 1
 */
record Transport(Graph graph, double[] weights, long[] supplies, FluxCost cost) {
  int nodeCount() {
    return graph.nodeCount();
  }

  int edgeCount() {
    return graph.edgeCount();
  }

  /** How many edges a spanning tree leaves out. */
  int loopCount() {
    return edgeCount() - nodeCount() + 1;
  }

  /** The nodes with a supply. */
  int[] terminals() {
    return IntStream.range(0, supplies.length)
        .filter(node -> !cost.isIdle(supplies[node]))
        .toArray();
  }
}
