package org.venation.numerics.internal;

import org.venation.model.InputException;

/**
 * The numbers of a Cholesky factor L. Each supernode has a panel in {@link Strips}, as high as its
 * front, in the array of its task. The diagonal holds 1/Lⱼⱼ; 0 there pins that unknown to 0.
 */
public final class Panels {
  /** Below this many entries, waking another thread takes longer than a solve. */
  private static final long SHARED_AREA = 300_000;

  final Supernodes shape;
  final int block;
  final int threads;
  final double[][] values;
  final int[] offsets;

  /** Room for a factor with blocks of a size, to be worked on by at most so many threads. */
  public Panels(Supernodes shape, int block, int threads) {
    this.shape = shape;
    this.block = block;
    Schedule schedule = shape.schedule;
    values = new double[schedule.taskCount()][];
    offsets = new int[shape.count()];
    long total = 0;
    for (int task = 0; task < values.length; task++) {
      long size = 0;
      long room = 0;
      for (int supernode = schedule.first[task];
          supernode < schedule.first[task + 1];
          supernode++) {
        offsets[supernode] = (int) size;
        // A panel is factored where its strips will lie, and is larger until it is packed.
        room = Math.max(room, size + shape.area(supernode) * block * block);
        size +=
            Strips.size(
                shape.width(supernode) * block,
                (shape.width(supernode) + shape.below(supernode)) * block);
      }
      long front = (long) schedule.fronts[task] * block;
      if (Math.max(room, front * front) > Integer.MAX_VALUE - 8) {
        throw new InputException(
            "This network is too densely connected to factor: a dense part has "
                + front
                + " rows. Use fewer edges.");
      }
      values[task] = new double[(int) room];
      total += size;
    }
    this.threads = total < SHARED_AREA ? 1 : threads;
  }
}
