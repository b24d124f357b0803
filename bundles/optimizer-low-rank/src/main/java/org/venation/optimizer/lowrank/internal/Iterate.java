package org.venation.optimizer.lowrank.internal;

import java.util.Arrays;
import org.venation.api.solve.Certificate;

/**
 * The unknowns of the nodes, X = (√w · P, V), row by row, with the multipliers that act on V.
 *
 * <p>Every column has mean 0, and V is rotated so that G = VᵀV is diagonal and descending. A step
 * is split as dV = V A + W with W orthogonal to V. In A the problem is a small semidefinite program
 * that is linear in V Vᵀ, and it is treated as one: the margins Z = Vᵀ (𝓛(C) − t) V are unknowns
 * of their own, kept positive definite, and are the barrier weight times I on the central path. In
 * W the curvature is that of 𝓛(C) − t, which is positive while no eigenvalue outside V is under
 * the level t. With a reward, t − φ is the multiplier of the surplus ‖V‖² − κ ≥ 0; without one, t =
 * φ.
 */
final class Iterate {
  final int rank;
  final int width;
  final double[] values;

  /** The last step without its part V A. */
  final double[] turn;

  private final Instance instance;
  private final Square square;
  private final int first;
  private final double[] gram;

  /** The residuals 𝓛(C/L) P − S, and the part of 𝓛(C) V that is orthogonal to V. */
  private final double[] outflows;

  /** Vᵀ 𝓛(C) V. */
  private double[] energies;

  private double[] margins;
  private double[] marginAim;
  private double[] marginStep;

  /** The symmetric part of A. */
  private double[] mixing;

  /** t − φ, kept apart from φ as it may tend to 0. */
  private double lift;

  private double surplus;
  private double liftStep;
  private double surplusStep;
  private double surplusAim;

  /** What the quadratic term is expected to add to ‖V‖². */
  private double turnNorm;

  private Iterate(Instance instance, int rank, double[] values) {
    this.instance = instance;
    this.rank = rank;
    this.values = values;
    first = instance.loads;
    width = first + rank;
    square = new Square(rank);
    gram = new double[rank];
    turn = new double[values.length];
    outflows = new double[values.length];
    energies = square.zero();
    margins = square.zero();
    marginAim = square.zero();
    marginStep = square.zero();
    mixing = square.zero();
  }

  /** Potentials of 0 and an embedding without columns, at a level t above the floor. */
  static Iterate zero(Instance instance, double level) {
    Iterate iterate = new Iterate(instance, 0, new double[instance.nodes * instance.loads]);
    iterate.lift = instance.kappa > 0 ? level - instance.floor : 0;
    return iterate;
  }

  /** This point with more columns in V, orthogonal to the others, central for a barrier weight. */
  Iterate with(double[][] columns, double barrier) {
    int newWidth = width + columns.length;
    double[] wider =
        width == 0
            ? new double[instance.nodes * newWidth]
            : Vectors.resize(values, width, newWidth);
    Iterate grown = new Iterate(instance, rank + columns.length, wider);
    for (int column = 0; column < columns.length; column++) {
      for (int node = 0; node < instance.nodes; node++) {
        wider[node * newWidth + width + column] = columns[column][node];
      }
    }
    grown.lift = lift;
    grown.recentre(barrier);
    return grown;
  }

  /** Adds a field of mean 0 to each column of V. */
  void displace(double[][] fields) {
    for (int column = 0; column < rank; column++) {
      for (int node = 0; node < instance.nodes; node++) {
        values[node * width + first + column] += fields[column][node];
      }
    }
  }

  /** Puts the multipliers on the central path of a barrier weight. */
  void recentre(double barrier) {
    measureGram();
    margins = square.shift(square.zero(), barrier);
    if (isLevelFree()) {
      lift = Math.max(lift, Math.min(instance.floor, barrier / spread()));
      surplus = barrier / lift;
    }
  }

  /** The level t. */
  double level() {
    return instance.floor + lift;
  }

  /** Whether the level is an unknown. */
  boolean isLevelFree() {
    return instance.kappa > 0;
  }

  /** ‖V‖². */
  double spread() {
    double sum = 0;
    for (double entry : gram) {
      sum += entry;
    }
    return sum;
  }

  /** A column of V as a unit vector. */
  double[] direction(int column) {
    return Vectors.times(1 / Math.sqrt(gram[column]), column(first + column));
  }

  private double[] column(int column) {
    double[] copy = new double[instance.nodes];
    for (int node = 0; node < copy.length; node++) {
      copy[node] = values[node * width + column];
    }
    return copy;
  }

  /** The share of the duality gap that belongs to the barriers on V. */
  double complementarity() {
    return lift * surplus + square.trace(margins);
  }

  /** By how much ‖V‖² falls short of κ and the surplus. */
  private double shortfall() {
    return isLevelFree() ? instance.kappa + surplus - spread() : 0;
  }

  /**
   * Rotates V so that G is diagonal, hands the strains to the edges and takes their forces.
   *
   * @return how far the nodes' equations are from holding, as an energy
   */
  double measure(Edges edges) {
    if (rank > 1) {
      double[] axes = square.principalAxes(cross(values, values));
      Vectors.rotate(values, width, axes, rank);
      margins = square.symmetrise(square.congruent(margins, axes));
    }
    measureGram();
    edges.load(values, width);
    edges.outflows(outflows);
    energies = square.symmetrise(cross(values, outflows));
    addProduct(values, byGram(-1, energies), outflows);
    instance.addSupplies(-1, outflows, width);

    double squares = 0;
    for (int index = 0; index < margins.length; index++) {
      double error =
          energies[index]
              - margins[index]
              - (index % (rank + 1) == 0 ? level() * gram[index / rank] : 0);
      squares += error * error;
    }

    return Math.abs(Vectors.dot(outflows, values))
        + Math.sqrt(squares)
        + level() * Math.abs(shortfall());
  }

  /**
   * Writes the nodes' part of the right side, for a step that aims at a barrier weight.
   *
   * @param correction how much of the last step's quadratic terms to make up for
   */
  void aimAt(double barrier, double correction, double[] right) {
    marginAim = square.symmetrise(square.product(false, mixing, marginStep));
    Vectors.scale(-2 * correction, marginAim);
    square.shift(marginAim, barrier);
    surplusAim = barrier - correction * liftStep * surplusStep;
    Arrays.fill(right, 0);
    instance.addSupplies(1, right, width);
    addProduct(values, square.shift(byGram(1, marginAim), level()), right);
    double quadratic = correction * correction;
    addProduct(turn, square.shift(square.zero(), quadratic * liftStep), right);
    turnNorm = quadratic * square.trace(cross(turn, turn));
  }

  /** Writes (0, V), the force of a unit rise of the level. */
  void embedding(double[] nodal) {
    Arrays.fill(nodal, 0);
    addProduct(values, square.shift(square.zero(), 1), nodal);
  }

  /** The right side of the surplus's equation V·dV + give · dt = demand. */
  double demand() {
    return (instance.kappa - spread() - turnNorm + surplusAim / lift) / 2;
  }

  /** The factor of dt in that equation. */
  double give() {
    return surplus / lift / 2;
  }

  /**
   * Applies N, which takes the edges' matrix H to the Newton matrix H − N.
   *
   * <p>Where H has dVᵀ 𝓛(C) dV, the Newton matrix has Wᵀ (𝓛(C) − t) W + 2 A Z A + t ‖V Ω‖², with
   * A made symmetric. V Ω is the part of dV that only rotates V, which changes nothing and is held
   * back.
   */
  void curvature(double[] step, double[] result) {
    double[] overlap = cross(values, step);
    double[] along = byGram(1, overlap);
    double[] inside = cross(outflows, step);
    Vectors.add(1, square.product(false, energies, along), inside);
    Vectors.add(
        -2,
        square.symmetrise(square.product(false, square.symmetrise(along.clone()), margins)),
        inside);
    double[] factor = byGram(1, inside);
    for (int column = 0; column < rank; column++) {
      for (int row = 0; row < rank; row++) {
        int entry = column * rank + row;
        double rotation =
            (overlap[entry] - overlap[row * rank + column]) / (gram[row] + gram[column]);
        factor[entry] -= level() * (along[entry] + rotation);
      }
    }
    Arrays.fill(result, 0);
    double level = level();
    for (int row = first; row < values.length; row += width) {
      for (int column = 0; column < rank; column++) {
        double entry = level * step[row + column];
        for (int inner = 0; inner < rank; inner++) {
          entry +=
              values[row + inner] * factor[column * rank + inner]
                  + outflows[row + inner] * along[column * rank + inner];
        }
        result[row + column] = entry;
      }
    }
  }

  /** Completes a step, and returns the multiple of it that reaches a boundary. */
  double reach(double[] step, double levelStep) {
    Vectors.copy(step, turn);
    if (rank == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double[] along = byGram(-1, cross(values, step));
    addProduct(values, along, turn);
    mixing = square.symmetrise(along);
    Vectors.scale(-1, mixing);
    marginStep = square.symmetrise(square.product(false, mixing, margins));
    for (int index = 0; index < margins.length; index++) {
      marginStep[index] = marginAim[index] - margins[index] - 2 * marginStep[index];
    }
    double worst = Math.max(-2 * square.lowest(mixing), -square.lowest(marginStep, margins));
    if (isLevelFree()) {
      liftStep = levelStep;
      surplusStep = (surplusAim - surplus * (lift + liftStep)) / lift;
      worst = Math.max(worst, Math.max(-liftStep / lift, -surplusStep / surplus));
    }
    return 1 / Math.max(worst, 0);
  }

  /** Takes a multiple of the completed step. V becomes V T + W, where T Tᵀ = I + 2 A. */
  void advance(double length) {
    double[] transform = square.zero();
    Vectors.add(2 * length, mixing, transform);
    transform = square.cholesky(square.shift(transform, 1));
    if (rank > 0) {
      Vectors.rotate(values, width, transform, rank);
    }
    for (int column = 0; column < width; column++) {
      double factor =
          column < first ? length : length * Math.min(1, transform[(column - first) * (rank + 1)]);
      for (int index = column; index < values.length; index += width) {
        values[index] += factor * turn[index];
      }
    }
    Vectors.add(length, marginStep, margins);
    margins = square.symmetrise(square.congruent(margins, transform));
    lift += length * liftStep;
    surplus += length * surplusStep;
  }

  /** The point as a certificate, which may still need scaling. */
  Certificate certificate() {
    double[][] potentials = new double[first][];
    double[][] embedding = new double[rank][];
    for (int load = 0; load < first; load++) {
      potentials[load] = column(load);
      Vectors.scale(1 / Math.sqrt(instance.network.loads().get(load).weight()), potentials[load]);
    }
    for (int column = 0; column < rank; column++) {
      embedding[column] = column(first + column);
    }
    return new Certificate(potentials, embedding);
  }

  /** factor · G⁻¹ A. */
  private double[] byGram(double factor, double[] matrix) {
    double[] result = square.zero();
    for (int index = 0; index < result.length; index++) {
      result[index] = factor * matrix[index] / gram[index % rank];
    }
    return result;
  }

  /** The inner products of the embedding columns of two matrices. */
  private double[] cross(double[] left, double[] right) {
    double[] cross = square.zero();
    for (int index = 0; index < cross.length; index++) {
      cross[index] = columnProduct(left, index % rank, right, index / rank);
    }
    return cross;
  }

  private void measureGram() {
    for (int column = 0; column < rank; column++) {
      gram[column] = columnProduct(values, column, values, column);
    }
  }

  private double columnProduct(double[] left, int leftColumn, double[] right, int rightColumn) {
    double sum = 0;
    for (int row = first; row < values.length; row += width) {
      sum += left[row + leftColumn] * right[row + rightColumn];
    }
    return sum;
  }

  /** Adds the product of a matrix's embedding columns and a square factor to those of a sum. */
  private void addProduct(double[] matrix, double[] factor, double[] sum) {
    for (int row = first; row < values.length; row += width) {
      for (int column = 0; column < rank; column++) {
        double entry = sum[row + column];
        for (int inner = 0; inner < rank; inner++) {
          entry += matrix[row + inner] * factor[column * rank + inner];
        }
        sum[row + column] = entry;
      }
    }
  }
}
