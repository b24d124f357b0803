package org.venation.optimizer.subgradient.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.venation.api.Numbers;
import org.venation.api.Progress;
import org.venation.api.solve.Problem;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Structure;
import org.venation.api.solve.Value;
import org.venation.model.Note;
import org.venation.model.Place;

/**
 * One run: from a uniformly random design, repeat C ← max(C − (τ₀/√k) g, 0) with g a subgradient,
 * and keep the best iterate. When the Kirchhoff system degenerates, start again with half of τ₀.
 *
 * <p>For γ &lt; 1 the subgradient of an absent edge is +∞, so the projection keeps that edge at 0
 * for good. The method then ends near a local minimum, which is a forest under one load.
 */
final class Descent {
  /**
   * A pumping energy so many times that of the start means that a vital edge has all but closed.
   */
  private static final double DEGENERATE_RISE = 1e6;

  private static final int STEPS_BETWEEN_OFFERS = 64;

  private final Problem problem;
  private final RunContext context;
  private final double[] start;
  private final double[] design;
  private final double[] subgradient;
  private final double[] best;
  private double bestValue = Double.POSITIVE_INFINITY;
  private double offeredValue = Double.POSITIVE_INFINITY;
  private double firstStep;
  private int restarts;

  Descent(Problem problem, RunContext context) {
    this.problem = problem;
    this.context = context;
    Units units = Units.of(problem);
    firstStep = context.options().find(SubgradientOptimizer.STEP).orElse(units.step());
    SplittableRandom random = new SplittableRandom(context.seed());
    start = new double[problem.network().edgeCount()];
    Arrays.setAll(start, edge -> (1 - random.nextDouble()) * units.conductivity());
    design = start.clone();
    best = start.clone();
    subgradient = new double[start.length];
  }

  Solution run() {
    int iterations = context.options().get(SubgradientOptimizer.ITERATIONS);
    Value value = problem.objective().evaluate(design, subgradient);
    if (!Double.isFinite(value.total())) {
      return Solution.of(best).ended(Solution.Ending.STOPPED);
    }
    double kineticLimit = DEGENERATE_RISE * kinetic(value);
    keepIfBest(value, 0);
    int sinceStart = 0;
    for (long iteration = 1; iteration <= iterations; iteration++) {
      if (context.cancelled()) {
        return Solution.of(best).ended(Solution.Ending.STOPPED);
      }
      boolean moved = step(firstStep / Math.sqrt(++sinceStart));
      value = moved ? problem.objective().evaluate(design, subgradient) : value;
      if (!moved || !Double.isFinite(value.total()) || kinetic(value) > kineticLimit) {
        value = restart();
        sinceStart = 0;
      } else if (fallsWithoutLimit(value)) {
        return Solution.of(design).ended(Solution.Ending.UNBOUNDED);
      }
      keepIfBest(value, iteration);
      context.progress(
          new Progress(
              "descent", iteration, bestValue, Double.NaN, (double) iteration / iterations));
    }
    reportRestarts();
    return Solution.of(best);
  }

  /** Steps against the subgradient and projects; false if that leaves the finite numbers. */
  private boolean step(double length) {
    boolean finite = true;
    for (int edge = 0; edge < design.length; edge++) {
      design[edge] = Math.max(design[edge] - length * subgradient[edge], 0);
      finite &= Double.isFinite(design[edge]);
    }
    return finite;
  }

  private Value restart() {
    restarts++;
    firstStep /= 2;
    System.arraycopy(start, 0, design, 0, start.length);
    return problem.objective().evaluate(design, subgradient);
  }

  /**
   * For γ = 1 upkeep and reward both grow in proportion to C, so their sum must not be negative.
   */
  private boolean fallsWithoutLimit(Value value) {
    Structure structure = problem.structure().orElse(null);
    if (structure == null || structure.gamma() != 1 || structure.kappa() == 0) {
      return false;
    }
    return value.total() < (1 - 1e-9) * kinetic(value);
  }

  private void keepIfBest(Value value, long iteration) {
    if (value.total() < bestValue) {
      bestValue = value.total();
      System.arraycopy(design, 0, best, 0, design.length);
    }
    if (iteration % STEPS_BETWEEN_OFFERS == 0 && bestValue < offeredValue) {
      offeredValue = bestValue;
      context.offer(Solution.of(best.clone()));
    }
  }

  private void reportRestarts() {
    if (restarts > 0) {
      context.note(
          new Note(
              Note.Severity.INFO,
              Place.NOWHERE,
              "The Kirchhoff system degenerated, so subgradient made "
                  + Numbers.count(restarts, "restart")
                  + " and ended with step="
                  + Numbers.rounded(firstStep, 3)
                  + "."));
    }
  }

  private static double kinetic(Value value) {
    return value.parts().getOrDefault(Value.KINETIC, 0.0);
  }
}
