package org.venation.numerics.internal;

/**
 * The layout of a finished panel, and the substitutions on it. The columns are taken four at a
 * time, and each such strip is stored by rows from its diagonal down. A solve is bound by memory,
 * and this way it reads the factor as one unbroken stream, forward and then backward.
 */
final class Strips {
  static final int WIDTH = 4;

  private Strips() {}

  /** The size of the strips of a panel's first columns, or of all. */
  static long size(int columns, int height) {
    long full = columns / WIDTH;
    return WIDTH * full * (height - 2 * (full - 1)) + (columns % WIDTH) * (height - WIDTH * full);
  }

  /** The distance between the entries of column j in a panel of some width: its strip's width. */
  static int step(int width, int j) {
    return Math.min(WIDTH, width - (j - j % WIDTH));
  }

  /** Where in its panel column j's entry in the front's first row would lie. */
  static int columnStart(int j, int height, int step) {
    int top = j - j % WIDTH;
    return (int) size(top, height) - top * step + (j - top);
  }

  /** Rearranges a column-major panel in place, with room for one strip as scratch. */
  static void pack(double[] panel, int offset, int width, int height, double[] scratch) {
    int to = offset;
    for (int j = 0; j < width && width > 1; j += WIDTH) {
      int columns = Math.min(WIDTH, width - j);
      int rows = height - j;
      for (int column = 0; column < columns; column++) {
        int from = offset + (j + column) * height + j;
        for (int i = 0; i < rows; i++) {
          scratch[i * columns + column] = panel[from + i];
        }
      }
      System.arraycopy(scratch, 0, panel, to, rows * columns);
      to += rows * columns;
    }
  }

  /** Solves for a panel's own unknowns, which lead x, and subtracts their share from the rest. */
  static void forward(double[] panel, int offset, int width, int height, double[] x) {
    int at = offset;
    int j = 0;
    for (; j + WIDTH <= width; j += WIDTH) {
      forwardFour(panel, at, j, height, x);
      at += WIDTH * (height - j);
    }
    switch (width - j) {
      case 1 -> forwardOne(panel, at, j, height, x);
      case 2 -> forwardTwo(panel, at, j, height, x);
      case 3 -> forwardThree(panel, at, j, height, x);
      default -> {}
    }
  }

  /** Solves the transposed system for a panel's own unknowns, given the rest of x. */
  static void backward(double[] panel, int offset, int width, int height, double[] x) {
    int j = width - width % WIDTH;
    int at = offset + (int) size(j, height);
    switch (width - j) {
      case 1 -> backwardOne(panel, at, j, height, x);
      case 2 -> backwardTwo(panel, at, j, height, x);
      case 3 -> backwardThree(panel, at, j, height, x);
      default -> {}
    }
    for (j -= WIDTH; j >= 0; j -= WIDTH) {
      at -= WIDTH * (height - j);
      backwardFour(panel, at, j, height, x);
    }
  }

  private static void forwardOne(double[] l, int at, int j, int height, double[] x) {
    double x0 = x[j] * l[at];
    x[j] = x0;
    int base = at - j;
    for (int i = j + 1; i < height; i++) {
      x[i] -= x0 * l[base + i];
    }
  }

  private static void forwardTwo(double[] l, int at, int j, int height, double[] x) {
    double x0 = x[j] * l[at];
    double x1 = (x[j + 1] - x0 * l[at + 2]) * l[at + 3];
    x[j] = x0;
    x[j + 1] = x1;
    int base = at - 2 * j;
    for (int i = j + 2; i < height; i++) {
      x[i] -= x0 * l[base + 2 * i] + x1 * l[base + 2 * i + 1];
    }
  }

  private static void forwardThree(double[] l, int at, int j, int height, double[] x) {
    double x0 = x[j] * l[at];
    double x1 = (x[j + 1] - x0 * l[at + 3]) * l[at + 4];
    double x2 = (x[j + 2] - x0 * l[at + 6] - x1 * l[at + 7]) * l[at + 8];
    x[j] = x0;
    x[j + 1] = x1;
    x[j + 2] = x2;
    int base = at - 3 * j;
    for (int i = j + 3; i < height; i++) {
      int row = base + 3 * i;
      x[i] -= x0 * l[row] + x1 * l[row + 1] + x2 * l[row + 2];
    }
  }

  private static void forwardFour(double[] l, int at, int j, int height, double[] x) {
    double x0 = x[j] * l[at];
    double x1 = (x[j + 1] - x0 * l[at + 4]) * l[at + 5];
    double x2 = (x[j + 2] - x0 * l[at + 8] - x1 * l[at + 9]) * l[at + 10];
    double x3 = (x[j + 3] - x0 * l[at + 12] - x1 * l[at + 13] - x2 * l[at + 14]) * l[at + 15];
    x[j] = x0;
    x[j + 1] = x1;
    x[j + 2] = x2;
    x[j + 3] = x3;
    int base = at - 4 * j;
    for (int i = j + 4; i < height; i++) {
      int row = base + 4 * i;
      x[i] -= (x0 * l[row] + x1 * l[row + 1]) + (x2 * l[row + 2] + x3 * l[row + 3]);
    }
  }

  private static void backwardOne(double[] l, int at, int j, int height, double[] x) {
    double x0 = x[j];
    int base = at - j;
    for (int i = height - 1; i > j; i--) {
      x0 -= l[base + i] * x[i];
    }
    x[j] = x0 * l[at];
  }

  private static void backwardTwo(double[] l, int at, int j, int height, double[] x) {
    double x0 = x[j], x1 = x[j + 1];
    int base = at - 2 * j;
    for (int i = height - 1; i > j + 1; i--) {
      x0 -= l[base + 2 * i] * x[i];
      x1 -= l[base + 2 * i + 1] * x[i];
    }
    x1 *= l[at + 3];
    x[j] = (x0 - x1 * l[at + 2]) * l[at];
    x[j + 1] = x1;
  }

  private static void backwardThree(double[] l, int at, int j, int height, double[] x) {
    double x0 = x[j], x1 = x[j + 1], x2 = x[j + 2];
    int base = at - 3 * j;
    for (int i = height - 1; i > j + 2; i--) {
      int row = base + 3 * i;
      x0 -= l[row] * x[i];
      x1 -= l[row + 1] * x[i];
      x2 -= l[row + 2] * x[i];
    }
    x2 *= l[at + 8];
    x1 = (x1 - x2 * l[at + 7]) * l[at + 4];
    x[j] = (x0 - x2 * l[at + 6] - x1 * l[at + 3]) * l[at];
    x[j + 1] = x1;
    x[j + 2] = x2;
  }

  private static void backwardFour(double[] l, int at, int j, int height, double[] x) {
    double x0 = x[j], x1 = x[j + 1], x2 = x[j + 2], x3 = x[j + 3];
    int base = at - 4 * j;
    for (int i = height - 1; i > j + 3; i--) {
      int row = base + 4 * i;
      x0 -= l[row] * x[i];
      x1 -= l[row + 1] * x[i];
      x2 -= l[row + 2] * x[i];
      x3 -= l[row + 3] * x[i];
    }
    x3 *= l[at + 15];
    x2 = (x2 - x3 * l[at + 14]) * l[at + 10];
    x1 = (x1 - x3 * l[at + 13] - x2 * l[at + 9]) * l[at + 5];
    x[j] = (x0 - x3 * l[at + 12] - x2 * l[at + 8] - x1 * l[at + 4]) * l[at];
    x[j + 1] = x1;
    x[j + 2] = x2;
    x[j + 3] = x3;
  }
}
