package org.venation.optimizer.constrained.internal;

import org.venation.model.Network;

/**
 * How much annealing a problem gets.
 *
 * @param work in rough nanoseconds of one core
 * @param population how many designs the first round anneals
 * @param bytes the memory of one annealing
 */
record Budget(double work, int population, double bytes) {
  /** A mesh of about 120 nodes has this many nodes and edges, and gets this much work. */
  private static final double USUAL_SIZE = 450;

  private static final double USUAL_WORK = 8e9;
  private static final double MOST_BYTES = 5e8;

  static Budget of(Network network, double effort) {
    double size = (network.nodeCount() + network.edgeCount()) / USUAL_SIZE;
    double work = effort * USUAL_WORK * Math.pow(size, size < 1 ? 1.5 : 0.55);
    int population = 4 * (int) Math.max(1, Math.min(64, 4 * Math.sqrt(effort / size)));
    double width = network.loads().size() + 12;
    return new Budget(work, population, 3 * Double.BYTES * (width + 10) * size * USUAL_SIZE);
  }

  /** Whether the fluxes of all loads on all edges fit in memory. */
  boolean anneals() {
    return bytes <= MOST_BYTES;
  }
}
