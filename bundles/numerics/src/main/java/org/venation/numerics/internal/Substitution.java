package org.venation.numerics.internal;

import java.util.Arrays;
import org.venation.numerics.Workers;

/** Solves L Lᵀ x = b with a factor. It owns its work arrays, so one thread uses it at a time. */
public final class Substitution {
  private final Panels panels;
  private final Supernodes shape;
  private final Schedule schedule;
  private final int block;

  /** As {@link Supernodes#nodes}, and the rows and slots of the schedule, but by unknowns. */
  private final int[] unknowns;

  private final int[] rows;
  private final int[][] slotRows;
  private final double[] work;
  private final double[][] fronts;

  /** Prepares to solve with whatever factor the panels will hold. */
  public Substitution(Panels panels) {
    this.panels = panels;
    shape = panels.shape;
    schedule = shape.schedule;
    block = panels.block;
    unknowns = expand(shape.nodes, block);
    rows = expand(schedule.rows, block);
    work = new double[schedule.slotStart[schedule.taskCount()] * block];
    fronts = new double[schedule.taskCount()][];
    slotRows = new int[fronts.length][];
    for (int task = 0; task < fronts.length; task++) {
      fronts[task] = new double[schedule.fronts[task] * block];
      slotRows[task] = expand(schedule.slotRows[task], block);
    }
  }

  private static int[] expand(int[] nodes, int block) {
    if (block == 1) {
      return nodes;
    }
    int[] expanded = new int[Math.multiplyExact(nodes.length, block)];
    for (int index = 0; index < expanded.length; index++) {
      expanded[index] = nodes[index / block] * block + index % block;
    }
    return expanded;
  }

  /** Solves for vectors that hold a block for each node. They may be the same array. */
  public void solve(double[] rhs, double[] solution) {
    gather(rhs, unknowns, 0, unknowns.length, work, 0);
    Arrays.fill(work, unknowns.length, work.length, 0);
    for (int[] stage : schedule.stages) {
      Workers.run(panels.threads, stage.length, index -> forward(stage[index]));
      for (int task : stage) {
        add(work, schedule.slotStart[task] * block, slotRows[task], 0, slotRows[task].length);
      }
    }
    for (int step = schedule.stages.length - 1; step >= 0; step--) {
      int[] stage = schedule.stages[step];
      Workers.run(panels.threads, stage.length, index -> backward(stage[index]));
    }
    for (int index = 0; index < unknowns.length; index++) {
      solution[unknowns[index]] = work[index];
    }
  }

  private static void gather(
      double[] from, int[] indices, int first, int count, double[] to, int offset) {
    for (int i = 0; i < count; i++) {
      to[offset + i] = from[indices[first + i]];
    }
  }

  private void add(double[] from, int offset, int[] indices, int first, int count) {
    for (int i = 0; i < count; i++) {
      work[indices[first + i]] += from[offset + i];
    }
  }

  private void forward(int task) {
    double[] panel = panels.values[task];
    double[] front = fronts[task];
    for (int supernode = schedule.first[task]; supernode < schedule.first[task + 1]; supernode++) {
      int own = shape.first[supernode] * block;
      int width = shape.width(supernode) * block;
      int below = shape.below(supernode) * block;
      System.arraycopy(work, own, front, 0, width);
      Arrays.fill(front, width, width + below, 0);
      Strips.forward(panel, panels.offsets[supernode], width, width + below, front);
      System.arraycopy(front, 0, work, own, width);
      add(front, width, rows, shape.rowStart[supernode] * block, below);
    }
  }

  private void backward(int task) {
    double[] panel = panels.values[task];
    double[] front = fronts[task];
    gather(work, slotRows[task], 0, slotRows[task].length, work, schedule.slotStart[task] * block);
    for (int supernode = schedule.first[task + 1] - 1;
        supernode >= schedule.first[task];
        supernode--) {
      int own = shape.first[supernode] * block;
      int width = shape.width(supernode) * block;
      int below = shape.below(supernode) * block;
      System.arraycopy(work, own, front, 0, width);
      gather(work, rows, shape.rowStart[supernode] * block, below, front, width);
      Strips.backward(panel, panels.offsets[supernode], width, width + below, front);
      System.arraycopy(front, 0, work, own, width);
    }
  }
}
