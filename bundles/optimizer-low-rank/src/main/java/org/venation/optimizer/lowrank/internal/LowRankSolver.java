package org.venation.optimizer.lowrank.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venation.api.Progress;
import org.venation.api.eigen.Eigenpairs;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;
import org.venation.model.Note;
import org.venation.model.Place;
import org.venation.numerics.Kirchhoff;

/**
 * One run of the low-rank method. It follows the central path, and lets the spectrum and the
 * certificate decide when to add columns, when to go back, and when the design is proven.
 */
final class LowRankSolver {
  /** The path is followed until its own gap is this share of the tolerance. */
  private static final double GOAL_SHARE = 0.3;

  /** Under this relative gap rounding may spoil any step, so every iterate is evaluated. */
  private static final double ROUNDING = 1e-9;

  /** So many iterations that don't halve the error are a stall. */
  private static final int PATIENCE = 15;

  /** Eigenvalues are expected to stray under the level by this multiple of the path's error. */
  private static final double STRAY = 3;

  /** So many columns hold any number of dead ends, unless that many shakes show otherwise. */
  private static final int CROWD_RANK = 5;

  private static final int MOST_SHAKES = 15;

  /** After so many misses going further is not enough. Fading comes late, as it shortens steps. */
  private static final int PLAIN_MISSES = 2;

  private static final int MOST_RECOVERIES = 4;
  private static final int ITERATIONS_PER_LOOK = 4;

  private final Instance instance;
  private final RunContext context;
  private final double[] origin;
  private final Incumbent best;
  private final Lookout lookout;
  private CentralPath path;
  private int iteration;
  private int recoveries;
  private boolean outOfMemory;

  /** How often a crowd of eigenvalues was found under the level. */
  private int crowds;

  /** How often the goal was reached, since the path last went back, without a proof. */
  private int misses;

  private int lastLook;
  private double nextLookAt;
  private int lastGain;
  private double errorAtGain;

  private LowRankSolver(Instance instance, RunContext context, double[] origin) {
    this.origin = origin;
    this.instance = instance;
    this.context = context;
    best = new Incumbent(instance, context);
    lookout = new Lookout(instance, context.spectra());
    path = start(context.options().get(LowRankOptimizer.RANK));
    context.offer(new Solution(path.edges().design(), null, Solution.Ending.STOPPED));
  }

  static Solution solve(Instance instance, RunContext context) {
    if (instance.isTrivial()) {
      return instance.emptySolution();
    }
    double[] origin =
        instance.hasOuterLoads() ? Pumping.fittedDesign(instance, context) : instance.evenDesign();
    return instance.hasOuterLoads() && context.cancelled()
        ? new Solution(origin, null, Solution.Ending.STOPPED)
        : new LowRankSolver(instance, context, origin).run();
  }

  private Solution run() {
    int limit = context.options().get(LowRankOptimizer.ITERATIONS);
    while (iteration++ < limit && !context.cancelled() && !best.isUnbounded() && !outOfMemory) {
      double goal = goal();
      boolean moved = path.advance(goal);
      if (moved) {
        report();
        Solution proven = path.gap() <= 2 * goal ? conclude() : null;
        if (proven != null) {
          return proven;
        }
        if (isLookDue()) {
          look();
        }
      }
      if ((!moved || isStalled()) && !recover(moved)) {
        break;
      }
    }
    record();
    return best.solution();
  }

  /** Starts from the origin, at a sensible multiple and well over the floor. */
  private CentralPath start(int rank) {
    Eigenpairs lowest = lookout.lowest(origin, instance.isSpectral() ? rank : 0, 1e-2);
    double fiedler = instance.isSpectral() ? lowest.values()[0] : 1;
    double kinetic = Kirchhoff.solve(instance.network, origin).kinetic();
    double metabolic = instance.structure.metabolic(origin);
    double multiple =
        Math.max(
            2 * instance.floor / fiedler,
            instance.gamma == 1
                ? Math.sqrt(kinetic / metabolic)
                : instance.bestMultiple(kinetic, metabolic, fiedler));
    forgetProgress(0.1);
    return new CentralPath(
        instance,
        context,
        Vectors.times(multiple, origin),
        new Eigenpairs(Vectors.times(multiple, lowest.values()), lowest.vectors()));
  }

  private double goal() {
    return GOAL_SHARE
        * Math.pow(4, -Math.min(misses, PLAIN_MISSES))
        * Math.pow(3, -Math.floorDiv(misses, 4))
        * context.tolerance()
        * Math.abs(path.bound());
  }

  private void report() {
    double done = Math.log(path.error()) / Math.log(GOAL_SHARE * context.tolerance());
    context.progress(
        new Progress(
            "path",
            iteration,
            path.bound() + path.gap(),
            path.bound(),
            Math.max(0, Math.min(1, done))));
    if (path.error() < ROUNDING) {
      record();
    }
    if (path.error() < errorAtGain / 2) {
      errorAtGain = path.error();
      lastGain = iteration;
      best.consider(path.certificate());
      context.offer(best.provisional(path.edges().design()));
    }
  }

  /**
   * Cleans the design and tries to prove it. Failing that, it prepares the next try: the goal gets
   * lower, then the absent edges fade so that the others adapt, and the cleaning gets milder.
   */
  private @Nullable Solution conclude() {
    best.consider(path.certificate());
    double[] design = path.edges().design();
    double[] cleaned =
        Support.clean(
            instance, design, path.edges().freeShares(), Math.pow(0.1, Math.floorDiv(misses, 3)));
    Incumbent.Candidate clean = best.evaluate(cleaned);
    if (best.proves(clean)) {
      return best.accept(clean);
    }
    Incumbent.Candidate raw = best.evaluate(design);
    best.consider(clean);
    best.consider(raw);
    if (misses >= PLAIN_MISSES
        && clean.objective() - raw.objective()
            > GOAL_SHARE * context.tolerance() * Math.abs(raw.objective())) {
      path.fade(cleaned);
    }
    misses++;
    return null;
  }

  private boolean isLookDue() {
    return instance.isSpectral()
        && (misses > 0
            || path.gap() < nextLookAt * path.spending()
            || iteration >= lastLook + ITERATIONS_PER_LOOK);
  }

  /**
   * Checks the spectrum for a missing column, and for a design that makes the problem unbounded.
   */
  private void look() {
    double share = path.gap() / path.spending();
    lastLook = iteration;
    nextLookAt = Math.min(nextLookAt, share / 10);
    double[] design = path.edges().design();
    Iterate point = path.point();
    if (instance.gamma == 1
        && path.spending() < 2 * instance.kappa * point.level()
        && lookout.countUnder(design, path.spending() / instance.kappa) == 0) {
      best.consider(best.evaluate(design));
    }
    if (share < 0.1) {
      double stray =
          Math.min(0.1 * point.level(), STRAY * path.error() * path.spending() / point.spread());
      answer(
          design,
          lookout.countUnder(
              design, point.level() - Math.max(stray, 0.1 * goal() / point.spread())));
    }
  }

  /**
   * Makes room in the embedding for the eigenvalues that have sunk under the level.
   *
   * <p>Dead ends that carry no flow each bring one, and they sink together. Their eigenvectors
   * hardly overlap, so they need no column each: a shake puts them all into the columns that there
   * are.
   */
  private void answer(double[] design, int sunk) {
    Iterate point = path.point();
    boolean crowd = sunk > point.rank && crowds < MOST_SHAKES && Estimates.isThin(instance.graph);
    crowds += crowd ? 1 : 0;
    if (!crowd || point.rank < CROWD_RANK) {
      widen(design, sunk, crowds > 0 && crowds < MOST_SHAKES ? 1 : sunk);
    }
    if (crowd) {
      path.shake();
      forgetProgress(path.gap() / path.spending() / 3);
    }
  }

  /** Adds at most so many columns, for those of the sunk eigenvalues that the embedding lacks. */
  private void widen(double[] design, int sunk, int most) {
    Iterate point = path.point();
    int count = Math.min(sunk, point.rank + Math.max(1, point.rank / 2));
    Lookout.Sighting sighting = lookout.look(design, point, count, misses > 0 ? 1e-10 : 1e-3);
    List<double[]> directions = sighting.directions().stream().limit(most).toList();
    if (directions.isEmpty()) {
      return;
    }
    int width = point.width + directions.size();
    outOfMemory =
        Estimates.lowRankBytes(instance.graph, width) > 0.8 * Runtime.getRuntime().maxMemory();
    if (outOfMemory) {
      context.note(
          new Note(
              Note.Severity.WARNING,
              Place.NOWHERE,
              "The optimum needs a wider embedding than fits in memory. Give the JVM more to prove"
                  + " it."));
      return;
    }
    path.widen(directions, sighting.violation());
    forgetProgress(path.gap() / path.spending() / 3);
  }

  private boolean isStalled() {
    return iteration >= lastGain + PATIENCE;
  }

  /**
   * Goes back along the path with another column, or starts afresh with more if that has not helped
   * or the point is spoilt. Returns false if there is no use in going on.
   */
  private boolean recover(boolean usable) {
    if (context.cancelled()) {
      return false;
    }
    record();
    if (best.isProven() || best.gap() < ROUNDING || ++recoveries > MOST_RECOVERIES) {
      return false;
    }
    if (usable && recoveries % 2 == 1) {
      path.reopen(Math.max(1e-3, 100 * path.error()));
      forgetProgress(path.error() / 3);
      if (instance.isSpectral()) {
        double[] design = path.edges().design();
        widen(
            design,
            lookout.countUnder(design, 1.5 * path.point().level()),
            crowds > 0 ? 1 : instance.nodes);
      }
    } else if (instance.isSpectral()
        && Estimates.lowRankBytes(instance.graph, path.point().width + 1)
            < 0.4 * Runtime.getRuntime().maxMemory()) {
      path = start(path.point().rank + 1);
    } else {
      return false;
    }
    return true;
  }

  private void forgetProgress(double lookAt) {
    misses = 0;
    nextLookAt = lookAt;
    lastLook = iteration;
    lastGain = iteration;
    errorAtGain = Double.POSITIVE_INFINITY;
  }

  /** Lets the present point compete for the best design and the best certificate. */
  private void record() {
    double[] design = path.edges().design();
    if (!best.isUnbounded()
        && Arrays.stream(design).allMatch(value -> value > 0 && Double.isFinite(value))) {
      best.consider(path.certificate());
      best.consider(best.evaluate(design));
    }
  }
}
