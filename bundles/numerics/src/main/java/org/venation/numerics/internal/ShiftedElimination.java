package org.venation.numerics.internal;

import java.util.Arrays;

/**
 * The elimination L D Lᵀ of 𝓛 − σ I, for the signs of D alone. It carries each row's sum in place
 * of its diagonal entry, so that a shift far below the weights is not rounded away.
 */
public final class ShiftedElimination {
  private static final double[] NONE = {};

  private final Supernodes shape;
  private final double[] weights;
  private final double[] rowSums;
  private final double[][] fronts;
  private int negative;

  private ShiftedElimination(Supernodes shape, double[] weights, double shift) {
    this.shape = shape;
    this.weights = weights;
    rowSums = new double[shape.nodes.length];
    Arrays.fill(rowSums, -shift);
    fronts = new double[shape.count()][];
  }

  /** The number of negative entries of D. */
  public static int negativePivots(Supernodes shape, double[] weights, double shift) {
    ShiftedElimination elimination = new ShiftedElimination(shape, weights, shift);
    for (int supernode = 0; supernode < shape.count(); supernode++) {
      int height = shape.width(supernode) + shape.below(supernode);
      double[] front = elimination.assemble(supernode, height);
      for (int j = 0; j < shape.width(supernode); j++) {
        elimination.eliminate(supernode, front, height, j);
      }
    }
    return elimination.negative;
  }

  private double[] assemble(int supernode, int height) {
    double[] front = new double[Math.multiplyExact(height, height)];
    LaplacianFronts.addWeights(shape, weights, supernode, front, 0, height);
    for (int child = shape.firstChild[supernode]; child >= 0; child = shape.nextSibling[child]) {
      int size = shape.width(child) + shape.below(child);
      int places = shape.rowStart[child] - shape.width(child);
      for (int j = shape.width(child); j < size; j++) {
        for (int i = j + 1; i < size; i++) {
          front[shape.inParent[places + i] + shape.inParent[places + j] * height] +=
              fronts[child][i + j * size];
        }
      }
      fronts[child] = NONE;
    }
    fronts[supernode] = front;
    return front;
  }

  private void eliminate(int supernode, double[] front, int height, int j) {
    double rowSum = rowSums[shape.first[supernode] + j];
    double pivot = rowSum;
    for (int i = j + 1; i < height; i++) {
      pivot -= front[i + j * height];
    }
    if (pivot == 0) {
      pivot = Math.max(Math.ulp(rowSum), Double.MIN_NORMAL);
    }
    negative += pivot < 0 ? 1 : 0;
    int width = shape.width(supernode);
    for (int i = j + 1; i < height; i++) {
      double factor = front[i + j * height] / pivot;
      int row =
          i < width
              ? shape.first[supernode] + i
              : shape.rows[shape.rowStart[supernode] + i - width];
      rowSums[row] -= factor * rowSum;
      Columns.subtract(height - i - 1, front, i + 1 + j * height, factor, i + 1 + i * height);
    }
  }
}
