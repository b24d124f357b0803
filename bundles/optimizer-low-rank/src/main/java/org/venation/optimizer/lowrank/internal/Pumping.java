package org.venation.optimizer.lowrank.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;
import org.venation.model.LoadCase;
import org.venation.numerics.LaplacianFactor;
import org.venation.numerics.Workers;

/**
 * The load cases that are not among the nodes' unknowns. Their pressures are solved for each
 * design, which makes their stress Σ w ΔP² / (L · cost) a function of the conductivities alone.
 */
final class Pumping {
  /** How many random solves estimate the edges' leverages. */
  private static final int SKETCHES = 12;

  /** The leverages are raised by this factor, as one that is too low makes a step overshoot. */
  private static final double OVERESTIMATE = 2;

  private static final int FITTINGS = 3;
  private static final int MOST_PIECES = 4;
  private static final int LOADS_PER_PIECE = 16;

  /** The stress of each edge. */
  final double[] stress;

  /** An estimate of −C ∂stress / ∂C for each edge: the diagonal of {@link #relief}. */
  final double[] stiffness;

  private final Instance instance;
  private final RunContext context;
  private final List<LoadCase> loads;
  private final double[][] pressures;
  private final double[] conductances;

  /** The loads are dealt to pieces, each with its own factor and sums, whatever the threads. */
  private final LaplacianFactor[] factors;

  private final double[][] sums;
  private double kinetic;

  Pumping(Instance instance, RunContext context) {
    this.instance = instance;
    this.context = context;
    loads = instance.network.loads();
    pressures = new double[loads.size()][];
    stress = new double[instance.edges];
    stiffness = new double[instance.edges];
    conductances = new double[instance.edges];
    factors = new LaplacianFactor[Math.min(MOST_PIECES, 1 + loads.size() / LOADS_PER_PIECE)];
    sums = new double[factors.length][instance.edges];
  }

  /**
   * A design to start from, as the stresses begin far above 1 on an even one. Each round takes the
   * cheapest design for the fluxes of the last, plus an even share, and offers it: with thousands
   * of loads a round is long.
   */
  static double[] fittedDesign(Instance instance, RunContext context) {
    double[] design = instance.evenDesign();
    Pumping pumping = new Pumping(instance, context);
    for (int round = 0; round < FITTINGS; round++) {
      pumping.solve(design, context::cancelled);
      if (context.cancelled()) {
        break;
      }
      for (int edge = 0; edge < design.length; edge++) {
        design[edge] =
            Math.pow(design[edge] * design[edge] * pumping.stress[edge], 1 / (instance.gamma + 1));
      }
      double mean = instance.gamma * instance.structure.metabolic(design) / instance.edges;
      Vectors.add(Math.pow(mean / 2, 1 / instance.gamma), instance.evenDesign(), design);
      context.offer(new Solution(design.clone(), null, Solution.Ending.STOPPED));
    }
    return design;
  }

  /** The pumping energy of the last design. */
  double kinetic() {
    return kinetic;
  }

  /** The pressures of the last design, as {@code [load][node]}; not to be changed. */
  double[][] pressures() {
    return pressures;
  }

  /** Solves the load cases on a design. */
  void update(double[] design) {
    solve(design, () -> false);
    kinetic = 0;
    for (int edge = 0; edge < instance.edges; edge++) {
      kinetic += instance.costs[edge] * design[edge] * stress[edge];
    }
    estimateStiffness();
  }

  private void solve(double[] design, BooleanSupplier cancelled) {
    Arrays.setAll(conductances, edge -> design[edge] / instance.network.length(edge));
    Workers.run(context.threads(), factors.length, piece -> solvePiece(piece, cancelled));
    collect(1, stress);
  }

  private void solvePiece(int piece, BooleanSupplier cancelled) {
    factors[piece] = LaplacianFactor.of(instance.graph, conductances);
    Arrays.fill(sums[piece], 0);
    for (int load = piece;
        load < pressures.length && !cancelled.getAsBoolean();
        load += factors.length) {
      pressures[load] = factors[piece].solve(loads.get(load).supplies(instance.nodes));
      addProducts(loads.get(load).weight(), pressures[load], pressures[load], sums[piece]);
    }
  }

  /**
   * The stiffness is twice the stress times the leverage, which is the edge's share of a unit flow
   * between its ends. That is the mean square of its flux under random forcing of all edges.
   */
  private void estimateStiffness() {
    SplittableRandom random = new SplittableRandom(context.seed());
    Arrays.fill(stiffness, 0);
    for (int sketch = 0; sketch < SKETCHES; sketch++) {
      double[] response = factors[0].solve(instance.randomForcing(conductances, random));
      addProducts(1.0 / SKETCHES, response, response, stiffness);
    }
    for (int edge = 0; edge < instance.edges; edge++) {
      stiffness[edge] =
          2 * stress[edge] * Math.min(1, OVERESTIMATE * conductances[edge] * stiffness[edge]);
    }
  }

  /** Writes by how much each stress falls, to first order, when each C grows by a share. */
  void relief(double[] growth, double[] result) {
    Workers.run(context.threads(), factors.length, piece -> relievePiece(piece, growth));
    collect(2, result);
  }

  private void relievePiece(int piece, double[] growth) {
    double[] forcing = new double[instance.nodes];
    Arrays.fill(sums[piece], 0);
    for (int load = piece;
        load < pressures.length && !context.cancelled();
        load += factors.length) {
      double[] pressure = pressures[load];
      Arrays.fill(forcing, 0);
      for (int edge = 0; edge < instance.edges; edge++) {
        int source = instance.sources[edge];
        int target = instance.targets[edge];
        double flux = growth[edge] * conductances[edge] * (pressure[source] - pressure[target]);
        forcing[source] += flux;
        forcing[target] -= flux;
      }
      addProducts(loads.get(load).weight(), pressure, factors[piece].solve(forcing), sums[piece]);
    }
  }

  private void addProducts(double weight, double[] left, double[] right, double[] sum) {
    for (int edge = 0; edge < sum.length; edge++) {
      int source = instance.sources[edge];
      int target = instance.targets[edge];
      sum[edge] += weight * (left[source] - left[target]) * (right[source] - right[target]);
    }
  }

  private void collect(double factor, double[] result) {
    Arrays.fill(result, 0);
    for (double[] sum : sums) {
      Vectors.add(factor, sum, result);
    }
    for (int edge = 0; edge < result.length; edge++) {
      result[edge] *= instance.potentialScale[edge] * instance.potentialScale[edge];
    }
  }
}
