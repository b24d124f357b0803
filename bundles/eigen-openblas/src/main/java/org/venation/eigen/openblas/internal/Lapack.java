package org.venation.eigen.openblas.internal;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas;
import org.venation.api.eigen.DenseKernels;

/** The call to LAPACK's symmetric eigen-decomposition by divide and conquer. */
final class Lapack {
  /** The largest size whose work space fits in a buffer. */
  static final int LARGEST = 11_000;

  static {
    if (!Natives.BLAS.load()) {
      throw new UnsatisfiedLinkError(Natives.BLAS.failure());
    }
    Loader.load(openblas.class);
  }

  private Lapack() {}

  /** As {@link DenseKernels#eigen}. */
  static boolean eigen(
      boolean vectors, int n, double[] a, int offset, int stride, double[] values) {
    for (int column = 0; column < n; column++) {
      for (int row = column; row < n; row++) {
        if (!Double.isFinite(a[offset + row + column * stride])) {
          return false;
        }
      }
    }
    Staging matrix = new Staging();
    DoubleBuffer found = new Staging().reserve(n);
    int room = 70 * n + (vectors ? 2 * n * n : 0);
    int integers = 3 + 5 * n;
    int status =
        openblas.LAPACKE_dsyevd_work(
            openblas.LAPACK_COL_MAJOR,
            (byte) (vectors ? 'V' : 'N'),
            (byte) 'L',
            n,
            matrix.put(true, n, n, a, offset, stride),
            n,
            found,
            new Staging().reserve(room),
            room,
            IntBuffer.allocate(integers),
            integers);
    found.get(0, values, 0, n);
    if (vectors) {
      matrix.get(false, n, n, a, offset, stride);
    }
    return status == 0;
  }
}
