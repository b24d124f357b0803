package org.venation.optimizer.lowrank.internal;

import java.util.Arrays;
import org.venation.api.eigen.DenseKernels;
import org.venation.numerics.Kernels;

/** Small square matrices, stored column by column. */
final class Square {
  private final int size;
  private final DenseKernels kernels = Kernels.plain();

  Square(int size) {
    this.size = size;
  }

  double[] zero() {
    return new double[size * size];
  }

  /** op(A) B. */
  double[] product(boolean transposed, double[] left, double[] right) {
    double[] product = zero();
    for (int column = 0; column < size; column++) {
      for (int inner = 0; inner < size; inner++) {
        double factor = right[column * size + inner];
        for (int row = 0; row < size; row++) {
          product[column * size + row] +=
              factor * left[transposed ? row * size + inner : inner * size + row];
        }
      }
    }
    return product;
  }

  /** Tᵀ A T. */
  double[] congruent(double[] matrix, double[] transform) {
    return product(true, transform, product(false, matrix, transform));
  }

  /** (A + Aᵀ) / 2, in place. */
  double[] symmetrise(double[] matrix) {
    for (int column = 0; column < size; column++) {
      for (int row = 0; row < column; row++) {
        double mean = (matrix[column * size + row] + matrix[row * size + column]) / 2;
        matrix[column * size + row] = mean;
        matrix[row * size + column] = mean;
      }
    }
    return matrix;
  }

  /** A + shift · I, in place. */
  double[] shift(double[] matrix, double shift) {
    for (int index = 0; index < matrix.length; index += size + 1) {
      matrix[index] += shift;
    }
    return matrix;
  }

  double trace(double[] matrix) {
    double sum = 0;
    for (int index = 0; index < matrix.length; index += size + 1) {
      sum += matrix[index];
    }
    return sum;
  }

  /** The lower Cholesky factor; all NaN if the matrix is not positive definite. */
  double[] cholesky(double[] matrix) {
    double[] factor = zero();
    for (int column = 0; column < size; column++) {
      System.arraycopy(matrix, column * (size + 1), factor, column * (size + 1), size - column);
    }
    if (!kernels.cholesky(size, factor, 0, size)) {
      Arrays.fill(factor, Double.NaN);
    }
    return factor;
  }

  /** The eigenvectors of a symmetric matrix, for its eigenvalues in descending order. */
  double[] principalAxes(double[] matrix) {
    double[] axes = matrix.clone();
    Vectors.scale(-1, axes);
    return kernels.eigen(true, size, axes, 0, size, new double[size]) ? axes : shift(zero(), 1);
  }

  /** The least eigenvalue of a symmetric matrix; NaN if it can't be found. */
  double lowest(double[] matrix) {
    double[] values = new double[size];
    return kernels.eigen(false, size, matrix, 0, size, values) ? values[0] : Double.NaN;
  }

  /** The least eigenvalue of a symmetric matrix in the metric of a positive definite one. */
  double lowest(double[] matrix, double[] metric) {
    double[] factor = cholesky(metric);
    double[] scaled = matrix.clone();
    kernels.solveLeft(false, size, size, factor, 0, size, scaled, 0, size);
    kernels.solveRight(true, size, size, factor, 0, size, scaled, 0, size);
    return lowest(scaled);
  }
}
