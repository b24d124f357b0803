package org.venation.numerics.internal;

import java.util.Arrays;

/**
 * The matrix product behind all plain kernels. The operands are packed into strips four wide, so
 * that a 4 × 4 block of the result stays in registers and the inner loop has no bounds checks.
 */
final class Product {
  private static final int DEPTH = 128;
  private static final int SPAN = 128;

  /** Arrays only, so that a pooled thread does not keep this bundle's classes alive. */
  private static final ThreadLocal<double[][]> STRIPS = new ThreadLocal<>();

  private Product() {}

  /**
   * C += α A Bᵀ, where entry (i, p) of A is {@code a[aOffset + i * aRow + p * aDepth]}, and
   * likewise for B.
   *
   * @param lower whether to leave the entries above C's diagonal alone
   */
  static void add(
      boolean lower,
      int m,
      int n,
      int k,
      double alpha,
      double[] a,
      int aOffset,
      int aRow,
      int aDepth,
      double[] b,
      int bOffset,
      int bRow,
      int bDepth,
      double[] c,
      int cOffset,
      int cStride) {
    double[][] strips = strips();
    for (int p = 0; p < k; p += DEPTH) {
      int depth = Math.min(DEPTH, k - p);
      for (int top = 0; top < m; top += SPAN) {
        int rows = Math.min(SPAN, m - top);
        for (int i = 0; i < rows; i += 4) {
          pack(
              Math.min(4, rows - i),
              depth,
              1,
              a,
              aOffset + (top + i) * aRow + p * aDepth,
              aRow,
              aDepth,
              strips[2 + i / 4]);
        }
        int columns = lower ? Math.min(n, top + rows) : n;
        for (int j = 0; j < columns; j += 4) {
          int width = Math.min(4, columns - j);
          pack(width, depth, alpha, b, bOffset + j * bRow + p * bDepth, bRow, bDepth, strips[0]);
          for (int i = lower ? Math.max(0, j - top) : 0; i < rows; i += 4) {
            int at = cOffset + top + i + j * cStride;
            boolean diagonal = lower && top + i == j;
            if (width == 4 && i + 4 <= rows && !diagonal) {
              block(depth, strips[2 + i / 4], strips[0], c, at, cStride);
            } else {
              Arrays.fill(strips[1], 0, 16, 0);
              block(depth, strips[2 + i / 4], strips[0], strips[1], 0, 4);
              addPart(diagonal, Math.min(4, rows - i), width, strips[1], c, at, cStride);
            }
          }
        }
      }
    }
  }

  private static double[][] strips() {
    double[][] strips = STRIPS.get();
    if (strips == null) {
      strips = new double[2 + SPAN / 4][4 * DEPTH];
      STRIPS.set(strips);
    }
    return strips;
  }

  /** Rows past the last repeat it; their products are never stored. */
  private static void pack(
      int rows,
      int depth,
      double factor,
      double[] from,
      int offset,
      int rowStep,
      int depthStep,
      double[] strip) {
    int second = Math.min(1, rows - 1) * rowStep;
    int third = Math.min(2, rows - 1) * rowStep;
    int fourth = (rows - 1) * rowStep;
    for (int p = 0, at = offset; p < 4 * depth; p += 4, at += depthStep) {
      strip[p] = factor * from[at];
      strip[p + 1] = factor * from[at + second];
      strip[p + 2] = factor * from[at + third];
      strip[p + 3] = factor * from[at + fourth];
    }
  }

  private static void addPart(
      boolean lower, int rows, int columns, double[] block, double[] c, int at, int stride) {
    for (int j = 0; j < columns; j++) {
      for (int i = lower ? j : 0; i < rows; i++) {
        c[at + i + j * stride] += block[i + 4 * j];
      }
    }
  }

  private static void block(int depth, double[] a, double[] b, double[] c, int at, int stride) {
    double c00 = 0, c10 = 0, c20 = 0, c30 = 0, c01 = 0, c11 = 0, c21 = 0, c31 = 0;
    double c02 = 0, c12 = 0, c22 = 0, c32 = 0, c03 = 0, c13 = 0, c23 = 0, c33 = 0;
    for (int p = 0; p < 4 * depth; p += 4) {
      double a0 = a[p], a1 = a[p + 1], a2 = a[p + 2], a3 = a[p + 3];
      double factor = b[p];
      c00 += a0 * factor;
      c10 += a1 * factor;
      c20 += a2 * factor;
      c30 += a3 * factor;
      factor = b[p + 1];
      c01 += a0 * factor;
      c11 += a1 * factor;
      c21 += a2 * factor;
      c31 += a3 * factor;
      factor = b[p + 2];
      c02 += a0 * factor;
      c12 += a1 * factor;
      c22 += a2 * factor;
      c32 += a3 * factor;
      factor = b[p + 3];
      c03 += a0 * factor;
      c13 += a1 * factor;
      c23 += a2 * factor;
      c33 += a3 * factor;
    }
    addColumn(c, at, c00, c10, c20, c30);
    addColumn(c, at + stride, c01, c11, c21, c31);
    addColumn(c, at + 2 * stride, c02, c12, c22, c32);
    addColumn(c, at + 3 * stride, c03, c13, c23, c33);
  }

  private static void addColumn(double[] c, int at, double c0, double c1, double c2, double c3) {
    c[at] += c0;
    c[at + 1] += c1;
    c[at + 2] += c2;
    c[at + 3] += c3;
  }
}
