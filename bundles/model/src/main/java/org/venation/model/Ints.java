package org.venation.model;

import java.util.Arrays;

/** A column of whole numbers that grows as it is filled. What was never set is 0. */
final class Ints {
  private int[] values = {};
  private int size;

  int get(int index) {
    return index < size ? values[index] : 0;
  }

  void set(int index, int value) {
    if (index >= values.length) {
      values = Arrays.copyOf(values, index + index / 2 + 4);
    }
    values[index] = value;
    size = Math.max(size, index + 1);
  }

  void add(int value) {
    set(size, value);
  }

  int size() {
    return size;
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
