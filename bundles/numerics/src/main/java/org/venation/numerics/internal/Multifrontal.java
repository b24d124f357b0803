package org.venation.numerics.internal;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.venation.api.eigen.DenseKernels;
import org.venation.numerics.Workers;

/**
 * The multifrontal Cholesky factorisation. A supernode's panel receives the matrix's entries and
 * its children's updates, is factored, and leaves one dense update for its parent. Subclasses say
 * what the entries and the pivots are.
 */
abstract class Multifrontal {
  /** Panels up to this wide are factored column by column. */
  private static final int NARROW = 12;

  /** Updates from up to this many columns are not worth a call to the kernels. */
  private static final int THIN = 4;

  private static final double[] NONE = {};

  final Panels panels;
  final Supernodes shape;
  private final DenseKernels alone;
  private final DenseKernels together;
  private final BufferPool pool = new BufferPool();
  private final double[][] updates;
  private final int[][] places;

  Multifrontal(Panels panels, DenseKernels kernels) {
    this.panels = panels;
    shape = panels.shape;
    alone = new TiledKernels(kernels, 1);
    together = new TiledKernels(kernels, panels.threads);
    updates = new double[shape.count()][];
    places = new int[shape.schedule.taskCount()][];
    for (int task = 0; task < places.length; task++) {
      places[task] = new int[shape.schedule.fronts[task] * panels.block];
    }
  }

  /** Adds the matrix's entries to a panel of zeros. */
  abstract void assemble(int supernode, double[] panel, int offset, int height);

  /**
   * The pivot of a column that has had all its updates; 0 pins its unknown.
   *
   * @param at the place of the diagonal entry
   * @param rows the column's length from there
   */
  abstract double pivot(int unknown, double[] panel, int at, int rows);

  /** Factors the matrix, unless it is cancelled first. */
  final boolean run(BooleanSupplier cancelled) {
    AtomicBoolean stopped = new AtomicBoolean();
    for (int[] stage : shape.schedule.stages) {
      boolean many = stage.length >= 2 * panels.threads;
      Workers.run(
          many ? panels.threads : 1,
          stage.length,
          index -> {
            if (stopped.get() || cancelled.getAsBoolean()) {
              stopped.set(true);
            } else {
              runTask(stage[index], many ? alone : together);
            }
          });
    }
    return !stopped.get();
  }

  private void runTask(int task, DenseKernels kernels) {
    double[] panel = panels.values[task];
    double[] scratch = pool.take(Strips.WIDTH * places[task].length);
    for (int supernode = shape.schedule.first[task];
        supernode < shape.schedule.first[task + 1];
        supernode++) {
      eliminate(supernode, panel, places[task], kernels);
      int width = shape.width(supernode) * panels.block;
      Strips.pack(
          panel,
          panels.offsets[supernode],
          width,
          width + shape.below(supernode) * panels.block,
          scratch);
    }
    pool.giveBack(scratch);
  }

  private void eliminate(int supernode, double[] panel, int[] place, DenseKernels kernels) {
    int offset = panels.offsets[supernode];
    int width = shape.width(supernode) * panels.block;
    int below = shape.below(supernode) * panels.block;
    int height = width + below;
    Arrays.fill(panel, offset, offset + width * height, 0);
    assemble(supernode, panel, offset, height);
    for (int child = shape.firstChild[supernode]; child >= 0; child = shape.nextSibling[child]) {
      int size = locate(child, place);
      for (int j = 0; j < size && place[j] < width; j++) {
        scatter(updates[child], j * size, j, size, place, panel, offset + place[j] * height);
      }
    }
    factorPanel(
        shape.first[supernode] * panels.block, height, width, panel, offset, height, kernels);
    double[] update = below == 0 ? NONE : pool.take(below * below);
    if (width <= THIN) {
      thinUpdate(below, width, panel, offset + width, height, update);
    } else {
      kernels.rankUpdate(
          false, below, width, -1, panel, offset + width, height, 0, update, 0, below);
    }
    for (int child = shape.firstChild[supernode]; child >= 0; child = shape.nextSibling[child]) {
      int size = locate(child, place);
      for (int j = size - 1; j >= 0 && place[j] >= width; j--) {
        scatter(
            updates[child], j * size, j, size, place, update, (place[j] - width) * below - width);
      }
      pool.giveBack(updates[child]);
    }
    updates[supernode] = update;
  }

  /** Finds the place of each row of a child's update in the parent's front. */
  private int locate(int child, int[] place) {
    int block = panels.block;
    int size = 0;
    for (int at = shape.rowStart[child]; at < shape.rowStart[child + 1]; at++) {
      for (int part = 0; part < block; part++) {
        place[size++] = shape.inParent[at] * block + part;
      }
    }
    return size;
  }

  private static void scatter(
      double[] from, int column, int first, int end, int[] place, double[] to, int offset) {
    for (int i = first; i < end; i++) {
      to[offset + place[i]] += from[column + i];
    }
  }

  private static void thinUpdate(
      int size, int width, double[] panel, int offset, int stride, double[] update) {
    // Columns past the last repeat it, with a factor of 0.
    int second = offset + Math.min(1, width - 1) * stride;
    int third = offset + Math.min(2, width - 1) * stride;
    int fourth = offset + (width - 1) * stride;
    for (int j = 0; j < size; j++) {
      double x0 = -panel[offset + j];
      double x1 = width > 1 ? -panel[second + j] : 0;
      double x2 = width > 2 ? -panel[third + j] : 0;
      double x3 = width > 3 ? -panel[fourth + j] : 0;
      int column = j * size;
      for (int i = j; i < size; i++) {
        update[column + i] =
            (x0 * panel[offset + i] + x1 * panel[second + i])
                + (x2 * panel[third + i] + x3 * panel[fourth + i]);
      }
    }
  }

  /** Factors by halves, with whole columns at the bottom, because a pivot may need its column. */
  private void factorPanel(
      int unknown,
      int rows,
      int columns,
      double[] panel,
      int offset,
      int stride,
      DenseKernels kernels) {
    if (columns <= NARROW) {
      for (int j = 0; j < columns; j++) {
        factorColumn(unknown + j, j, rows - j, panel, offset + j, stride);
      }
      return;
    }
    int first = PlainKernels.half(columns);
    int rest = columns - first;
    int corner = offset + first + first * stride;
    factorPanel(unknown, rows, first, panel, offset, stride, kernels);
    kernels.rankUpdate(
        false, rest, first, -1, panel, offset + first, stride, 1, panel, corner, stride);
    kernels.multiply(
        false,
        true,
        rows - columns,
        rest,
        first,
        -1,
        panel,
        offset + columns,
        stride,
        panel,
        offset + first,
        stride,
        1,
        panel,
        corner + rest,
        stride);
    factorPanel(unknown + first, rows - first, rest, panel, corner, stride, kernels);
  }

  private void factorColumn(
      int unknown, int earlier, int rows, double[] panel, int offset, int stride) {
    int at = offset + earlier * stride;
    int from = offset;
    for (; from + 3 * stride < at; from += 4 * stride) {
      Columns.subtractFour(rows, panel, from, stride, at);
    }
    for (; from < at; from += stride) {
      Columns.subtract(rows, panel, from, panel[from], at);
    }
    double pivot = pivot(unknown, panel, at, rows);
    double inverse = pivot > 0 ? 1 / Math.sqrt(pivot) : 0;
    panel[at] = inverse;
    for (int i = at + 1; i < at + rows; i++) {
      panel[i] *= inverse;
    }
  }
}
