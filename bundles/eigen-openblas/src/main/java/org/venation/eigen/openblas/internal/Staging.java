package org.venation.eigen.openblas.internal;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.DoubleBuffer;

/**
 * Native memory for one operand. Native code can't be given a part of a Java array, so matrices are
 * copied in and out. The memory is aligned, so that the library always takes the same path.
 */
final class Staging {
  /** The most numbers that a buffer can hold. */
  static final int CAPACITY = (Integer.MAX_VALUE - 128) / Double.BYTES;

  private DoubleBuffer buffer = DoubleBuffer.allocate(0);

  /** Room for so many numbers, with any content. */
  DoubleBuffer reserve(int size) {
    if (buffer.capacity() < size) {
      int room =
          (int) Math.min(CAPACITY, Math.max(size, Math.max(1 << 14, buffer.capacity() * 3L / 2)));
      buffer =
          ByteBuffer.allocateDirect(room * Double.BYTES + 128)
              .alignedSlice(64)
              .order(ByteOrder.nativeOrder())
              .asDoubleBuffer();
    }
    return buffer;
  }

  /** Copies a matrix in, or its lower triangle; its stride is then its number of rows. */
  DoubleBuffer put(boolean lower, int rows, int columns, double[] matrix, int offset, int stride) {
    reserve(rows * columns);
    for (int column = 0; column < columns; column++) {
      int top = lower ? column : 0;
      buffer.put(column * rows + top, matrix, offset + column * stride + top, rows - top);
    }
    return buffer;
  }

  /** Copies a matrix out, or its lower triangle. */
  void get(boolean lower, int rows, int columns, double[] matrix, int offset, int stride) {
    for (int column = 0; column < columns; column++) {
      int top = lower ? column : 0;
      buffer.get(column * rows + top, matrix, offset + column * stride + top, rows - top);
    }
  }
}
