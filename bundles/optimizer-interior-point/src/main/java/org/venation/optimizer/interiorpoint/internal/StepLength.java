package org.venation.optimizer.interiorpoint.internal;

import java.util.SplittableRandom;

/** How far a step D can go from a positive definite L Lᵀ: Lanczos' method on L⁻¹ D L⁻ᵀ. */
final class StepLength {
  private static final int LEAST_STEPS = 6;
  private static final int MOST_STEPS = 60;

  private StepLength() {}

  /** The length, a little too long if anything; lengths far above 1 are rough. */
  static double of(Dense.Factor factor, double[][] step, double accuracy) {
    int size = step.length;
    double[] diagonal = new double[MOST_STEPS];
    double[] beside = new double[MOST_STEPS + 1];
    double[] previous = new double[size];
    double[] current = start(size);
    double lowest = 0;
    int settled = 0;
    for (int count = 1; count <= Math.min(size, MOST_STEPS); count++) {
      double[] next = apply(factor, step, current);
      diagonal[count - 1] = Vectors.dot(next, current);
      Vectors.add(next, -diagonal[count - 1], current);
      Vectors.add(next, -beside[count - 1], previous);
      beside[count] = Math.sqrt(Vectors.dot(next, next));
      double estimate = lowestEigenvalue(diagonal, beside, count);
      double scale = Math.max(1, -estimate);
      settled = Math.abs(estimate - lowest) <= accuracy * scale ? settled + 1 : 0;
      lowest = estimate;
      if ((settled >= 2 && count >= LEAST_STEPS) || !(beside[count] > 1e-9 * scale)) {
        break;
      }
      previous = current;
      current = Vectors.times(1 / beside[count], next);
    }
    return lowest < 0 ? -1 / lowest : Double.POSITIVE_INFINITY;
  }

  private static double[] start(int size) {
    SplittableRandom random = new SplittableRandom(size);
    double[] vector = new double[size];
    for (int index = 0; index < size; index++) {
      vector[index] = random.nextBoolean() ? random.nextDouble(0.5, 1) : -random.nextDouble(0.5, 1);
    }
    return Vectors.times(1 / Math.sqrt(Vectors.dot(vector, vector)), vector);
  }

  private static double[] apply(Dense.Factor factor, double[][] step, double[] vector) {
    double[] inner = vector.clone();
    factor.solveUpper(inner);
    double[] product = new double[vector.length];
    for (int column = 0; column < step.length; column++) {
      Vectors.add(product, inner[column], step[column]);
    }
    factor.solveLower(product);
    return product;
  }

  /** Bisection on a tridiagonal matrix; 0 if no eigenvalue is negative. */
  private static double lowestEigenvalue(double[] diagonal, double[] beside, int count) {
    double low = 0;
    double high = 0;
    for (int index = 0; index < count; index++) {
      low = Math.min(low, diagonal[index] - beside[index] - beside[index + 1]);
    }
    for (int round = 0; round < 100 && high - low > 1e-5 * Math.max(1, -high); round++) {
      double middle = (low + high) / 2;
      double pivot = 1;
      for (int index = 0; index < count && pivot > 0; index++) {
        pivot = diagonal[index] - middle - beside[index] * beside[index] / pivot;
      }
      if (pivot > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
