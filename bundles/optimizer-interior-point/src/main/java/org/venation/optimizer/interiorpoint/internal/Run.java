package org.venation.optimizer.interiorpoint.internal;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.venation.api.Progress;
import org.venation.api.solve.Problem;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Structure;

/** One solve: follows the central path until a cleaned design is proved optimal. */
final class Run {
  private static final int MOST_ITERATIONS = 500;

  /** The run has stalled when so many iterations have not halved its error. */
  private static final int PATIENCE = 12;

  /** Extra iterations, once the tolerance is met, to settle edges that are in doubt. */
  private static final int SETTLING = 3;

  /** Edges that are still in doubt at this share of the tolerance stay so. */
  private static final double SETTLED = 1e-3;

  /** A run with a looser tolerance wants speed, and is not sharpened. */
  private static final double ROUGH = 1e-5;

  private static final int SHARPENING_STEPS = 4;
  private static final int CENTRING_STEPS = 3;

  /** From this error on each iterate's bound is kept, since rounding may spoil a later one. */
  private static final double NEAR_ROUNDING = 1e-7;

  /** The share of the tolerance that the run uses; the rest is for the engine's rounding. */
  private static final double SAFETY = 0.9;

  private final Structure structure;
  private final RunContext context;
  private final double tolerance;
  private final boolean sharpens;
  private final Finisher finisher;
  private final ScaledProblem scaled;
  private final PathFollower path;
  private final Trend trend;

  private int iteration;
  private int lastGain;
  private int settling;
  private double smallestError = Double.POSITIVE_INFINITY;

  /** A cleaned design within the tolerance. */
  private Finisher.@Nullable Candidate proved;

  /** The best design that missed the tolerance, or kept edges that are in doubt. */
  private Finisher.@Nullable Candidate reserve;

  Run(Problem problem, Structure structure, RunContext context) {
    this.structure = structure;
    this.context = context;
    tolerance = SAFETY * context.tolerance();
    Effort effort = Effort.of(problem, structure);
    Dense dense = new Dense(context, effort.flops());
    sharpens = effort.isSlight() && context.tolerance() < ROUGH;
    finisher = new Finisher(problem, structure, context.spectra());
    scaled = new ScaledProblem(problem, structure, context.spectra());
    context.offer(new Solution(scaled.design(scaled.start), null, Solution.Ending.STOPPED));
    path = new PathFollower(scaled, dense, tolerance);
    trend = new Trend(structure.gamma());
  }

  Solution solve() {
    trend.record(path);
    while (!context.cancelled() && !hasStalled() && path.step()) {
      iteration++;
      trend.record(path);
      report();
      if (structure.gamma() == 1 && path.payback() > 1 + 1e-9) {
        return new Solution(design(), null, Solution.Ending.UNBOUNDED);
      }
      if (path.error() <= tolerance && finish()) {
        break;
      }
      if (path.error() <= NEAR_ROUNDING) {
        finisher.prove(path.certificate());
      }
    }
    return conclude();
  }

  private double[] design() {
    return scaled.design(path.conductivities());
  }

  private boolean hasStalled() {
    double error = path.error();
    if (error < smallestError / 2 || error > 0.1) {
      smallestError = error;
      lastGain = iteration;
    }
    return iteration >= MOST_ITERATIONS || iteration - lastGain >= PATIENCE || error < 1e-15;
  }

  private void report() {
    double objective = scaled.energyUnit * path.objective();
    double error = path.error();
    double fraction = Math.log(Math.min(1, error)) / Math.log(Math.min(0.1, tolerance));
    context.progress(
        new Progress(
            "interior point",
            iteration,
            objective,
            error < 1 ? objective - error * Math.abs(objective) : Double.NaN,
            Math.min(1, Math.abs(fraction))));
    if (error < 1 && error < smallestError) {
      context.offer(new Solution(design(), null, Solution.Ending.STOPPED));
    }
  }

  /** Cleans and certifies the iterate; true if nothing is left to gain. */
  private boolean finish() {
    double[] decays = trend.decays();
    if (settling++ < SETTLING && isInDoubt(decays) && path.error() > SETTLED * tolerance) {
      return false;
    }
    if (keep(decays) && sharpens) {
      sharpen(decays);
    }
    return proved != null;
  }

  /**
   * Spends a few more steps on what hardly shows in the gap: the digits of the conductivities, the
   * weakest edges and the multiplicity of λ₂. The proved design stays if rounding ends them.
   */
  private void sharpen(double[] known) {
    double[] decays = known;
    for (int step = 0; step < SHARPENING_STEPS && path.error() > SETTLED * tolerance; step++) {
      double error = path.error();
      if (context.cancelled() || !path.step() || !(path.error() < error)) {
        return;
      }
      trend.record(path);
      decays = trend.decays();
      keep(decays);
    }
    for (int step = 0; step < CENTRING_STEPS; step++) {
      if (context.cancelled() || !path.centre()) {
        return;
      }
    }
    keep(decays);
  }

  private static boolean isInDoubt(double[] decays) {
    for (double decay : decays) {
      if (decay > 1 - Finisher.SURE && decay < Finisher.SURE) {
        return true;
      }
    }
    return false;
  }

  private boolean keep(double[] decays) {
    finisher.prove(path.certificate());
    double[] design = design();
    Finisher.Candidate eager = finisher.clean(design, decays, Finisher.EAGER, tolerance);
    if (finisher.gap(eager) <= tolerance) {
      proved = eager;
      return true;
    }
    Finisher.Candidate wary = finisher.clean(design, decays, Finisher.SURE, tolerance);
    reserve = reserve == null ? wary : Finisher.better(reserve, wary);
    return false;
  }

  /** The best that the run has, when it can go no further. */
  private Solution conclude() {
    if (proved == null) {
      keep(trend.decays());
    }
    Finisher.Candidate best = proved != null ? proved : Objects.requireNonNull(reserve);
    if (!(finisher.gap(best) <= tolerance)) {
      Finisher.Candidate whole = finisher.judge(design());
      if (finisher.gap(whole) <= tolerance || !(finisher.gap(best) <= 2 * finisher.gap(whole))) {
        best = whole;
      }
    }
    boolean finished = finisher.gap(best) <= context.tolerance();
    return finisher.solution(best, finished ? Solution.Ending.FINISHED : Solution.Ending.STOPPED);
  }
}
