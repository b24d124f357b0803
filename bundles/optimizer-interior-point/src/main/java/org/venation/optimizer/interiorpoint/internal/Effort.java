package org.venation.optimizer.interiorpoint.internal;

import org.venation.api.solve.Problem;
import org.venation.api.solve.Structure;

/**
 * What a solve costs.
 *
 * @param flops the operations of the dense kernels
 * @param seconds the time on one ordinary core with the plain kernels
 * @param bytes the memory
 */
record Effort(double flops, double seconds, double bytes) {
  private static final double KERNEL_FLOPS_A_SECOND = 1e10;
  private static final double SECONDS_AN_ENTRY = 6e-9;
  private static final double SLIGHT_SECONDS = 0.03;

  /** Whether the solve is so quick that accuracy matters more than time. */
  boolean isSlight() {
    return seconds < SLIGHT_SECONDS;
  }

  static Effort of(Problem problem, Structure structure) {
    double nodes = problem.network().nodeCount();
    double edges = problem.network().edgeCount();
    double loads = Math.min(problem.network().loads().size(), nodes);
    double spectral = structure.kappa() > 0 || problem.floor() > 0 ? 1 : 0;
    double iterations = (structure.gamma() > 1 ? 12 : 8) + 2 * Math.log(edges + 1);
    double cubes = (loads > 0 ? 1.5 : 0) + 11 * spectral;
    double flops =
        iterations * (edges * edges * (edges / 3 + loads) + cubes * nodes * nodes * nodes);
    double entries =
        edges * edges / 2 + (2 + 8 * spectral) * nodes * (edges + nodes) + 30 * edges * (loads + 2);
    double stored =
        edges * edges + (3 + 5 * spectral) * edges * nodes + (6 + 26 * spectral) * nodes * nodes;
    double perLoad = 14 * edges * loads + 4 * nodes * problem.network().loads().size();
    return new Effort(
        flops,
        flops / KERNEL_FLOPS_A_SECOND + iterations * entries * SECONDS_AN_ENTRY,
        Double.BYTES * (stored + perLoad));
  }
}
