package org.venation.numerics.internal;

import java.util.Arrays;
import org.venation.api.eigen.DenseKernels;

/** Dense kernels in plain Java. Each halves its problem, so that most work is a {@link Product}. */
public final class PlainKernels implements DenseKernels {
  private static final int SMALL = 8;

  @Override
  public String id() {
    return "java";
  }

  @Override
  public String description() {
    return "Dense kernels in plain Java.";
  }

  @Override
  public boolean repays(double flops) {
    return true;
  }

  /** Where to cut a size in two: near the middle, at a multiple of the register block. */
  static int half(int size) {
    return (size / 2 + 3) & ~3;
  }

  @Override
  public boolean cholesky(int n, double[] a, int offset, int stride) {
    if (n > SMALL) {
      return choleskyByHalves(this, n, a, offset, stride);
    }
    for (int j = 0; j < n; j++) {
      int column = offset + j * stride;
      for (int p = 0; p < j; p++) {
        int earlier = offset + p * stride;
        for (int i = j; i < n; i++) {
          a[column + i] -= a[earlier + i] * a[earlier + j];
        }
      }
      if (!(a[column + j] > 0)) {
        return false;
      }
      double root = Math.sqrt(a[column + j]);
      a[column + j] = root;
      for (int i = j + 1; i < n; i++) {
        a[column + i] /= root;
      }
    }
    return true;
  }

  /** One step of the recursive Cholesky factorisation. */
  static boolean choleskyByHalves(DenseKernels kernels, int n, double[] a, int offset, int stride) {
    int first = half(n);
    int corner = offset + first + first * stride;
    if (!kernels.cholesky(first, a, offset, stride)) {
      return false;
    }
    kernels.solveRight(true, n - first, first, a, offset, stride, a, offset + first, stride);
    kernels.rankUpdate(
        false, n - first, first, -1, a, offset + first, stride, 1, a, corner, stride);
    return kernels.cholesky(n - first, a, corner, stride);
  }

  @Override
  public void solveLeft(
      boolean transposed,
      int m,
      int n,
      double[] l,
      int lOffset,
      int lStride,
      double[] b,
      int bOffset,
      int bStride) {
    if (m <= SMALL || n == 1) {
      for (int j = 0; j < n; j++) {
        substitute(transposed, m, l, lOffset, lStride, b, bOffset + j * bStride);
      }
      return;
    }
    int first = half(m);
    int rest = m - first;
    int corner = lOffset + first + first * lStride;
    if (transposed) {
      solveLeft(true, rest, n, l, corner, lStride, b, bOffset + first, bStride);
      multiply(
          true,
          false,
          first,
          n,
          rest,
          -1,
          l,
          lOffset + first,
          lStride,
          b,
          bOffset + first,
          bStride,
          1,
          b,
          bOffset,
          bStride);
      solveLeft(true, first, n, l, lOffset, lStride, b, bOffset, bStride);
    } else {
      solveLeft(false, first, n, l, lOffset, lStride, b, bOffset, bStride);
      multiply(
          false,
          false,
          rest,
          n,
          first,
          -1,
          l,
          lOffset + first,
          lStride,
          b,
          bOffset,
          bStride,
          1,
          b,
          bOffset + first,
          bStride);
      solveLeft(false, rest, n, l, corner, lStride, b, bOffset + first, bStride);
    }
  }

  private static void substitute(
      boolean transposed, int m, double[] l, int offset, int stride, double[] b, int at) {
    for (int step = 0; step < m; step++) {
      int j = transposed ? m - 1 - step : step;
      int column = offset + j * stride;
      double value = b[at + j];
      if (transposed) {
        for (int i = j + 1; i < m; i++) {
          value -= l[column + i] * b[at + i];
        }
        value /= l[column + j];
      } else {
        value /= l[column + j];
        for (int i = j + 1; i < m; i++) {
          b[at + i] -= l[column + i] * value;
        }
      }
      b[at + j] = value;
    }
  }

  @Override
  public void solveRight(
      boolean transposed,
      int m,
      int n,
      double[] l,
      int lOffset,
      int lStride,
      double[] b,
      int bOffset,
      int bStride) {
    if (n <= SMALL) {
      substituteColumns(transposed, m, n, l, lOffset, lStride, b, bOffset, bStride);
      return;
    }
    int first = half(n);
    int rest = n - first;
    int corner = lOffset + first + first * lStride;
    int later = bOffset + first * bStride;
    if (transposed) {
      solveRight(true, m, first, l, lOffset, lStride, b, bOffset, bStride);
      multiply(
          false,
          true,
          m,
          rest,
          first,
          -1,
          b,
          bOffset,
          bStride,
          l,
          lOffset + first,
          lStride,
          1,
          b,
          later,
          bStride);
      solveRight(true, m, rest, l, corner, lStride, b, later, bStride);
    } else {
      solveRight(false, m, rest, l, corner, lStride, b, later, bStride);
      multiply(
          false,
          false,
          m,
          first,
          rest,
          -1,
          b,
          later,
          bStride,
          l,
          lOffset + first,
          lStride,
          1,
          b,
          bOffset,
          bStride);
      solveRight(false, m, first, l, lOffset, lStride, b, bOffset, bStride);
    }
  }

  private static void substituteColumns(
      boolean transposed,
      int m,
      int n,
      double[] l,
      int lOffset,
      int lStride,
      double[] b,
      int bOffset,
      int bStride) {
    for (int step = 0; step < n; step++) {
      int j = transposed ? step : n - 1 - step;
      int column = bOffset + j * bStride;
      for (int p = transposed ? 0 : j + 1; p < (transposed ? j : n); p++) {
        double factor = l[lOffset + Math.max(j, p) + Math.min(j, p) * lStride];
        int known = bOffset + p * bStride;
        for (int i = 0; i < m; i++) {
          b[column + i] -= factor * b[known + i];
        }
      }
      scale(1 / l[lOffset + j + j * lStride], b, column, column + m);
    }
  }

  @Override
  public void multiply(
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
    for (int j = 0; j < n && m > 0 && beta != 1; j++) {
      scale(beta, c, cOffset + j * cStride, cOffset + j * cStride + m);
    }
    Product.add(
        false,
        m,
        n,
        k,
        alpha,
        a,
        aOffset,
        transposeA ? aStride : 1,
        transposeA ? 1 : aStride,
        b,
        bOffset,
        transposeB ? 1 : bStride,
        transposeB ? bStride : 1,
        c,
        cOffset,
        cStride);
  }

  @Override
  public void rankUpdate(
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
    for (int j = 0; j < n && beta != 1; j++) {
      scale(beta, c, cOffset + j * cStride + j, cOffset + j * cStride + n);
    }
    int row = transposed ? aStride : 1;
    int depth = transposed ? 1 : aStride;
    Product.add(
        true, n, n, k, alpha, a, aOffset, row, depth, a, aOffset, row, depth, c, cOffset, cStride);
  }

  private static void scale(double factor, double[] values, int from, int to) {
    if (factor == 0) {
      Arrays.fill(values, from, to, 0);
      return;
    }
    for (int at = from; at < to; at++) {
      values[at] *= factor;
    }
  }

  @Override
  public boolean eigen(
      boolean vectors, int n, double[] a, int offset, int stride, double[] values) {
    return SymmetricEigen.decompose(vectors, n, a, offset, stride, values);
  }
}
