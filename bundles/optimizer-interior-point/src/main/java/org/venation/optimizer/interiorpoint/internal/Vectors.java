package org.venation.optimizer.interiorpoint.internal;

/** Loops over whole arrays, written so that the compiler can vectorise them. */
final class Vectors {
  private Vectors() {}

  static void add(double[] sum, double factor, double[] term) {
    add(sum, factor, term, 0);
  }

  static void add(double[] sum, double factor, double[] term, int first) {
    for (int index = first; index < sum.length; index++) {
      sum[index] += factor * term[index];
    }
  }

  static void add(double[][] sum, double factor, double[][] term) {
    for (int column = 0; column < sum.length; column++) {
      add(sum[column], factor, term[column], 0);
    }
  }

  static double[] times(double factor, double[] vector) {
    double[] product = new double[vector.length];
    add(product, factor, vector, 0);
    return product;
  }

  static double[][] times(double factor, double[][] matrix) {
    double[][] product = new double[matrix.length][];
    for (int column = 0; column < matrix.length; column++) {
      product[column] = times(factor, matrix[column]);
    }
    return product;
  }

  static double dot(double[] left, double[] right) {
    double even = 0;
    double odd = 0;
    int index = 0;
    for (; index + 1 < left.length; index += 2) {
      even += left[index] * right[index];
      odd += left[index + 1] * right[index + 1];
    }
    return even + odd + (index < left.length ? left[index] * right[index] : 0);
  }

  static double dot(double[][] left, double[][] right) {
    double sum = 0;
    for (int column = 0; column < left.length; column++) {
      sum += dot(left[column], right[column]);
    }
    return sum;
  }

  static int indexOfMax(double[] values) {
    int best = 0;
    for (int index = 1; index < values.length; index++) {
      if (values[index] > values[best]) {
        best = index;
      }
    }
    return best;
  }

  /** The transpose of a matrix whose columns have so many rows. */
  static double[][] transpose(double[][] columns, int rows) {
    double[][] transposed = new double[rows][columns.length];
    for (int first = 0; first < columns.length; first += 32) {
      int end = Math.min(columns.length, first + 32);
      for (int row = 0; row < rows; row++) {
        for (int column = first; column < end; column++) {
          transposed[row][column] = columns[column][row];
        }
      }
    }
    return transposed;
  }

  /** Replaces a square matrix by its symmetric part, and returns it. */
  static double[][] symmetrise(double[][] matrix) {
    for (int column = 0; column < matrix.length; column++) {
      for (int row = 0; row < column; row++) {
        double mean = (matrix[column][row] + matrix[row][column]) / 2;
        matrix[column][row] = mean;
        matrix[row][column] = mean;
      }
    }
    return matrix;
  }
}
