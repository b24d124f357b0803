package org.venation.optimizer.constrained.internal;

import java.util.Arrays;

/**
 * A design described by its fluxes, in which the floor acts as a few more load cases.
 *
 * <p>λ₂ ≥ φ says that f·𝓛(C)⁺f ≤ ‖f‖²/φ for all supplies f of mean 0. The multiplier of this
 * condition is thus a set of <em>test loads</em> f, whose fluxes F meet the resistance 1/C. With
 * the burden b = L Σ w Q² + Σ F², the best conductivity of an edge is (b/cost)^(1/(1+γ)) and its
 * energy (1 + 1/γ) b/C. The Lagrangian is the sum of these energies less Σ ‖f‖²/φ. It is to be
 * minimised over the fluxes, which chooses the edges, and maximised over the test loads.
 */
final class Layout {
  /** A conductivity under this share of the floor counts for nothing. */
  static final double NEGLIGIBLE = 1e-4;

  final Task task;
  final int loads;
  final double[] lengths;
  final double[] conductivities;
  final double[] energies;

  /** For each edge the fluxes of the loads, times √weight, and then those of the test loads. */
  double[] fluxes;

  /** As {@code [load][node]}. */
  double[][] testLoads = new double[0][];

  /** An estimate of the Lagrangian once the test loads have answered the fluxes. */
  double value;

  private final double exponent;
  private final double[] inverseCosts;

  Layout(Task task) {
    this.task = task;
    loads = task.network().loads().size();
    lengths = task.network().lengths();
    conductivities = new double[lengths.length];
    energies = new double[lengths.length];
    fluxes = new double[lengths.length * loads];
    exponent = 1 / (1 + task.gamma());
    inverseCosts = Arrays.stream(task.structure().costs()).map(cost -> 1 / cost).toArray();
  }

  /** The number of fluxes on an edge. */
  int width() {
    return loads + testLoads.length;
  }

  /** The burden of an edge under the fluxes that start at an offset in an array. */
  double burden(int edge, double[] source, int offset) {
    double real = 0;
    double test = 0;
    for (int at = offset; at < offset + loads; at++) {
      real += source[at] * source[at];
    }
    for (int at = offset + loads; at < offset + width(); at++) {
      test += source[at] * source[at];
    }
    return lengths[edge] * real + test;
  }

  /** The best conductivity for a burden, kept positive so that the design stays connected. */
  double conductivity(int edge, double burden) {
    return Math.max(Math.pow(burden * inverseCosts[edge], exponent), NEGLIGIBLE / 2 * task.floor());
  }

  double energy(double burden, double conductivity) {
    return (1 + 1 / task.gamma()) * burden / conductivity;
  }

  /** Sets an edge's conductivity and energy from its fluxes. */
  void adapt(int edge) {
    double burden = burden(edge, fluxes, edge * width());
    conductivities[edge] = conductivity(edge, burden);
    energies[edge] = energy(burden, conductivities[edge]);
  }

  void remove(int edge) {
    conductivities[edge] = 0;
    energies[edge] = 0;
    Arrays.fill(fluxes, edge * width(), (edge + 1) * width(), 0);
  }

  /** Takes other test loads; all fluxes must then be solved anew. */
  void replaceTestLoads(double[][] replacement) {
    testLoads = replacement;
    if (fluxes.length != lengths.length * width()) {
      fluxes = new double[lengths.length * width()];
    }
  }

  void copyFrom(Layout other) {
    if (testLoads.length != other.testLoads.length) {
      replaceTestLoads(new double[other.testLoads.length][task.graph().nodeCount()]);
    }
    for (int load = 0; load < testLoads.length; load++) {
      System.arraycopy(other.testLoads[load], 0, testLoads[load], 0, testLoads[load].length);
    }
    System.arraycopy(other.fluxes, 0, fluxes, 0, fluxes.length);
    System.arraycopy(other.conductivities, 0, conductivities, 0, conductivities.length);
    System.arraycopy(other.energies, 0, energies, 0, energies.length);
    value = other.value;
  }
}
