package org.venation.numerics.internal;

import java.util.Arrays;

/**
 * Lends arrays, so that a repeated factorisation allocates nothing. Sizes go up in steps of 1.5 or
 * 1.33.
 */
final class BufferPool {
  private final double[][][] shelves = new double[64][][];
  private final int[] stock = new int[64];

  private static int shelf(int size) {
    int rest = Math.max(size, 64) - 1;
    int bit = 31 - Integer.numberOfLeadingZeros(rest);
    return 2 * bit + ((rest >> (bit - 1)) & 1);
  }

  /** An array of at least a size, with any content. */
  synchronized double[] take(int size) {
    int shelf = shelf(size);
    for (int larger = shelf; larger < Math.min(shelf + 3, stock.length); larger++) {
      if (stock[larger] > 0) {
        return shelves[larger][--stock[larger]];
      }
    }
    return new double[(int) Math.min(Integer.MAX_VALUE - 8, (3L + shelf % 2) << (shelf / 2 - 1))];
  }

  synchronized void giveBack(double[] buffer) {
    int shelf = shelf(buffer.length);
    if (shelves[shelf] == null) {
      shelves[shelf] = new double[8][];
    } else if (stock[shelf] == shelves[shelf].length) {
      shelves[shelf] = Arrays.copyOf(shelves[shelf], 2 * stock[shelf]);
    }
    shelves[shelf][stock[shelf]++] = buffer;
  }
}
