package org.venation.optimizer.lowrank.internal;

import java.util.Arrays;
import org.venation.api.eigen.DenseKernels;
import org.venation.api.solve.RunContext;
import org.venation.model.LoadCase;
import org.venation.numerics.BlockCholesky;
import org.venation.numerics.Kernels;

/**
 * Solves (H − N) dX = right side + dt · V.
 *
 * <p>H, from the edges, is positive definite and is factored once an iteration. N, from the
 * embedding, is dealt with in a small subspace W with Wᵀ H W = I, which grows by H⁻¹ of the
 * residual and which the predictor and the corrector share. There each curvature 1 − θ, for an
 * eigenvalue θ of Wᵀ N W, is replaced by max(|1 − θ|, damping), so that a step leaves a saddle and
 * stays bounded. The first vector of W is along H⁻¹ V; it alone changes ‖V‖², and so it alone
 * decides dt.
 */
final class NewtonSystem {
  private static final int LARGEST_SUBSPACE = 48;

  private final Iterate point;
  private final BlockCholesky cholesky;
  private final RunContext context;
  private final DenseKernels kernels = Kernels.plain();
  private final double[] blocks;
  private final double[][] basis = new double[LARGEST_SUBSPACE][0];
  private final double[][] images = new double[LARGEST_SUBSPACE][0];
  private final double[] projected = new double[LARGEST_SUBSPACE * LARGEST_SUBSPACE];
  private final double[] modes = new double[projected.length];
  private final double[] thetas = new double[LARGEST_SUBSPACE];
  private final double[] pushes = new double[LARGEST_SUBSPACE];
  private final double[] coefficients = new double[LARGEST_SUBSPACE];
  private final double[] modePushes = new double[LARGEST_SUBSPACE];
  private final double[] modeLinks = new double[LARGEST_SUBSPACE];
  private final double[] convexStep;
  private final double[] convexPush;
  private final double[] work;
  private int count;
  private double embeddingNorm;
  private double levelStep;

  NewtonSystem(Instance instance, Iterate point, RunContext context) {
    this.point = point;
    this.context = context;
    double flops = 30 * BlockCholesky.estimate(instance.graph, point.width).flops();
    cholesky =
        new BlockCholesky(
            instance.graph,
            point.width,
            ground(instance),
            context.kernels(flops).orElse(kernels),
            context.threads());
    blocks = new double[instance.edges * point.width * point.width];
    convexStep = new double[point.values.length];
    convexPush = new double[convexStep.length];
    work = new double[convexStep.length];
  }

  /** The node with the largest supply, where the stiffest edges are, or else the best connected. */
  private static int ground(Instance instance) {
    double[] shares = new double[instance.nodes];
    for (LoadCase load : instance.network.loads()) {
      for (int entry = 0; entry < load.size(); entry++) {
        shares[load.node(entry)] += load.weight() * load.amount(entry) * load.amount(entry);
      }
    }
    int best = 0;
    for (int node = 0; node < shares.length; node++) {
      if (shares[node] > shares[best]
          || (shares[node] == shares[best]
              && instance.graph.degree(node) > instance.graph.degree(best))) {
        best = node;
      }
    }
    return best;
  }

  /** Factors H at the edges' point; false if that failed or was cancelled. */
  boolean factor(Edges edges) {
    count = 0;

    edges.blocks(blocks);
    if (cholesky.factor(blocks, null, context::cancelled) < 0) {
      return false;
    }
    if (point.rank > 0) {
      point.embedding(nextImage());
      embeddingNorm = extend();
    }
    return point.rank == 0 || embeddingNorm > 0;
  }

  /** The dt of the last solve. */
  double levelStep() {
    return levelStep;
  }

  /**
   * Writes the step for a right side.
   *
   * @param accuracy the error allowed, as a share of the step's non-convex part
   * @param allowed the error allowed in any case, in the norm of H
   */
  void solve(double[] right, double damping, double accuracy, double allowed, double[] step) {
    applyInverse(right, step);
    if (point.rank == 0) {
      return;
    }
    Vectors.copy(step, convexStep);
    point.curvature(convexStep, convexPush);
    for (int index = 0; index < count; index++) {
      pushes[index] = Vectors.dot(basis[index], convexPush);
    }
    double along = Vectors.dot(images[0], convexStep);
    boolean accurate = false;
    while (true) {
      solveProjected(along, damping);
      Vectors.copy(convexStep, step);
      for (int index = 0; index < count; index++) {
        Vectors.add(coefficients[index], basis[index], step);
      }
      if (accurate || count == LARGEST_SUBSPACE || context.cancelled()) {
        return;
      }
      double explained = writeResidual(step, nextImage());
      double missed = extend();
      if (!(missed > 0)) {
        return;
      }
      pushes[count - 1] = Vectors.dot(basis[count - 1], convexPush);
      accurate = missed <= Math.min(accuracy * explained, allowed);
    }
  }

  /** Writes the part of N · step that lies outside H W, and returns the norm of the rest. */
  private double writeResidual(double[] step, double[] residual) {
    point.curvature(step, residual);
    double before = Vectors.dot(residual, residual);
    double squares = 0;
    for (int row = 0; row < count; row++) {
      double inside = pushes[row];
      for (int column = 0; column < count; column++) {
        inside += projected[row * LARGEST_SUBSPACE + column] * coefficients[column];
      }
      Vectors.add(-inside, images[row], residual);
      squares += inside * inside;
    }
    for (int row = 0; row < count; row++) {
      Vectors.add(-Vectors.dot(basis[row], residual), images[row], residual);
    }
    if (Vectors.dot(residual, residual) < 1e-18 * before) {
      Arrays.fill(residual, 0);
    }
    return Math.sqrt(squares);
  }

  private double[] nextImage() {
    if (images[count].length == 0) {
      images[count] = new double[work.length];
      basis[count] = new double[work.length];
    }
    return images[count];
  }

  /** Adds H⁻¹ of the next image to the subspace, and returns its norm, unless that is 0. */
  private double extend() {
    double[] vector = basis[count];
    applyInverse(images[count], vector);
    double norm = Math.sqrt(Vectors.dot(vector, images[count]));
    if (!(norm > 0 && Double.isFinite(norm))) {
      return 0;
    }
    Vectors.scale(1 / norm, vector);
    Vectors.scale(1 / norm, images[count]);
    point.curvature(vector, work);
    for (int index = 0; index <= count; index++) {
      double entry = Vectors.dot(basis[index], work);
      projected[index * LARGEST_SUBSPACE + count] = entry;
      projected[count * LARGEST_SUBSPACE + index] = entry;
    }
    int rest = count;
    for (int column = 0; column < rest; column++) {
      System.arraycopy(projected, (column + 1) * LARGEST_SUBSPACE + 1, modes, column * rest, rest);
    }
    if (!kernels.eigen(true, rest, modes, 0, Math.max(1, rest), thetas)) {
      Arrays.fill(thetas, Double.NaN);
    }
    count++;
    return norm;
  }

  private void applyInverse(double[] right, double[] solution) {
    Vectors.copy(right, solution);
    Vectors.centre(solution, point.width);
    cholesky.solve(solution, solution);
    Vectors.centre(solution, point.width);
  }

  /**
   * Solves the system in the subspace, by eliminating all but the first vector.
   *
   * @param along the part of the convex step that lies along the first vector
   */
  private void solveProjected(double along, double damping) {
    int rest = count - 1;
    double stiffness = 1 - projected[0];
    double push = pushes[0];
    for (int mode = 0; mode < rest; mode++) {
      double link = 0;
      double load = 0;
      for (int index = 0; index < rest; index++) {
        link += modes[mode * rest + index] * projected[index + 1];
        load += modes[mode * rest + index] * pushes[index + 1];
      }
      double curvature = Math.max(Math.abs(1 - thetas[mode]), damping);
      modeLinks[mode] = link / curvature;
      modePushes[mode] = load / curvature;
      stiffness -= link * modeLinks[mode];
      push += link * modePushes[mode];
    }
    Arrays.fill(coefficients, 0);
    coefficients[0] = firstCoefficient(stiffness, push, along, damping);
    for (int mode = 0; mode < rest; mode++) {
      double amount = modePushes[mode] + modeLinks[mode] * coefficients[0];
      for (int index = 0; index < rest; index++) {
        coefficients[index + 1] += amount * modes[mode * rest + index];
      }
    }
  }

  /**
   * Solves stiffness · c = push + ‖V‖ dt together with the surplus's equation, and sets dt.
   *
   * <p>Near the critical μ that equation asks for far more than a step can give. The level then
   * only doubles, and the step is the one for that floor: the reward becomes a search over floors.
   */
  private double firstCoefficient(double stiffness, double push, double along, double damping) {
    double force = push + stiffness * along;

    if (!point.isLevelFree()) {
      levelStep = 0;
      return force / Math.max(Math.abs(stiffness), damping) - along;
    }
    double give = point.give() / embeddingNorm;
    double firm = Math.abs(stiffness);
    double growth = (point.demand() + give * force) / (embeddingNorm + give * firm);
    levelStep = (firm * growth - force) / embeddingNorm;
    double most = point.level();
    if (levelStep > most && growth > 0) {
      levelStep = Math.max(most, -force / embeddingNorm);
      growth = (force + embeddingNorm * levelStep) / firm;
    }
    return growth - along;
  }
}
