package org.venation.numerics.internal;

import java.util.Arrays;
import org.venation.numerics.Workers;

/** Solves L Lᵀ x = b with a factor. It owns its work arrays, so one thread uses it at a time. */
public final class Substitution {
  private final Panels panels;
  private final Supernodes shape;
  private final Schedule schedule;
  private final int block;
  private final double[] work;
  private final double[][] fronts;

  /** Prepares to solve with whatever factor the panels will hold. */
  public Substitution(Panels panels) {
    this.panels = panels;
    shape = panels.shape;
    schedule = shape.schedule;
    block = panels.block;
    work = new double[schedule.slotStart[schedule.taskCount()] * block];
    fronts = new double[schedule.taskCount()][];
    for (int task = 0; task < fronts.length; task++) {
      fronts[task] = new double[schedule.fronts[task] * block];
    }
  }

  /** Solves for vectors that hold a block for each node. They may be the same array. */
  public void solve(double[] rhs, double[] solution) {
    gather(rhs, shape.nodes, 0, shape.nodes.length, work, 0);
    Arrays.fill(work, shape.nodes.length * block, work.length, 0);
    for (int[] stage : schedule.stages) {
      Workers.run(panels.threads, stage.length, index -> forward(stage[index]));
      for (int task : stage) {
        add(
            work,
            schedule.slotStart[task] * block,
            schedule.slotRows[task],
            0,
            schedule.slotRows[task].length,
            work);
      }
    }
    for (int step = schedule.stages.length - 1; step >= 0; step--) {
      int[] stage = schedule.stages[step];
      Workers.run(panels.threads, stage.length, index -> backward(stage[index]));
    }
    for (int column = 0, from = 0; column < shape.nodes.length; column++) {
      for (int part = 0, to = shape.nodes[column] * block; part < block; part++) {
        solution[to + part] = work[from++];
      }
    }
  }

  private void gather(double[] from, int[] rows, int first, int end, double[] to, int offset) {
    for (int at = first, next = offset; at < end; at++) {
      for (int part = 0, row = rows[at] * block; part < block; part++) {
        to[next++] = from[row + part];
      }
    }
  }

  private void add(double[] from, int offset, int[] rows, int first, int end, double[] to) {
    for (int at = first, next = offset; at < end; at++) {
      for (int part = 0, row = rows[at] * block; part < block; part++) {
        to[row + part] += from[next++];
      }
    }
  }

  private void forward(int task) {
    double[] panel = panels.values[task];
    double[] front = fronts[task];
    for (int supernode = schedule.first[task]; supernode < schedule.first[task + 1]; supernode++) {
      int own = shape.first[supernode] * block;
      int width = shape.width(supernode) * block;
      int height = width + shape.below(supernode) * block;
      System.arraycopy(work, own, front, 0, width);
      Arrays.fill(front, width, height, 0);
      forwardPanel(panel, panels.offsets[supernode], width, height, front);
      System.arraycopy(front, 0, work, own, width);
      add(
          front,
          width,
          schedule.rows,
          shape.rowStart[supernode],
          shape.rowStart[supernode + 1],
          work);
    }
  }

  private static void forwardPanel(double[] panel, int offset, int width, int height, double[] x) {
    int j = 0;
    for (; j + 4 <= width; j += 4) {
      int d0 = offset + j * (height + 1);
      int d1 = d0 + height + 1;
      int d2 = d1 + height + 1;
      double x0 = x[j] * panel[d0];
      double x1 = (x[j + 1] - x0 * panel[d0 + 1]) * panel[d1];
      double x2 = (x[j + 2] - x0 * panel[d0 + 2] - x1 * panel[d1 + 1]) * panel[d2];
      double x3 =
          (x[j + 3] - x0 * panel[d0 + 3] - x1 * panel[d1 + 2] - x2 * panel[d2 + 1])
              * panel[d2 + height + 1];
      x[j] = x0;
      x[j + 1] = x1;
      x[j + 2] = x2;
      x[j + 3] = x3;
      Columns.subtractFour(height - j - 4, panel, d0 + 4, height, x0, x1, x2, x3, x, j + 4);
    }
    for (; j < width; j++) {
      int diagonal = offset + j * (height + 1);
      x[j] *= panel[diagonal];
      Columns.subtract(height - j - 1, panel, diagonal + 1, x[j], x, j + 1);
    }
  }

  private void backward(int task) {
    double[] panel = panels.values[task];
    double[] front = fronts[task];
    for (int supernode = schedule.first[task + 1] - 1;
        supernode >= schedule.first[task];
        supernode--) {
      int own = shape.first[supernode] * block;
      int width = shape.width(supernode) * block;
      int height = width + shape.below(supernode) * block;
      System.arraycopy(work, own, front, 0, width);
      gather(
          work, shape.rows, shape.rowStart[supernode], shape.rowStart[supernode + 1], front, width);
      backwardPanel(panel, panels.offsets[supernode], width, height, front);
      System.arraycopy(front, 0, work, own, width);
    }
  }

  private static void backwardPanel(double[] panel, int offset, int width, int height, double[] x) {
    int j = width - 1;
    for (; j >= (width & ~3); j--) {
      int diagonal = offset + j * (height + 1);
      x[j] = (x[j] - Columns.dot(height - j - 1, panel, diagonal + 1, x, j + 1)) * panel[diagonal];
    }
    for (j -= 3; j >= 0; j -= 4) {
      int d0 = offset + j * (height + 1);
      int d1 = d0 + height + 1;
      int d2 = d1 + height + 1;
      Columns.subtractFourDots(height - j - 4, panel, d0 + 4, height, x, j + 4);
      double x3 = x[j + 3] * panel[d2 + height + 1];
      double x2 = (x[j + 2] - x3 * panel[d2 + 1]) * panel[d2];
      double x1 = (x[j + 1] - x3 * panel[d1 + 2] - x2 * panel[d1 + 1]) * panel[d1];
      x[j] = (x[j] - x3 * panel[d0 + 3] - x2 * panel[d0 + 2] - x1 * panel[d0 + 1]) * panel[d0];
      x[j + 1] = x1;
      x[j + 2] = x2;
      x[j + 3] = x3;
    }
  }
}
