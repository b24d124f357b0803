package org.venation.numerics.internal;

/** Column operations within a panel. Four at a time pass over the target a quarter as often. */
final class Columns {
  private Columns() {}

  /** Subtracts a multiple of one column from another. */
  static void subtract(int rows, double[] panel, int column, double factor, int target) {
    for (int i = 0; i < rows; i++) {
      panel[target + i] -= factor * panel[column + i];
    }
  }

  /** Subtracts from a column four adjacent ones, each times its own first entry. */
  static void subtractFour(int rows, double[] panel, int column, int stride, int target) {
    int second = column + stride;
    int third = second + stride;
    int fourth = third + stride;
    double x0 = panel[column], x1 = panel[second], x2 = panel[third], x3 = panel[fourth];
    for (int i = 0; i < rows; i++) {
      panel[target + i] -=
          (x0 * panel[column + i] + x1 * panel[second + i])
              + (x2 * panel[third + i] + x3 * panel[fourth + i]);
    }
  }
}
