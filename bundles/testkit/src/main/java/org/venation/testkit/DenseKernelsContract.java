package org.venation.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.venation.api.eigen.DenseKernels;

/**
 * What all {@link DenseKernels} must do. Extend it in a test class and supply the kernels. Every
 * operand lies inside a larger array of NaN, which shows any entry read or written out of bounds.
 */
public abstract class DenseKernelsContract {
  private static final int[][] SIZES = {
    {0, 3, 2},
    {3, 0, 2},
    {3, 2, 0},
    {1, 1, 1},
    {7, 5, 3},
    {61, 70, 139},
    {333, 9, 40},
    {40, 333, 50}
  };
  private static final boolean[] BOTH = {false, true};

  private final SplittableRandom random = new SplittableRandom(1);

  /** For subclasses. */
  protected DenseKernelsContract() {}

  /** The kernels under test. */
  protected abstract DenseKernels kernels();

  private record Matrix(int rows, int columns, double[] data) {
    static final int OFFSET = 5;

    int stride() {
      return rows + 3;
    }

    int at(int row, int column) {
      return OFFSET + row + column * stride();
    }

    Matrix copy() {
      return new Matrix(rows, columns, data.clone());
    }

    /** The matrix or its transpose by rows, with 0 for the NaN above a triangle. */
    double[][] table(boolean transposed) {
      double[][] table = transposed ? new double[columns][rows] : new double[rows][columns];
      for (int row = 0; row < rows; row++) {
        for (int column = 0; column < columns; column++) {
          double value = data[at(row, column)];
          table[transposed ? column : row][transposed ? row : column] =
              row < column && Double.isNaN(value) ? 0 : value;
        }
      }
      return table;
    }
  }

  private Matrix matrix(int rows, int columns, boolean lower) {
    Matrix matrix = new Matrix(rows, columns, new double[10 + (rows + 3) * columns]);
    Arrays.fill(matrix.data, Double.NaN);
    for (int column = 0; column < columns; column++) {
      for (int row = lower ? column : 0; row < rows; row++) {
        matrix.data[matrix.at(row, column)] =
            lower && row == column ? 2 + Math.sqrt(rows) : random.nextDouble(-1, 1);
      }
    }
    return matrix;
  }

  /** α A Bᵀ + β C on the entries that C has. */
  private static Matrix product(double alpha, double[][] a, double[][] b, double beta, Matrix c) {
    Matrix result = c.copy();
    for (int row = 0; row < c.rows; row++) {
      for (int column = 0; column < c.columns; column++) {
        double sum = 0;
        for (int index = 0; index < a[row].length; index++) {
          sum += a[row][index] * b[column][index];
        }
        result.data[c.at(row, column)] = alpha * sum + beta * c.data[c.at(row, column)];
      }
    }
    return result;
  }

  /** With β = 0 the result must not be read, so it starts as NaN. */
  private static Matrix target(Matrix c, double beta) {
    Matrix target = c.copy();
    if (beta == 0) {
      Arrays.fill(target.data, Double.NaN);
    }
    return target;
  }

  @Test
  void multiplies() {
    for (int[] size : SIZES) {
      for (int variant = 0; variant < 8; variant++) {
        boolean transposeA = (variant & 1) > 0;
        boolean transposeB = (variant & 2) > 0;
        double beta = variant < 4 ? 0 : 0.5;
        Matrix a = transposeA ? matrix(size[2], size[0], false) : matrix(size[0], size[2], false);
        Matrix b = transposeB ? matrix(size[1], size[2], false) : matrix(size[2], size[1], false);
        Matrix old = matrix(size[0], size[1], false);
        Matrix c = target(old, beta);
        kernels()
            .multiply(
                transposeA,
                transposeB,
                size[0],
                size[1],
                size[2],
                -2,
                a.data,
                Matrix.OFFSET,
                a.stride(),
                b.data,
                Matrix.OFFSET,
                b.stride(),
                beta,
                c.data,
                Matrix.OFFSET,
                c.stride());
        assertArrayEquals(
            product(-2, a.table(transposeA), b.table(!transposeB), beta, old).data, c.data, 1e-11);
      }
    }
  }

  @Test
  void updatesTheLowerTriangle() {
    for (int[] size : SIZES) {
      for (int variant = 0; variant < 4; variant++) {
        boolean transposed = (variant & 1) > 0;
        double beta = variant < 2 ? 0 : 1;
        Matrix a = transposed ? matrix(size[2], size[0], false) : matrix(size[0], size[2], false);
        Matrix old = matrix(size[0], size[0], true);
        Matrix c = target(old, beta);
        kernels()
            .rankUpdate(
                transposed,
                size[0],
                size[2],
                -1,
                a.data,
                Matrix.OFFSET,
                a.stride(),
                beta,
                c.data,
                Matrix.OFFSET,
                c.stride());
        assertArrayEquals(
            product(-1, a.table(transposed), a.table(transposed), beta, old).data, c.data, 1e-11);
      }
    }
  }

  @Test
  void solvesWithATriangleOnEitherSide() {
    for (int[] size : SIZES) {
      for (boolean transposed : BOTH) {
        Matrix x = matrix(size[0], size[1], false);
        Matrix left = matrix(size[0], size[0], true);
        Matrix b = product(1, left.table(transposed), x.table(true), 0, x);
        kernels()
            .solveLeft(
                transposed,
                size[0],
                size[1],
                left.data,
                Matrix.OFFSET,
                left.stride(),
                b.data,
                Matrix.OFFSET,
                b.stride());
        assertArrayEquals(x.data, b.data, 1e-11);
        Matrix right = matrix(size[1], size[1], true);
        b = product(1, x.table(false), right.table(!transposed), 0, x);
        kernels()
            .solveRight(
                transposed,
                size[0],
                size[1],
                right.data,
                Matrix.OFFSET,
                right.stride(),
                b.data,
                Matrix.OFFSET,
                b.stride());
        assertArrayEquals(x.data, b.data, 1e-11);
      }
    }
  }

  @Test
  void factorsWhatIsPositiveDefiniteAndNothingElse() {
    for (int n : new int[] {0, 1, 7, 61, 333}) {
      Matrix factor = matrix(n, n, true);
      Matrix square = product(1, factor.table(false), factor.table(false), 0, factor);
      Matrix a = square.copy();
      assertTrue(kernels().cholesky(n, a.data, Matrix.OFFSET, a.stride()));
      assertArrayEquals(factor.data, a.data, 1e-11);
      for (double bad : n == 0 ? new double[0] : new double[] {0, Double.NaN}) {
        a = square.copy();
        a.data[a.at(n - 1, n - 1)] = bad;
        assertFalse(kernels().cholesky(n, a.data, Matrix.OFFSET, a.stride()));
      }
    }
  }

  @Test
  void decomposesASymmetricMatrix() {
    for (int n : new int[] {0, 1, 2, 7, 70}) {
      Matrix original = matrix(n, n, true);
      Matrix a = original.copy();
      double[] alone = new double[n];
      assertTrue(kernels().eigen(false, n, a.data, Matrix.OFFSET, a.stride(), alone));
      assertArrayEquals(original.data, a.data);
      double[] values = new double[n];
      assertTrue(kernels().eigen(true, n, a.data, Matrix.OFFSET, a.stride(), values));
      assertArrayEquals(Arrays.stream(alone).sorted().toArray(), values, 1e-11);
      double[][] scaled = a.table(false);
      for (double[] row : scaled) {
        Arrays.setAll(row, column -> row[column] * values[column]);
      }
      assertArrayEquals(original.data, product(1, scaled, a.table(false), 0, original).data, 1e-11);
    }
  }

  @Test
  void reportsAMatrixThatIsNotFinite() {
    Matrix a = matrix(70, 70, true);
    a.data[a.at(9, 2)] = Double.NaN;
    assertFalse(kernels().eigen(true, 70, a.data, Matrix.OFFSET, a.stride(), new double[70]));
  }
}
