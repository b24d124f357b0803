package org.venation.optimizer.interiorpoint.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The condition λ₂ ≥ t as the pair of semidefinite cones Z = 𝓛(C) − t Π and Y = V Vᵀ, in the
 * coordinates of a {@link TreeBasis} that follows C. The level t is the floor plus a margin u ≥ 0,
 * whose multiplier is the surplus y = ‖ΠV‖² − κ.
 *
 * <p>Steps follow Helmberg, Kojima and Monteiro: dY = R − Y − sym(Z⁻¹ dZ Y).
 */
final class SpectralCone {
  private final ScaledProblem problem;
  private final Dense dense;
  private final Point point;
  private final double[][] inverse;
  private final double[][] inverseAtEdges;
  private final double[][] inverseCentred;
  private final double[][] centring;

  /** R − Y. */
  private double[][] target;

  private double surplusTarget;

  /** A strictly feasible pair, with the Cholesky factors of Z and Y. */
  record Point(
      TreeBasis basis,
      double margin,
      double surplus,
      double[][] slack,
      double[][] gram,
      Dense.Factor slackFactor,
      Dense.Factor gramFactor) {}

  /** A step: dC, du, Z⁻¹ dZ, dY and dy. */
  record Step(
      double[] conductivities,
      double margin,
      double[][] relative,
      double[][] gram,
      double surplus) {}

  private SpectralCone(ScaledProblem problem, Dense dense, Point point) {
    this.problem = problem;
    this.dense = dense;
    this.point = point;
    inverse = dense.inverse(point.slackFactor);
    inverseAtEdges = point.basis.atEdges(inverse);
    inverseCentred = point.basis.timesCentring(inverse);
    centring = point.basis.centring(1);
    target = point.gram;
  }

  /** The central point of the problem's start; null if rounding denies it. */
  static @Nullable SpectralCone start(ScaledProblem problem, Dense dense, double centre) {
    TreeBasis basis = new TreeBasis(problem.graph, problem.start);
    double margin = (problem.startFiedler - problem.floor) / 2;
    double[][] slack = basis.laplacian(problem.start, -problem.floor - margin);
    Dense.Factor slackFactor = dense.factor(slack);
    if (slackFactor == null) {
      return null;
    }
    double[][] gram = Vectors.times(centre, dense.inverse(slackFactor));
    Dense.Factor factor = dense.factor(gram);
    return factor == null
        ? null
        : new SpectralCone(
            problem,
            dense,
            new Point(basis, margin, centre / margin, slack, gram, slackFactor, factor));
  }

  /** The cones after a step to the given conductivities; null if it leaves them. */
  @Nullable SpectralCone after(Step step, Reach length, double[] conductivities) {
    TreeBasis basis = new TreeBasis(problem.graph, conductivities);
    double margin = point.margin + length.primal() * step.margin;
    double[][] slack = basis.laplacian(conductivities, -problem.floor - margin);
    Dense.Factor slackFactor = dense.factor(slack);
    if (slackFactor == null) {
      return null;
    }
    double[][] moved = Vectors.times(length.dual(), step.gram);
    Vectors.add(moved, 1, point.gram);
    double[][] gram = basis.adopt(point.basis, moved);
    Dense.Factor factor = dense.factor(gram);
    double surplus = point.surplus + length.dual() * step.surplus;
    return factor == null
        ? null
        : new SpectralCone(
            problem, dense, new Point(basis, margin, surplus, slack, gram, slackFactor, factor));
  }

  TreeBasis basis() {
    return point.basis;
  }

  /** t. */
  double level() {
    return problem.floor + point.margin;
  }

  /** ‖ΠV‖². */
  double spread() {
    return Vectors.dot(centring, point.gram);
  }

  double surplus() {
    return point.surplus;
  }

  /** ‖ΔV‖² for each edge. */
  double[] stretches() {
    return point.basis.forms(point.gram);
  }

  /** Z • Y + u y. */
  double gap() {
    return Math.max(0, Vectors.dot(point.slack, point.gram)) + point.margin * point.surplus;
  }

  /** The two matrices M for which B Z⁻¹ Bᵀ and B Y Bᵀ are M Bᵀ. */
  double[][][] halves() {
    return new double[][][] {
      Vectors.transpose(inverseAtEdges, inverse.length),
      Vectors.transpose(point.basis.atEdges(point.gram), inverse.length)
    };
  }

  /** The Newton matrix's column for u: an entry for each edge, then the diagonal one. */
  double[] border() {
    double[][] response = dense.multiply(inverseCentred, point.gram);
    int edges = problem.edgeCount();
    double[] border = Arrays.copyOf(Vectors.times(-1, point.basis.forms(response)), edges + 1);
    border[edges] = Vectors.dot(centring, response) + point.surplus / point.margin;
    return border;
  }

  /** Aims at the central path, with Mehrotra's correction from a probing step, if there is one. */
  void aim(double centre, @Nullable Step probe) {
    target = Vectors.times(-1, point.gram);
    Vectors.add(target, centre, inverse);
    surplusTarget = centre / point.margin - point.surplus;
    if (probe != null) {
      Vectors.add(target, -1, Vectors.symmetrise(dense.multiply(probe.relative, probe.gram)));
      surplusTarget -= probe.margin * probe.surplus / point.margin;
    }
  }

  /** The step that goes with dC = 0 and du = 0. */
  Step rest() {
    return new Step(new double[problem.edgeCount()], 0, new double[0][], target, surplusTarget);
  }

  /** A step with a change of dC and du added. Its rounding is in proportion to the change. */
  Step plus(Step step, double[] conductivities, double margin) {
    double[][] relative = point.basis.timesLaplacian(inverseAtEdges, conductivities);
    Vectors.add(relative, -margin, inverseCentred);
    double[][] gram = Vectors.times(-1, Vectors.symmetrise(dense.multiply(relative, point.gram)));
    Vectors.add(gram, 1, step.gram);
    if (step.relative.length > 0) {
      Vectors.add(relative, 1, step.relative);
    }
    double[] total = step.conductivities.clone();
    Vectors.add(total, 1, conductivities);
    double surplus = step.surplus - margin * point.surplus / point.margin;
    return new Step(total, step.margin + margin, relative, gram, surplus);
  }

  /** By how much a full step changes ‖ΠV‖² − y. */
  double spreadChange(Step step) {
    return Vectors.dot(centring, step.gram) - step.surplus;
  }

  /** The longest step inside the cones, to about the given relative accuracy. */
  Reach reach(Step step, double accuracy) {
    double[][] slackStep = point.basis.laplacian(step.conductivities, -step.margin);
    return new Reach(
            StepLength.of(point.slackFactor, slackStep, accuracy),
            StepLength.of(point.gramFactor, step.gram, accuracy))
        .min(new Reach(ratio(point.margin, step.margin), ratio(point.surplus, step.surplus)));
  }

  private static double ratio(double value, double step) {
    return step < 0 ? -value / step : Double.POSITIVE_INFINITY;
  }

  /** The gap after a step toward the optimum, from the gap before it. */
  double gapAfter(double gap, Step probe, Reach length) {
    double[][] slackStep = point.basis.laplacian(probe.conductivities, -probe.margin);
    double primal = Vectors.dot(slackStep, point.gram) + probe.margin * point.surplus;
    double both = Vectors.dot(slackStep, probe.gram) + probe.margin * probe.surplus;
    return gap + length.primal() * (primal + length.dual() * both) - length.dual() * (gap + primal);
  }

  /**
   * V as {@code [column][node]}, by Cholesky's method with pivoting. What is left out is
   * semidefinite, so no edge is stretched more than by Y.
   *
   * @param loss how much of ‖ΠV‖² may be left out
   */
  double[][] embedding(double loss) {
    TreeBasis basis = point.basis;
    double[][] gram = basis.atNodes(Vectors.transpose(basis.atNodes(point.gram), inverse.length));
    double[] rest = new double[gram.length];
    for (int node = 0; node < rest.length; node++) {
      rest[node] = gram[node][node];
    }
    double noise = 1e-14 * rest[Vectors.indexOfMax(rest)];
    double left = spread();
    List<double[]> columns = new ArrayList<>();
    while (left > loss && columns.size() < inverse.length) {
      int pivot = Vectors.indexOfMax(rest);
      if (rest[pivot] <= noise) {
        break;
      }
      for (double[] earlier : columns) {
        Vectors.add(gram[pivot], -earlier[pivot], earlier);
      }
      double[] column = Vectors.times(1 / Math.sqrt(rest[pivot]), gram[pivot]);
      columns.add(column);
      left = 0;
      for (int node = 0; node < rest.length; node++) {
        rest[node] -= column[node] * column[node];
        left += rest[node];
      }
    }
    return columns.toArray(new double[0][]);
  }
}
