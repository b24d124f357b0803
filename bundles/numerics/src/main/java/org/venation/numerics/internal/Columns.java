package org.venation.numerics.internal;

/**
 * Products of a few panel columns with a vector. Four at a time read the vector a quarter as often.
 */
final class Columns {
  private Columns() {}

  /** y −= factor × column. */
  static void subtract(int rows, double[] panel, int column, double factor, double[] y, int at) {
    for (int i = 0; i < rows; i++) {
      y[at + i] -= factor * panel[column + i];
    }
  }

  /** y −= a combination of four adjacent columns. */
  static void subtractFour(
      int rows,
      double[] panel,
      int column,
      int stride,
      double x0,
      double x1,
      double x2,
      double x3,
      double[] y,
      int at) {
    int second = column + stride;
    int third = second + stride;
    int fourth = third + stride;
    for (int i = 0; i < rows; i++) {
      y[at + i] -=
          (x0 * panel[column + i] + x1 * panel[second + i])
              + (x2 * panel[third + i] + x3 * panel[fourth + i]);
    }
  }

  /** The dot product of a column with x. */
  static double dot(int rows, double[] panel, int column, double[] x, int at) {
    double sum = 0;
    for (int i = 0; i < rows; i++) {
      sum += panel[column + i] * x[at + i];
    }
    return sum;
  }

  /** Subtracts from the four entries before {@code at} the dot products of four columns with x. */
  static void subtractFourDots(
      int rows, double[] panel, int column, int stride, double[] x, int at) {
    int second = column + stride;
    int third = second + stride;
    int fourth = third + stride;
    double sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
    for (int i = 0; i < rows; i++) {
      double value = x[at + i];
      sum0 += panel[column + i] * value;
      sum1 += panel[second + i] * value;
      sum2 += panel[third + i] * value;
      sum3 += panel[fourth + i] * value;
    }
    x[at - 4] -= sum0;
    x[at - 3] -= sum1;
    x[at - 2] -= sum2;
    x[at - 1] -= sum3;
  }
}
