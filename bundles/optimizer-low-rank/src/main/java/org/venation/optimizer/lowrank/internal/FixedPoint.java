package org.venation.optimizer.lowrank.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Finds x = Φ(x) for a nearly affine map, by Anderson's mixing: the next x combines the values so
 * far with the weights that make the same combination of their residuals smallest.
 */
final class FixedPoint {
  private final double[] weights;

  /** Orthonormal combinations of the differences of the weighted residuals. */
  private final List<double[]> residualSteps = new ArrayList<>();

  /** The same combinations of the differences of the values. */
  private final List<double[]> valueSteps = new ArrayList<>();

  private double[] lastResidual = new double[0];
  private double[] lastValue = new double[0];
  private double error;

  /** A search in which a residual's norm is that of its entries times these weights. */
  FixedPoint(double[] weights) {
    this.weights = weights;
  }

  /** The norm of the last residual Φ(x) − x. */
  double error() {
    return error;
  }

  /** Takes a point and its value under the map, and overwrites the point with a better one. */
  void improve(double[] point, double[] value) {
    double[] residual = new double[point.length];
    for (int index = 0; index < residual.length; index++) {
      residual[index] = weights[index] * (value[index] - point[index]);
    }
    error = Math.sqrt(Vectors.dot(residual, residual));
    if (lastValue.length > 0) {
      Vectors.add(-1, residual, lastResidual);
      Vectors.add(-1, value, lastValue);
      remember(lastResidual, lastValue);
    }
    lastResidual = residual;
    lastValue = value.clone();
    Vectors.copy(value, point);
    for (int index = 0; index < valueSteps.size(); index++) {
      Vectors.add(-Vectors.dot(residualSteps.get(index), residual), valueSteps.get(index), point);
    }
  }

  private void remember(double[] residualStep, double[] valueStep) {
    double before = Math.sqrt(Vectors.dot(residualStep, residualStep));
    for (int index = 0; index < valueSteps.size(); index++) {
      double overlap = Vectors.dot(residualSteps.get(index), residualStep);
      Vectors.add(-overlap, residualSteps.get(index), residualStep);
      Vectors.add(-overlap, valueSteps.get(index), valueStep);
    }
    double norm = Math.sqrt(Vectors.dot(residualStep, residualStep));
    if (norm > 1e-6 * before) {
      residualSteps.add(Vectors.times(1 / norm, residualStep));
      valueSteps.add(Vectors.times(1 / norm, valueStep));
    }
  }
}
