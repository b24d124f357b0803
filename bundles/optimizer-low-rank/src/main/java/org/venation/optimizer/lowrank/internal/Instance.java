package org.venation.optimizer.lowrank.internal;

import java.util.SplittableRandom;
import org.venation.api.solve.Certificate;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Structure;
import org.venation.model.Graph;
import org.venation.model.LoadCase;
import org.venation.model.Network;

/**
 * A problem as the solver reads it. An edge's stress is the squared norm of its strain, whose
 * entries are ΔP / √(L · cost) for each load and ΔV / √cost for each column of the embedding.
 */
final class Instance {
  final Network network;
  final Graph graph;
  final Structure structure;
  final int nodes;
  final int edges;

  /** The load cases whose potentials are unknowns of the nodes: all, or none. */
  final int loads;

  final int[] sources;
  final int[] targets;
  final double[] costs;
  final double gamma;
  final double kappa;
  final double floor;

  /** 1 / √(L · cost) for each edge. */
  final double[] potentialScale;

  /** 1 / √cost for each edge. */
  final double[] embeddingScale;

  Instance(Problem problem, int loads) {
    network = problem.network();
    graph = network.graph();
    structure = problem.structure().orElseThrow();
    nodes = graph.nodeCount();
    edges = graph.edgeCount();
    this.loads = loads;
    sources = graph.sources();
    targets = graph.targets();
    costs = structure.costs();
    gamma = structure.gamma();
    kappa = structure.kappa();
    floor = problem.floor();
    potentialScale = new double[edges];
    embeddingScale = new double[edges];
    for (int edge = 0; edge < edges; edge++) {
      embeddingScale[edge] = 1 / Math.sqrt(costs[edge]);
      potentialScale[edge] = embeddingScale[edge] / Math.sqrt(network.length(edge));
    }
  }

  /** Whether the Fiedler number takes part, through a reward or a floor. */
  boolean isSpectral() {
    return kappa > 0 || floor > 0;
  }

  /** Whether the load cases are left to {@link Pumping}. */
  boolean hasOuterLoads() {
    return loads < network.loads().size();
  }

  /** Whether nothing calls for any edge. */
  boolean isTrivial() {
    return edges == 0 || (network.loads().isEmpty() && !isSpectral());
  }

  /** The optimum of a trivial problem. */
  Solution emptySolution() {
    return Solution.certified(
        new double[edges],
        new Certificate(new double[network.loads().size()][nodes], new double[0][]));
  }

  /** Adds ±√w · S of each load to its column of a row-by-row matrix. */
  void addSupplies(double sign, double[] matrix, int width) {
    for (int column = 0; column < loads; column++) {
      LoadCase load = network.loads().get(column);
      double root = Math.sqrt(load.weight());
      for (int entry = 0; entry < load.size(); entry++) {
        matrix[load.node(entry) * width + column] += sign * root * load.amount(entry);
      }
    }
  }

  /** Σ w S·P, for a row-by-row matrix whose first columns are √w · P. */
  double work(double[] matrix, int width) {
    double work = 0;
    for (int column = 0; column < loads; column++) {
      LoadCase load = network.loads().get(column);
      double root = Math.sqrt(load.weight());
      for (int entry = 0; entry < load.size(); entry++) {
        work += matrix[load.node(entry) * width + column] * root * load.amount(entry);
      }
    }
    return work;
  }

  /**
   * The squared norm at which a unit column of the embedding would alone put a stress of 1 on an
   * edge; +∞ for γ above 1, where stress has no limit.
   */
  double room(double[] direction) {
    double largest = 0;
    for (int edge = 0; edge < edges && gamma == 1; edge++) {
      double strain = embeddingScale[edge] * (direction[sources[edge]] - direction[targets[edge]]);
      largest = Math.max(largest, strain * strain);
    }
    return 1 / largest;
  }

  /** The net supplies of a flux of ±√weight along each edge, with random signs. */
  double[] randomForcing(double[] weights, SplittableRandom random) {
    double[] forcing = new double[nodes];
    for (int edge = 0; edge < edges; edge++) {
      double force = (random.nextBoolean() ? 1 : -1) * Math.sqrt(weights[edge]);
      forcing[sources[edge]] += force;
      forcing[targets[edge]] -= force;
    }
    return forcing;
  }

  /** The design that spends the same on every edge. */
  double[] evenDesign() {
    double[] design = new double[edges];
    for (int edge = 0; edge < edges; edge++) {
      design[edge] = Math.pow(costs[edge], -1 / gamma);
    }
    return design;
  }

  /**
   * The factor α that minimises kinetic / α + α^γ · metabolic − α κ λ₂ with α λ₂ ≥ φ: the best
   * multiple of a design with these figures. It is +∞ if the multiples fall without limit.
   */
  double bestMultiple(double kinetic, double metabolic, double fiedler) {
    double least = floor > 0 ? floor / fiedler : 0;
    double reward = kappa * fiedler;
    if (gamma == 1) {
      return metabolic > reward
          ? Math.max(least, Math.sqrt(kinetic / (metabolic - reward)))
          : Double.POSITIVE_INFINITY;
    }
    double low = -300;
    double high = 300;
    for (int halving = 0; halving < 60; halving++) {
      double middle = (low + high) / 2;
      double slope =
          gamma * metabolic * Math.exp((gamma - 1) * middle)
              - reward
              - kinetic * Math.exp(-2 * middle);
      if (slope > 0) {
        high = middle;
      } else {
        low = middle;
      }
    }
    return Math.max(least, Math.exp(low));
  }
}
