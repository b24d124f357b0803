package org.venation.optimizer.constrained.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.venation.numerics.Kernels;

/** Operations on vectors over the nodes. */
final class Columns {
  private Columns() {}

  static double dot(double[] left, double[] right) {
    double sum = 0;
    for (int node = 0; node < left.length; node++) {
      sum += left[node] * right[node];
    }
    return sum;
  }

  static void scale(double[] column, double factor) {
    for (int node = 0; node < column.length; node++) {
      column[node] *= factor;
    }
  }

  private static void add(double[] sum, double factor, double[] term) {
    for (int node = 0; node < sum.length; node++) {
      sum[node] += factor * term[node];
    }
  }

  static void centre(double[] column) {
    double sum = 0;
    for (double entry : column) {
      sum += entry;
    }
    double mean = sum / column.length;
    for (int node = 0; node < column.length; node++) {
      column[node] -= mean;
    }
  }

  /**
   * Makes a column a unit vector orthogonal to the constants and to the orthonormal columns before
   * it. If nothing is left of it, a random one takes its place.
   *
   * @return the norm of what was left
   */
  static double orthonormalise(double[][] columns, int index, SplittableRandom random) {
    double[] column = columns[index];
    double before = dot(column, column);
    for (int pass = 0; pass < 2; pass++) {
      centre(column);
      for (int earlier = 0; earlier < index; earlier++) {
        add(column, -dot(column, columns[earlier]), columns[earlier]);
      }
    }
    double after = dot(column, column);
    if (!(after > 1e-24 * before)) {
      Arrays.setAll(column, node -> random.nextDouble(-1, 1));
      orthonormalise(columns, index, random);
      return 0;
    }
    scale(column, 1 / Math.sqrt(after));
    return Math.sqrt(after);
  }

  /** Orthogonal columns with the same sum of outer products, the longest first. */
  static double[][] principalAxes(double[][] columns) {
    int count = columns.length;
    double[] gram = new double[count * count];
    for (int column = 0; column < count; column++) {
      for (int row = column; row < count; row++) {
        gram[column * count + row] = dot(columns[column], columns[row]);
      }
    }
    if (!Kernels.plain().eigen(true, count, gram, 0, count, new double[count])) {
      return columns;
    }
    double[][] axes = new double[count][columns[0].length];
    for (int axis = 0; axis < count; axis++) {
      for (int column = 0; column < count; column++) {
        add(axes[axis], gram[(count - 1 - axis) * count + column], columns[column]);
      }
    }
    return axes;
  }
}
