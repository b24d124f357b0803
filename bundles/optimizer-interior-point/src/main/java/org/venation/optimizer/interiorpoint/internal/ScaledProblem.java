package org.venation.optimizer.interiorpoint.internal;

import org.venation.api.eigen.Spectra;
import org.venation.api.solve.Certificate;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Structure;
import org.venation.model.Graph;
import org.venation.model.Network;
import org.venation.numerics.Kirchhoff;

/**
 * A problem in the units of a starting design, in which conductivities are at most 1 and each edge
 * costs about 1. Lengths and supplies in any units thus lead to the same iterates.
 */
final class ScaledProblem {
  /** Interior-point methods do best from a design that is too large. */
  private static final double OVERSIZE = 1.5;

  final Graph graph;
  final double gamma;
  final double kappa;
  final double floor;
  final double[] costs;
  final double[] rootLengths;
  final double[][] supplies;
  final double[] start;

  /**
   * λ₂ of the start, at least three times the floor; 0 when there is neither a reward nor a floor.
   */
  final double startFiedler;

  final double energyUnit;

  private final double conductivityUnit;
  private final LoadBasis loads;

  ScaledProblem(Problem problem, Structure structure, Spectra spectra) {
    Network network = problem.network();
    int edges = network.edgeCount();
    graph = network.graph();
    gamma = structure.gamma();
    double cheapest = Double.POSITIVE_INFINITY;
    for (double cost : structure.costs()) {
      cheapest = Math.min(cheapest, cost);
    }
    start = new double[edges];
    costs = new double[edges];
    rootLengths = new double[edges];
    for (int edge = 0; edge < edges; edge++) {
      costs[edge] = structure.costs()[edge] / cheapest;
      start[edge] = Math.pow(costs[edge], -1 / gamma);
      rootLengths[edge] = Math.sqrt(network.length(edge));
    }
    boolean spectral = structure.kappa() > 0 || problem.floor() > 0;
    double fiedler = spectral ? spectra.fiedler(graph, start) : 0;
    double upkeep = cheapest * edges;
    double size = Math.pow(Kirchhoff.solve(network, start).kinetic() / upkeep, 1 / (gamma + 1));
    if (problem.floor() > 0) {
      size = Math.max(size, 2 * problem.floor() / fiedler);
    }
    conductivityUnit = OVERSIZE * (size > 0 ? size : 1);
    energyUnit = cheapest * Math.pow(conductivityUnit, gamma);
    startFiedler = fiedler;
    kappa = structure.kappa() * (conductivityUnit / energyUnit);
    floor = problem.floor() / conductivityUnit;
    loads = new LoadBasis(network);
    supplies =
        Vectors.times(1 / (Math.sqrt(energyUnit) * Math.sqrt(conductivityUnit)), loads.supplies());
  }

  int edgeCount() {
    return costs.length;
  }

  /** Whether λ₂ plays a part. */
  boolean isSpectral() {
    return kappa > 0 || floor > 0;
  }

  /** The marginal upkeep of an edge: cost · C^(γ−1). */
  double price(int edge, double conductivity) {
    return gamma == 1 ? costs[edge] : costs[edge] * Math.pow(conductivity, gamma - 1);
  }

  /** Conductivities in the problem's own units. */
  double[] design(double[] conductivities) {
    return Vectors.times(conductivityUnit, conductivities);
  }

  /** A dual point in the problem's own units and load cases. */
  Certificate certificate(double[][] potentials, double[][] embedding) {
    double unit = Math.sqrt(energyUnit / conductivityUnit);
    return new Certificate(
        loads.expand(Vectors.times(unit, potentials)), Vectors.times(unit, embedding));
  }
}
