package org.venation.optimizer.lowrank.internal;

import org.venation.numerics.Pruning;

/**
 * Tells the edges that are absent at the optimum from those that are only thin.
 *
 * <p>On the central path an edge's share of the spending times its free share of stress is the gap,
 * so one of the two is tiny, and the edge is absent if that is its spending. A cheap edge can be
 * vital all the same. So edges stay where the supplies need them, and where the Fiedler number
 * counts an absent edge must also be thin beside the widest path between its ends.
 */
final class Support {
  private Support() {}

  /**
   * The design with its absent edges at exactly 0.
   *
   * @param free the free share of each edge's stress
   * @param boldness 1 to judge evenly; less to keep edges that are in doubt
   */
  static double[] clean(Instance instance, double[] design, double[] free, double boldness) {
    WidestPaths paths = instance.isSpectral() ? new WidestPaths(instance.graph, design) : null;
    double mean = instance.gamma * instance.structure.metabolic(design) / instance.edges;
    boolean[] absent = new boolean[design.length];
    for (int edge = 0; edge < design.length; edge++) {
      double limit = boldness * free[edge];
      absent[edge] =
          instance.costs[edge] * Math.pow(design[edge], instance.gamma) < limit * mean
              && (paths == null || design[edge] < limit * paths.width(edge));
    }
    return Pruning.without(instance.network, design, absent, instance.isSpectral());
  }
}
