package org.venation.numerics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Divides the supernodes into tasks, and the tasks into stages whose members can run at once. The
 * division depends on the shape alone, which makes results the same on any number of threads.
 *
 * <p>In a solve, a task reaches the rows of later tasks through <em>slots</em> of its own, which
 * follow the true columns in the work vector and are settled between stages.
 */
final class Schedule {
  private static final int SHARES = 24;
  private static final int SMALLEST_TASK = 2000;

  /** The first supernode of each task, and at the end the number of supernodes. */
  final int[] first;

  /** The tasks of each stage, largest first. The first stage holds whole subtrees. */
  final int[][] stages;

  /** The size of each task's panels together. */
  final long[] areas;

  /** The size of each task's largest front. */
  final int[] fronts;

  /** As {@link Supernodes#rows}, with slots in place of the rows outside the task. */
  final int[] rows;

  /** The first slot of each task, and at the end the length of the work vector. */
  final int[] slotStart;

  /** For each task, the true row of each of its slots. */
  final int[][] slotRows;

  Schedule(Supernodes shape) {
    first = divide(shape);
    int count = first.length - 1;
    areas = new long[count];
    fronts = new int[count];
    rows = shape.rows.clone();
    slotStart = new int[count + 1];
    slotStart[0] = shape.nodes.length;
    slotRows = new int[count][];
    int[] slotOf = new int[shape.nodes.length];
    for (int task = 0; task < count; task++) {
      for (int supernode = first[task]; supernode < first[task + 1]; supernode++) {
        areas[task] += shape.area(supernode);
        fronts[task] = Math.max(fronts[task], shape.width(supernode) + shape.below(supernode));
      }
      assignSlots(shape, task, slotOf);
    }
    stages = stage(shape);
  }

  int taskCount() {
    return areas.length;
  }

  /** Runs of small subtrees become tasks, and so does each chain of the supernodes above them. */
  private static int[] divide(Supernodes shape) {
    int count = shape.count();
    long[] subtree = new long[count];
    long total = 0;
    for (int supernode = 0; supernode < count; supernode++) {
      subtree[supernode] = shape.area(supernode);
      total += subtree[supernode];
      for (int child = shape.firstChild[supernode]; child >= 0; child = shape.nextSibling[child]) {
        subtree[supernode] += subtree[child];
      }
    }
    long limit = Math.max(SMALLEST_TASK, total / SHARES);
    int[] starts = new int[count + 1];
    int at = count;
    starts[at] = count;
    int supernode = count - 1;
    while (supernode >= 0) {
      if (subtree[supernode] > limit) {
        while (continuesChain(shape, supernode, subtree, limit)) {
          supernode--;
        }
        supernode--;
      } else {
        long area = 0;
        while (supernode >= 0 && area + subtree[supernode] <= limit) {
          for (long end = area + subtree[supernode]; area < end; supernode--) {
            area += shape.area(supernode);
          }
        }
      }
      starts[--at] = supernode + 1;
    }
    return Arrays.copyOfRange(starts, at, count + 1);
  }

  /** Whether the only large child of a supernode is the one just before it. */
  private static boolean continuesChain(
      Supernodes shape, int supernode, long[] subtree, long limit) {
    for (int child = shape.firstChild[supernode]; child >= 0; child = shape.nextSibling[child]) {
      if (subtree[child] > limit) {
        return child == supernode - 1;
      }
    }
    return false;
  }

  private void assignSlots(Supernodes shape, int task, int[] slotOf) {
    int end = shape.first[first[task + 1]];
    int[] found = new int[16];
    int size = 0;
    for (int at = shape.rowStart[first[task]]; at < shape.rowStart[first[task + 1]]; at++) {
      int row = rows[at];
      if (row >= end) {
        if (slotOf[row] < slotStart[task]) {
          slotOf[row] = slotStart[task] + size;
          found = size < found.length ? found : Arrays.copyOf(found, 2 * size);
          found[size++] = row;
        }
        rows[at] = slotOf[row];
      }
    }
    slotRows[task] = Arrays.copyOf(found, size);
    slotStart[task + 1] = slotStart[task] + size;
  }

  private int[][] stage(Supernodes shape) {
    int[] stageOf = new int[shape.count()];
    List<List<Integer>> lists = new ArrayList<>();
    for (int task = 0; task < taskCount(); task++) {
      int stage = 0;
      for (int supernode = first[task]; supernode < first[task + 1]; supernode++) {
        for (int child = shape.firstChild[supernode];
            child >= 0 && child < first[task];
            child = shape.nextSibling[child]) {
          stage = Math.max(stage, stageOf[child] + 1);
        }
      }
      Arrays.fill(stageOf, first[task], first[task + 1], stage);
      if (stage == lists.size()) {
        lists.add(new ArrayList<>());
      }
      List<Integer> list = lists.get(stage);
      int place = 0;
      while (place < list.size() && areas[list.get(place)] >= areas[task]) {
        place++;
      }
      list.add(place, task);
    }
    int[][] result = new int[lists.size()][];
    for (int stage = 0; stage < result.length; stage++) {
      result[stage] = new int[lists.get(stage).size()];
      for (int index = 0; index < result[stage].length; index++) {
        result[stage][index] = lists.get(stage).get(index);
      }
    }
    return result;
  }
}
