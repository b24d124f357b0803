package org.venation.optimizer.tree.internal;

import java.util.Arrays;

/** Sorts indices by their keys without boxing. */
final class Order {
  private Order() {}

  /**
   * The indices by ascending key. Keys are 0 or more; those equal to six digits keep their order.
   */
  static int[] ascending(double[] keys) {
    long[] packed = new long[keys.length];
    for (int index = 0; index < keys.length; index++) {
      packed[index] = (Double.doubleToRawLongBits(keys[index]) & -(1L << 32)) | index;
    }
    Arrays.sort(packed);
    int[] order = new int[keys.length];
    Arrays.setAll(order, rank -> (int) packed[rank]);
    return order;
  }
}
