package org.venation.optimizer.constrained.internal;

import org.venation.model.Network;

/**
 * How much searching a problem gets.
 *
 * @param work all annealing, in rough nanoseconds of one core
 * @param population how many designs the first round anneals
 * @param continuations how many of them come from a continuation in γ; one fewer shake the winner
 * @param meshes how many of them are random designs with every edge
 * @param large whether a call of another optimizer takes long enough to be spared where it can
 * @param bytes the memory of one annealing
 */
record Budget(
    double work, int population, int continuations, int meshes, boolean large, double bytes) {
  /** A mesh of about 120 nodes has this many nodes and edges, and gets this much work. */
  private static final double USUAL_SIZE = 450;

  private static final double USUAL_WORK = 8e9;
  private static final double MOST_BYTES = 5e8;

  static Budget of(Network network, double effort) {
    double size = (network.nodeCount() + network.edgeCount()) / USUAL_SIZE;
    double work = effort * USUAL_WORK * Math.pow(size, size < 1 ? 1.1 : 0.55);
    int population = 4 * (int) Math.max(1, Math.min(64, 3 * Math.sqrt(effort / size)));
    int continuations = (int) Math.max(1, Math.min(population / 3.0, 2 * effort / size));
    int meshes = size < 1 ? population / 4 : 0;
    double width = network.loads().size() + Relaxation.MOST_TEST_LOADS;
    double bytes = 3 * Double.BYTES * (width + 10) * size * USUAL_SIZE;
    return new Budget(
        work, population, continuations, meshes, size > 4 * Math.max(1, effort), bytes);
  }

  /** Whether the fluxes of all loads on all edges fit in memory. */
  boolean anneals() {
    return bytes <= MOST_BYTES;
  }
}
