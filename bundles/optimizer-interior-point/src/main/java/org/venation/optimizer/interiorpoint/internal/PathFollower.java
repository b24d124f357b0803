package org.venation.optimizer.interiorpoint.internal;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.venation.api.solve.Certificate;

/**
 * The primal-dual iterate, and Mehrotra's predictor-corrector step along the central path.
 *
 * <p>The design always has λ₂ above the level t, and so above the floor. The balance of the fluxes
 * and the equations of the certificate are reached on the way.
 */
final class PathFollower {
  private static final double START_CENTRE = 0.25;
  private static final double LEAST_CENTRING = 0.01;
  private static final int MOST_RETREATS = 12;

  private final ScaledProblem problem;
  private final Dense dense;
  private final NewtonMatrix matrix;
  private final EdgeCone[] cones;
  private final double tolerance;
  private final int degree;

  /** Each edge's stress and slack less its price; last, the aim for ‖ΠV‖² − y less its value. */
  private final double[] shortfall;

  /** The size of the terms of each entry of the shortfall. */
  private final double[] scales;

  private @Nullable SpectralCone spectral;
  private double spectralGap;
  private double gap;
  private double infeasibility;
  private double imbalance = 1;
  private double upkeep;
  private double objective;
  private double aim;

  PathFollower(ScaledProblem problem, Dense dense, double tolerance) {
    this.problem = problem;
    this.dense = dense;
    this.tolerance = tolerance;
    int edges = problem.edgeCount();
    spectral = problem.isSpectral() ? SpectralCone.start(problem, dense, START_CENTRE) : null;
    double[] stretches = spectral == null ? new double[edges] : spectral.stretches();
    cones = new EdgeCone[edges];
    for (int edge = 0; edge < edges; edge++) {
      double slack = problem.price(edge, problem.start[edge]) - stretches[edge];
      cones[edge] = new EdgeCone(problem.supplies.length, problem.start[edge], slack, START_CENTRE);
    }
    degree = 2 * edges + (spectral == null ? 0 : problem.graph.nodeCount());
    shortfall = new double[edges + (spectral == null ? 0 : 1)];
    scales = new double[shortfall.length];
    matrix = new NewtonMatrix(dense, shortfall.length);
    measure();
  }

  /** Takes a step toward the optimum; false if rounding or cancellation leaves none to take. */
  boolean step() {
    return move(false);
  }

  /**
   * Takes a step onto the central path. There the conductivities are off by about the gap, and
   * elsewhere by as much as its square root.
   */
  boolean centre() {
    return move(true);
  }

  private boolean move(boolean centring) {
    for (EdgeCone cone : cones) {
      cone.scale();
    }
    NewtonSystem system = NewtonSystem.of(problem, cones, spectral, dense, matrix);
    if (system == null || (spectral == null && problem.isSpectral())) {
      return false;
    }
    aim(centring ? 1 : 0, null);
    NewtonSystem.Direction probe = system.solve(shortfall, scales, 1);
    Reach probed = reach(probe, 0.02).times(1);
    aim(centring ? 1 : shareToKeep(probe, probed), probe.spectral());
    NewtonSystem.Direction direction =
        system.solve(shortfall, scales, Math.max(1e-15, 1e-3 * Math.min(1, gap / upkeep)));
    Reach reach = reach(direction, 0.002);
    if (!advance(direction, reach.times(0.9 + 0.08 * Math.min(1, reach.shorter())))) {
      return false;
    }
    measure();
    return Double.isFinite(gap + objective + infeasibility);
  }

  /** Aims at the point of the central path that has a share of the present gap. */
  private void aim(double share, SpectralCone.@Nullable Step probe) {
    double centre = share * gap / degree;
    for (EdgeCone cone : cones) {
      cone.aim(centre);
    }
    if (spectral != null) {
      spectral.aim(centre, probe);
    }
  }

  /** Mehrotra's rule: the further a step toward the optimum gets, the less of the gap is kept. */
  private double shareToKeep(NewtonSystem.Direction probe, Reach length) {
    double left = Math.max(0, gapAfter(probe, length) / gap);
    double power = Math.max(1, 3 * length.shorter() * length.shorter());
    double share = Math.max(LEAST_CENTRING, Math.pow(left, power));
    // For γ > 1 a full step leaves a residual, which the gap must not outrun.
    return Math.min(1, problem.gamma > 1 ? Math.max(share, 0.1 * infeasibility / gap) : share);
  }

  private double gapAfter(NewtonSystem.Direction probe, Reach length) {
    double sum = 0;
    for (EdgeCone cone : cones) {
      sum += cone.gapAfter(length);
    }
    return spectral == null || probe.spectral() == null
        ? sum
        : sum + spectral.gapAfter(spectralGap, probe.spectral(), length);
  }

  /** Hands a direction to the cones and asks how far it can go. For γ > 1 the sides move as one. */
  private Reach reach(NewtonSystem.Direction direction, double accuracy) {
    Reach reach =
        spectral == null || direction.spectral() == null
            ? new Reach(2, 2)
            : spectral.reach(direction.spectral(), accuracy);
    for (int edge = 0; edge < cones.length; edge++) {
      cones[edge].direct(direction.conductivities()[edge], direction.gradients()[edge]);
      reach = reach.min(cones[edge].reach());
    }
    return problem.gamma == 1 ? reach : reach.even();
  }

  private boolean advance(NewtonSystem.Direction direction, Reach wanted) {
    Reach length = wanted;
    for (int retreat = 0; retreat < MOST_RETREATS && length.shorter() > 0; retreat++) {
      if (advanceSpectral(direction, length)) {
        for (EdgeCone cone : cones) {
          cone.advance(length);
        }
        imbalance *= 1 - length.primal();
        return true;
      }
      length = length.times(0.8);
    }
    return false;
  }

  private boolean advanceSpectral(NewtonSystem.Direction direction, Reach length) {
    if (spectral == null || direction.spectral() == null) {
      return true;
    }
    double[] conductivities = new double[cones.length];
    for (int edge = 0; edge < cones.length; edge++) {
      conductivities[edge] = cones[edge].conductivityAfter(length.primal());
    }
    SpectralCone moved = spectral.after(direction.spectral(), length, conductivities);
    if (moved != null) {
      spectral = moved;
    }
    return moved != null;
  }

  /** Computes the gap, the objective and the residuals of the present point. */
  private void measure() {
    double[] stretches = spectral == null ? new double[cones.length] : spectral.stretches();
    spectralGap = spectral == null ? 0 : spectral.gap();
    gap = spectralGap;
    infeasibility = 0;
    upkeep = 0;
    double pumping = 0;
    for (int edge = 0; edge < cones.length; edge++) {
      EdgeCone cone = cones[edge];
      double price = problem.price(edge, cone.conductivity);
      if (problem.gamma > 1) {
        // The price is not linear in C: the slack takes up what it safely can of the difference.
        double wanted = cone.slack + price - stretches[edge] - cone.charge();
        cone.slack = Math.max(cone.slack / 2, Math.min(2 * cone.slack, wanted));
      }
      shortfall[edge] = cone.charge() + stretches[edge] - price;
      scales[edge] = price + Math.max(0, shortfall[edge]);
      infeasibility += Math.abs(shortfall[edge]) * cone.conductivity;
      gap += cone.gap();
      upkeep += price * cone.conductivity / problem.gamma;
      pumping += cone.pumping();
    }
    objective = pumping + upkeep - problem.kappa * level();
    if (spectral != null) {
      // A hair above κ, so that the norm survives the cut to low rank and the scaling to s ≤ 1.
      aim = problem.kappa + Math.min(1e-4 * problem.kappa, 0.1 * allowance() / level());
      scales[cones.length] = spectral.spread();
      shortfall[cones.length] = aim + spectral.surplus() - scales[cones.length];
      infeasibility += Math.abs(shortfall[cones.length]) * level();
    }
  }

  private double allowance() {
    return Math.min(tolerance, 1e-4) * Math.abs(objective);
  }

  private double level() {
    return spectral == null ? 0 : spectral.level();
  }

  /** The method's own estimate of the relative gap. */
  double error() {
    return (gap + infeasibility + imbalance * upkeep) / Math.abs(objective);
  }

  /** The complementarity gap, in scaled units. */
  double gap() {
    return gap;
  }

  /** An estimate of the objective, in scaled units. */
  double objective() {
    return objective;
  }

  /** At least the share of the design's upkeep that its reward pays back. */
  double payback() {
    return problem.kappa * level() / upkeep;
  }

  /** The conductivities, in scaled units. */
  double[] conductivities() {
    double[] conductivities = new double[cones.length];
    Arrays.setAll(conductivities, edge -> cones[edge].conductivity);
    return conductivities;
  }

  /** The multipliers z of C ≥ 0, in scaled units. */
  double[] slacks() {
    double[] slacks = new double[cones.length];
    Arrays.setAll(slacks, edge -> cones[edge].slack);
    return slacks;
  }

  /** The dual point in the problem's own units, which may be slightly infeasible. */
  Certificate certificate() {
    double[] shortness = new double[cones.length];
    Arrays.setAll(shortness, edge -> 1 / problem.rootLengths[edge]);
    TreeBasis basis = new TreeBasis(problem.graph, shortness);
    double[][] potentials = new double[problem.supplies.length][];
    double[] differences = new double[cones.length];
    for (int load = 0; load < potentials.length; load++) {
      for (int edge = 0; edge < cones.length; edge++) {
        differences[edge] = cones[edge].gradient[load] * problem.rootLengths[edge];
      }
      potentials[load] = basis.integrate(differences);
    }
    if (spectral == null) {
      return problem.certificate(potentials, new double[0][]);
    }
    double loss = Math.min(0.1 * allowance() / level(), (spectral.spread() - problem.kappa) / 2);
    return problem.certificate(potentials, spectral.embedding(Math.max(loss, 0)));
  }
}
