package org.venation.optimizer.flow.internal;

import org.venation.model.Graph;

/**
 * A minimum-cost flow problem on a connected graph whose edges carry any amount either way.
 * Supplies are fixed-point numbers, so that sums are exact and the simplex method can't cycle on
 * rounding errors.
 *
 * @param prices the cost of a unit of flow along each edge
 * @param supplies in multiples of {@code unit}
 * @param root the node that takes up whatever the supplies lack of balance
 */
record Transport(Graph graph, double[] prices, long[] supplies, double unit, int root) {
  /** The problem with real supplies, rooted at the largest. */
  static Transport of(Graph graph, double[] prices, double[] supplies) {
    double total = 0;
    int root = 0;
    for (int node = 0; node < supplies.length; node++) {
      total += Math.abs(supplies[node]);
      root = Math.abs(supplies[node]) > Math.abs(supplies[root]) ? node : root;
    }
    int shift = 60 - Math.getExponent(total);
    long[] amounts = new long[supplies.length];
    for (int node = 0; node < supplies.length; node++) {
      amounts[node] = Math.round(Math.scalb(supplies[node], shift));
    }
    return new Transport(graph, prices, amounts, Math.scalb(1.0, -shift), root);
  }
}
