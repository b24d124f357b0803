package org.venation.eigen.lanczos.internal;

import java.util.List;
import java.util.SplittableRandom;

/** Operations on whole vectors. */
final class Vectors {
  private Vectors() {}

  static double[] random(int size, SplittableRandom random) {
    double[] vector = new double[size];
    for (int index = 0; index < size; index++) {
      vector[index] = random.nextDouble() - 0.5;
    }
    return vector;
  }

  /** Four sums at once, because one would wait for each addition. */
  static double dot(double[] x, double[] y) {
    double sum0 = 0, sum1 = 0, sum2 = 0, sum3 = 0;
    int index = 0;
    for (; index < x.length - 3; index += 4) {
      sum0 += x[index] * y[index];
      sum1 += x[index + 1] * y[index + 1];
      sum2 += x[index + 2] * y[index + 2];
      sum3 += x[index + 3] * y[index + 3];
    }
    for (; index < x.length; index++) {
      sum0 += x[index] * y[index];
    }
    return (sum0 + sum1) + (sum2 + sum3);
  }

  static double norm(double[] x) {
    return Math.sqrt(dot(x, x));
  }

  static double largest(double[] x) {
    double largest = 0;
    for (double value : x) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  static void scale(double factor, double[] x) {
    for (int index = 0; index < x.length; index++) {
      x[index] *= factor;
    }
  }

  /** y += factor × x. */
  static void add(double factor, double[] x, double[] y) {
    for (int index = 0; index < y.length; index++) {
      y[index] += factor * x[index];
    }
  }

  /** Removes from x its parts along orthonormal vectors, and adds them to its coordinates. */
  static void removeParts(List<double[]> basis, int first, double[] x, double[] coordinates) {
    for (int index = first; index < basis.size(); index++) {
      double part = dot(basis.get(index), x);
      add(-part, basis.get(index), x);
      coordinates[index] += part;
    }
  }
}
