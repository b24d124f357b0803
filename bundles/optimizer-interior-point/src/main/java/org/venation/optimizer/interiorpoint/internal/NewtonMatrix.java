package org.venation.optimizer.interiorpoint.internal;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The one large matrix of the method: assembled column by column, and factored in place. */
final class NewtonMatrix {
  private static final int COLUMNS_A_TASK = 256;
  private static final double LEAST_SHIFT = 1e-15;
  private static final double MOST_SHIFT = 1e-7;

  private final Dense dense;
  private final int size;
  private final double[] entries;
  private double shift;

  /** A symmetric matrix over the edges. */
  interface Columns {
    /** Writes an edge's column into {@code out}, from the diagonal down. */
    void write(int edge, double[] out);
  }

  /** The entrywise product of two matrices. */
  record Term(Columns left, Columns right) {}

  NewtonMatrix(Dense dense, int size) {
    this.dense = dense;
    this.size = size;
    entries = new double[size * size];
  }

  /**
   * Factors a sum of terms. Where ties among designs make it singular to rounding, its diagonal is
   * raised by the least share that lets the factorisation pass.
   *
   * @param border the last row, or empty if there is a row for each edge only
   * @return null if no small shift helps, or the run is cancelled
   */
  Dense.@Nullable Factor factor(List<Term> terms, double[] diagonal, double[] border) {
    int edges = diagonal.length;
    for (; shift <= MOST_SHIFT && !dense.cancelled(); shift = Math.max(LEAST_SHIFT, 8 * shift)) {
      dense.inParallel(
          (edges + COLUMNS_A_TASK - 1) / COLUMNS_A_TASK,
          (double) edges * edges * 40,
          task -> assemble(terms, diagonal, task * COLUMNS_A_TASK));
      for (int column = 0; column < border.length; column++) {
        entries[column * size + edges] = border[column];
      }
      for (int column = 0; column < size; column++) {
        entries[column * size + column] *= 1 + shift;
      }
      Dense.Factor factor = dense.factorInPlace(size, entries);
      if (factor != null) {
        return factor;
      }
    }
    return null;
  }

  private void assemble(List<Term> terms, double[] diagonal, int first) {
    int edges = diagonal.length;
    double[] column = new double[edges];
    double[] left = new double[edges];
    double[] right = new double[edges];
    for (int edge = first; edge < Math.min(edges, first + COLUMNS_A_TASK); edge++) {
      Arrays.fill(column, edge, edges, 0);
      column[edge] = diagonal[edge];
      for (Term term : terms) {
        term.left.write(edge, left);
        term.right.write(edge, right);
        addProducts(column, left, right, edge);
      }
      System.arraycopy(column, edge, entries, edge * size + edge, edges - edge);
    }
  }

  private static void addProducts(double[] sum, double[] left, double[] right, int first) {
    for (int row = first; row < sum.length; row++) {
      sum[row] += left[row] * right[row];
    }
  }
}
