package org.venation.optimizer.interiorpoint.internal;

import java.util.Arrays;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;
import org.venation.api.eigen.DenseKernels;
import org.venation.api.solve.RunContext;
import org.venation.numerics.Kernels;
import org.venation.numerics.Workers;

/** The run's dense kernels, for square matrices that are arrays of columns. */
final class Dense {
  /** A large factorisation looks for cancellation after each panel of so many columns. */
  private static final int PANEL = 1280;

  /** Less work than this does not repay waking a thread. */
  private static final double PARALLEL_FLOPS = 2e7;

  private final DenseKernels kernels;
  private final RunContext context;

  /** A lower triangular L, column-major; the entries above its diagonal mean nothing. */
  record Factor(int size, double[] entries) {
    /** Overwrites x with L⁻¹ x. */
    void solveLower(double[] vector) {
      int column = 0;
      for (; column + 1 < size; column += 2) {
        int left = column * size;
        int right = left + size;
        double first = vector[column] / entries[left + column];
        double second =
            (vector[column + 1] - entries[left + column + 1] * first) / entries[right + column + 1];
        vector[column] = first;
        vector[column + 1] = second;
        for (int row = column + 2; row < size; row++) {
          vector[row] -= entries[left + row] * first + entries[right + row] * second;
        }
      }
      if (column < size) {
        vector[column] /= entries[column * size + column];
      }
    }

    /** Overwrites x with L⁻ᵀ x. */
    void solveUpper(double[] vector) {
      int column = size - 1;
      for (; column > 0; column -= 2) {
        int right = column * size;
        int left = right - size;
        double second = vector[column];
        double first = vector[column - 1];
        for (int row = column + 1; row < size; row++) {
          second -= entries[right + row] * vector[row];
          first -= entries[left + row] * vector[row];
        }
        vector[column] = second / entries[right + column];
        vector[column - 1] =
            (first - entries[left + column] * vector[column]) / entries[left + column - 1];
      }
      if (column == 0) {
        for (int row = 1; row < size; row++) {
          vector[0] -= entries[row] * vector[row];
        }
        vector[0] /= entries[0];
      }
    }
  }

  Dense(RunContext context, double flops) {
    this.context = context;
    kernels = Kernels.threaded(context.kernels(flops).orElse(Kernels.plain()), context.threads());
  }

  boolean cancelled() {
    return context.cancelled();
  }

  void inParallel(int tasks, double flops, IntConsumer task) {
    Workers.run(flops < PARALLEL_FLOPS ? 1 : context.threads(), tasks, task);
  }

  /** The Cholesky factor; null if the matrix is not positive definite. */
  @Nullable Factor factor(double[][] matrix) {
    return factorInPlace(matrix.length, pack(matrix));
  }

  /** Factors the lower triangle of a column-major matrix; null if it fails or is cancelled. */
  @Nullable Factor factorInPlace(int size, double[] entries) {
    for (int first = 0; first < size; first += PANEL) {
      int width = Math.min(PANEL, size - first);
      int rest = size - first - width;
      int corner = first * size + first;
      if ((first > 0 && cancelled()) || !kernels.cholesky(width, entries, corner, size)) {
        return null;
      }
      if (rest > 0) {
        int below = corner + width;
        kernels.solveRight(true, rest, width, entries, corner, size, entries, below, size);
        kernels.rankUpdate(
            false, rest, width, -1, entries, below, size, 1, entries, below + width * size, size);
      }
    }
    return new Factor(size, entries);
  }

  /** (L Lᵀ)⁻¹. */
  double[][] inverse(Factor factor) {
    int size = factor.size;
    double[] lower = new double[size * size];
    double[] product = new double[size * size];
    int block = Math.max(32, (size / 6) & ~7);
    for (int first = 0; first < size; first += block) {
      int width = Math.min(block, size - first);
      int corner = first * size + first;
      for (int column = first; column < first + width; column++) {
        lower[column * size + column] = 1;
      }
      kernels.solveLeft(
          false, size - first, width, factor.entries, corner, size, lower, corner, size);
      kernels.rankUpdate(true, first + width, width, 1, lower, first, size, 1, product, 0, size);
    }
    double[][] inverse = unpack(size, product);
    for (int column = 0; column < size; column++) {
      for (int row = 0; row < column; row++) {
        inverse[column][row] = inverse[row][column];
      }
    }
    return inverse;
  }

  double[][] multiply(double[][] left, double[][] right) {
    int size = left.length;
    double[] product = new double[size * size];
    kernels.multiply(
        false,
        false,
        size,
        size,
        size,
        1,
        pack(left),
        0,
        size,
        pack(right),
        0,
        size,
        0,
        product,
        0,
        size);
    return unpack(size, product);
  }

  private static double[] pack(double[][] matrix) {
    int size = matrix.length;
    double[] entries = new double[size * size];
    for (int column = 0; column < size; column++) {
      System.arraycopy(matrix[column], 0, entries, column * size, size);
    }
    return entries;
  }

  private static double[][] unpack(int size, double[] entries) {
    double[][] matrix = new double[size][];
    for (int column = 0; column < size; column++) {
      matrix[column] = Arrays.copyOfRange(entries, column * size, (column + 1) * size);
    }
    return matrix;
  }
}
