package org.venation.optimizer.lowrank.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.venation.api.eigen.Eigenpairs;
import org.venation.api.solve.Certificate;
import org.venation.api.solve.RunContext;
import org.venation.numerics.LaplacianFactor;

/** The state of the interior-point method, and one predictor-corrector step along its path. */
final class CentralPath {
  /** The share of the way to a boundary that a step may go. */
  private static final double STEP_SHARE = 0.9;

  private static final double LEAST_CENTRING = 0.1;

  /** The gap is held above this share of the residual. */
  private static final double GAP_PER_RESIDUAL = 0.03;

  /** Each barrier on the embedding weighs at least as much as this share of all the edges. */
  private static final double EMBEDDING_WEIGHT = 0.01;

  /** The most that a step's quadratic term may add to an edge's stress, as a share of its price. */
  private static final double MOST_SWING = 0.5;

  /** The most that those terms may come to in all, as a multiple of the error. */
  private static final double SWING_PER_ERROR = 10;

  /** The stress that a shake adds to an edge, as a share of its slack at most. */
  private static final double SHAKE = 0.1;

  /** The most rounds that a step spends on the outer loads. */
  static final int MOST_ROUNDS = 60;

  private static final double PREDICTOR_ACCURACY = 0.1;
  private static final double CORRECTOR_ACCURACY = 0.01;
  private static final double OUTER_ACCURACY = 0.05;

  private final Instance instance;
  private final RunContext context;
  private final Edges edges;
  private final @Nullable Pumping pumping;
  private final SplittableRandom random;
  private Iterate point;
  private @Nullable NewtonSystem system;
  private double[] right = new double[0];
  private double[] step = new double[0];
  private double spending;
  private double gap;
  private double residual;

  /** The share of its Newton step that the last iteration took. */
  private double length = 0.5;

  /** The multiple of the last step at which its quadratic terms grow too large. */
  private double trusted;

  /** The damping as a multiple of the root of the relative gap; it follows how far steps hold. */
  private double caution = 0.05;

  /** Starts at a design with the lowest eigenpairs of its Laplacian, if the problem needs any. */
  CentralPath(Instance instance, RunContext context, double[] design, Eigenpairs lowest) {
    this.instance = instance;
    this.context = context;
    random = new SplittableRandom(context.seed());
    edges = new Edges(instance, design);
    pumping = instance.hasOuterLoads() ? new Pumping(instance, context) : null;
    int rank = lowest.values().length;
    point = Iterate.zero(instance, rank == 0 ? 0 : (instance.floor + lowest.values()[0]) / 2);
    if (rank > 0) {
      double barrier = 3 * barrier(edges.complementarity());
      double[][] columns = new double[rank][];
      for (int column = 0; column < rank; column++) {
        columns[column] =
            Vectors.times(
                Math.sqrt(barrier / (lowest.values()[column] - point.level())),
                lowest.vectors()[column]);
      }
      point = point.with(columns, barrier);
    }
    measure();
  }

  Iterate point() {
    return point;
  }

  Edges edges() {
    return edges;
  }

  /** The duality gap that the point would have if its equations held. */
  double gap() {
    return gap;
  }

  /** Σ cost · C^γ, the scale of the gap and the residual. */
  double spending() {
    return spending;
  }

  /** The gap or the residual, whichever is larger, as a share of the spending. */
  double error() {
    return Math.max(gap, residual) / spending;
  }

  /** The point as a certificate, which may still need scaling; not to be kept. */
  Certificate certificate() {
    Certificate own = point.certificate();
    return pumping == null ? own : new Certificate(pumping.pressures(), own.embedding());
  }

  /** An estimate of the lower bound. */
  double bound() {
    double work = pumping == null ? instance.work(point.values, point.width) : pumping.kinetic();
    return 2 * work
        + point.level() * (point.spread() - instance.kappa)
        - (1 - 1 / instance.gamma) * spending;
  }

  /**
   * Takes a step towards a smaller gap, or towards the centre of the path once the gap is the goal.
   *
   * @return false if no step could be found, which may leave the point unusable
   */
  boolean advance(double goal) {
    if (point.width > 0) {
      system = system == null ? new NewtonSystem(instance, point, context) : system;
      if (!system.factor(edges)) {
        return false;
      }
    }
    length =
        Math.min(
            1,
            STEP_SHARE
                * (pumping == null ? predictAndCorrect(goal) : iterateOuterLoads(goal, pumping)));
    if (!(length > 0) || context.cancelled()) {
      return false;
    }
    if (trusted < 1) {
      caution = Math.min(4 * caution, 5);
    } else if (trusted > 3) {
      caution = Math.max(caution / 2, 0.005);
    }
    edges.advance(length);
    point.advance(length);
    measure();
    return Double.isFinite(gap + residual);
  }

  private double predictAndCorrect(double goal) {
    if (gap <= 2 * goal) {
      return solve(goal, 0, CORRECTOR_ACCURACY);
    }
    double predicted = Math.min(1, solve(0, 0, PREDICTOR_ACCURACY));
    return solve(
        target(goal, (1 - predicted) * (1 - predicted), GAP_PER_RESIDUAL),
        predicted,
        CORRECTOR_ACCURACY);
  }

  /**
   * Solves again and again, each time with the outer loads' answer to a better guess of the step.
   */
  private double iterateOuterLoads(double goal, Pumping outer) {
    // These steps have no predictor, and the gap waits for the residual that they leave.
    double target =
        gap <= 2 * goal ? goal : target(goal, Math.max(2 * LEAST_CENTRING, 1 - length), 1);
    FixedPoint search = new FixedPoint(edges.growthWeights());
    double[] guess = new double[instance.edges];
    edges.expectNothing();
    double worst = 0;
    for (int round = 0; ; round++) {
      double reach = solve(target, 0, CORRECTOR_ACCURACY);
      search.improve(guess, edges.growth());
      worst = Math.max(worst, search.error());
      double allowed = Math.min(OUTER_ACCURACY * worst, gap / Math.sqrt(spending));
      if (round == MOST_ROUNDS || !(search.error() > allowed) || context.cancelled()) {
        return reach;
      }
      edges.expect(guess, outer);
    }
  }

  /** The gap to aim at: a share of the present one, but not far under the residual. */
  private double target(double goal, double centring, double perResidual) {
    double lowest = Math.max(goal, Math.min(0.9 * gap, perResidual * residual));
    return Math.max(lowest, Math.max(LEAST_CENTRING, centring) * gap);
  }

  /** Finds the step that aims at a gap, and returns the multiple of it that can be taken. */
  private double solve(double target, double correction, double accuracy) {
    double barrier = barrier(target);
    point.aimAt(barrier, correction, right);
    edges.aimAt(target - barrier * barrierCount(), correction, right);
    // An error of e in the norm of H shifts the margins by about e √(t ‖V‖²).
    double allowed = 10 * accuracy * gap / Math.sqrt(point.level() * point.spread());
    if (system != null) {
      system.solve(right, Math.min(0.3, caution * Math.sqrt(error())), accuracy, allowed, step);
    }
    double reach =
        Math.min(
            point.reach(step, system == null ? 0 : system.levelStep()),
            edges.reach(step, point.turn));
    trusted =
        Math.sqrt(
            Math.min(
                SWING_PER_ERROR * Math.max(gap, residual) / edges.swingEnergy(),
                MOST_SWING / edges.largestSwing()));
    return Math.min(reach, trusted);
  }

  /**
   * Adds columns to the embedding.
   *
   * @param directions unit vectors that are orthogonal to each other and to the embedding
   * @param violation by what share their eigenvalues lie under the level
   */
  void widen(List<double[]> directions, double violation) {
    // The new columns' share of the objective is of the second order in the violation. The barrier
    // must be that large again, or they could only creep to their size. A column that only lifts a
    // few nodes can't grow far, so it is enough that each edge's barrier matches it.
    double[] room = directions.stream().mapToDouble(instance::room).toArray();
    double spread =
        Math.min(point.spread(), Arrays.stream(room).max().orElseThrow() * instance.edges);
    double needed = violation * Math.min(1, violation / EMBEDDING_WEIGHT) * point.level() * spread;
    if (needed > gap) {
      reopen(needed / spending);
    }
    double barrier = barrier(gap);
    double squares = Math.min(barrier / (violation * point.level()), point.spread() / 10);
    double[][] columns = new double[directions.size()][];
    Arrays.setAll(
        columns,
        column ->
            Vectors.times(Math.sqrt(Math.min(squares, room[column] / 4)), directions.get(column)));
    point = point.with(columns, barrier);
    system = null;
    measure();
  }

  /**
   * Adds to the embedding a random field that strains each edge in proportion to its slack. The
   * next step undoes it, except in the modes whose eigenvalues are near the level or under it.
   */
  void shake() {
    double[] design = edges.design();
    LaplacianFactor factor = LaplacianFactor.of(instance.graph, design);
    double energy = SHAKE * edges.complementarity() / instance.edges / point.rank;
    double[][] fields = new double[point.rank][];
    Arrays.setAll(
        fields,
        column ->
            Vectors.times(Math.sqrt(energy), factor.solve(instance.randomForcing(design, random))));
    point.displace(fields);
    measure();
  }

  /** Moves back along the path, to where the gap is about this share of the spending. */
  void reopen(double share) {
    edges.reopen(Math.min(0.1, share));
    point.recentre(barrier(edges.complementarity()));
    measure();
  }

  /** Makes the edges that a cleaned design lacks much thinner, and lets the others take over. */
  void fade(double[] cleaned) {
    edges.fade(cleaned);
    measure();
  }

  private void measure() {
    if (right.length != point.values.length) {
      right = new double[point.values.length];
      step = new double[right.length];
    }
    if (pumping != null) {
      edges.include(pumping);
    }
    residual = point.measure(edges) + edges.residual();
    spending = edges.spending();
    gap = edges.complementarity() + point.complementarity();
  }

  /** The weight of each barrier on the embedding, at a gap. */
  private double barrier(double total) {
    return total / (barrierCount() + Math.min(instance.edges, 1 / EMBEDDING_WEIGHT));
  }

  private int barrierCount() {
    return point.rank + (point.isLevelFree() ? 1 : 0);
  }
}
