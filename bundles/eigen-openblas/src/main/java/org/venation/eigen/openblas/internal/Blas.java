package org.venation.eigen.openblas.internal;

import java.nio.DoubleBuffer;
import org.bytedeco.javacpp.Loader;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.venation.api.eigen.DenseKernels;

/**
 * The calls to BLAS, with the operands of {@link DenseKernels}. One thread uses an instance at a
 * time.
 */
final class Blas {
  private static final int COLUMN_MAJOR = openblas_nolapack.CblasColMajor;
  private static final int LOWER = openblas_nolapack.CblasLower;

  static {
    Loader.load(openblas_nolapack.class);
    // Callers bring their own threads, and the library's would change the order of sums.
    openblas_nolapack.blas_set_num_threads(1);
  }

  private final Staging first = new Staging();
  private final Staging second = new Staging();
  private final Staging result = new Staging();

  private static int operation(boolean transposed) {
    return transposed ? openblas_nolapack.CblasTrans : openblas_nolapack.CblasNoTrans;
  }

  void multiply(
      boolean transposeA,
      boolean transposeB,
      int m,
      int n,
      int k,
      double alpha,
      double[] a,
      int aOffset,
      int aStride,
      double[] b,
      int bOffset,
      int bStride,
      double beta,
      double[] c,
      int cOffset,
      int cStride) {
    int aRows = transposeA ? k : m;
    int bRows = transposeB ? n : k;
    DoubleBuffer left = first.put(false, aRows, transposeA ? m : k, a, aOffset, aStride);
    DoubleBuffer right = second.put(false, bRows, transposeB ? k : n, b, bOffset, bStride);
    DoubleBuffer sum =
        beta == 0 ? result.reserve(m * n) : result.put(false, m, n, c, cOffset, cStride);
    openblas_nolapack.cblas_dgemm(
        COLUMN_MAJOR,
        operation(transposeA),
        operation(transposeB),
        m,
        n,
        k,
        alpha,
        left,
        aRows,
        right,
        bRows,
        beta,
        sum,
        m);
    result.get(false, m, n, c, cOffset, cStride);
  }

  void rankUpdate(
      boolean transposed,
      int n,
      int k,
      double alpha,
      double[] a,
      int aOffset,
      int aStride,
      double beta,
      double[] c,
      int cOffset,
      int cStride) {
    int rows = transposed ? k : n;
    DoubleBuffer factor = first.put(false, rows, transposed ? n : k, a, aOffset, aStride);
    DoubleBuffer sum =
        beta == 0 ? result.reserve(n * n) : result.put(true, n, n, c, cOffset, cStride);
    openblas_nolapack.cblas_dsyrk(
        COLUMN_MAJOR, LOWER, operation(transposed), n, k, alpha, factor, rows, beta, sum, n);
    result.get(true, n, n, c, cOffset, cStride);
  }

  void solve(
      boolean left,
      boolean transposed,
      int m,
      int n,
      double[] l,
      int lOffset,
      int lStride,
      double[] b,
      int bOffset,
      int bStride) {
    int size = left ? m : n;
    openblas_nolapack.cblas_dtrsm(
        COLUMN_MAJOR,
        left ? openblas_nolapack.CblasLeft : openblas_nolapack.CblasRight,
        LOWER,
        operation(transposed),
        openblas_nolapack.CblasNonUnit,
        m,
        n,
        1,
        first.put(true, size, size, l, lOffset, lStride),
        size,
        result.put(false, m, n, b, bOffset, bStride),
        m);
    result.get(false, m, n, b, bOffset, bStride);
  }
}
