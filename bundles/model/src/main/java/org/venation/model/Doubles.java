package org.venation.model;

import java.util.Arrays;

/** A column of numbers that grows as it is filled. What was never set is NaN. */
final class Doubles {
  private double[] values = {};

  double get(int index) {
    return index < values.length ? values[index] : Double.NaN;
  }

  boolean has(int index) {
    return !Double.isNaN(get(index));
  }

  void set(int index, double value) {
    if (index >= values.length) {
      int old = values.length;
      values = Arrays.copyOf(values, index + index / 2 + 4);
      Arrays.fill(values, old, values.length, Double.NaN);
    }
    values[index] = value;
  }

  boolean isEmpty() {
    return values.length == 0;
  }

  double[] select(int[] indices) {
    double[] selected = new double[indices.length];
    Arrays.setAll(selected, index -> get(indices[index]));
    return selected;
  }
}
