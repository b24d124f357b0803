package org.venation.numerics.internal;

import java.util.Arrays;

/**
 * The elimination L D Lᵀ of 𝓛 − σ I, for the signs of D and for solves. It carries each row's sum
 * in place of its diagonal entry, so that a shift far below the weights is not rounded away.
 */
public final class ShiftedElimination {
  private static final double[] NONE = {};

  private final Supernodes shape;
  private final double[] weights;
  private final double[] rowSums;
  private final double[][] fronts;

  /** Each supernode's columns of L D, as high as its front; empty if only the signs are wanted. */
  private final double[][] columns;

  private int negative;

  /** Eliminates, and keeps the factor if it is to solve. */
  public ShiftedElimination(Supernodes shape, double[] weights, double shift, boolean toSolve) {
    this.shape = shape;
    this.weights = weights;
    rowSums = new double[shape.nodes.length];
    Arrays.fill(rowSums, -shift);
    fronts = new double[shape.count()][];
    columns = new double[toSolve ? shape.count() : 0][];
    for (int supernode = 0; supernode < shape.count(); supernode++) {
      int height = shape.width(supernode) + shape.below(supernode);
      double[] front = assemble(supernode, height);
      for (int j = 0; j < shape.width(supernode); j++) {
        eliminate(supernode, front, height, j);
      }
      if (toSolve) {
        columns[supernode] = Arrays.copyOf(front, shape.width(supernode) * height);
      }
    }
  }

  /** The number of negative entries of D. */
  public int negativePivots() {
    return negative;
  }

  /** Applies the inverse. */
  public double[] solve(double[] rhs) {
    double[] work = new double[rhs.length];
    Arrays.setAll(work, column -> rhs[shape.nodes[column]]);
    for (int supernode = 0; supernode < shape.count(); supernode++) {
      int height = shape.width(supernode) + shape.below(supernode);
      double[] panel = columns[supernode];
      for (int j = 0; j < shape.width(supernode); j++) {
        double share = work[shape.first[supernode] + j] / panel[j + j * height];
        for (int i = j + 1; i < height; i++) {
          work[row(supernode, i)] -= panel[i + j * height] * share;
        }
      }
    }
    double[] solution = new double[rhs.length];
    for (int supernode = shape.count() - 1; supernode >= 0; supernode--) {
      int height = shape.width(supernode) + shape.below(supernode);
      double[] panel = columns[supernode];
      for (int j = shape.width(supernode) - 1; j >= 0; j--) {
        int column = shape.first[supernode] + j;
        double sum = work[column];
        for (int i = j + 1; i < height; i++) {
          sum -= panel[i + j * height] * work[row(supernode, i)];
        }
        work[column] = sum / panel[j + j * height];
        solution[shape.nodes[column]] = work[column];
      }
    }
    return solution;
  }

  private int row(int supernode, int i) {
    int width = shape.width(supernode);
    return i < width
        ? shape.first[supernode] + i
        : shape.rows[shape.rowStart[supernode] + i - width];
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
    front[j + j * height] = pivot;
    for (int i = j + 1; i < height; i++) {
      double factor = front[i + j * height] / pivot;
      rowSums[row(supernode, i)] -= factor * rowSum;
      Columns.subtract(height - i - 1, front, i + 1 + j * height, factor, i + 1 + i * height);
    }
  }
}
