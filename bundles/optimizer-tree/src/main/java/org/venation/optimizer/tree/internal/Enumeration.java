package org.venation.optimizer.tree.internal;

import java.util.stream.IntStream;

/**
 * Visits every spanning tree once, each one exchange away from one visited before.
 *
 * <p>The trees that have a chord, but none of the chords before it, are told apart by the first
 * edge of the chord's cycle that they lack. So that edge goes for good, and the chord and the edges
 * before it are pinned.
 */
final class Enumeration {
  private static final int TREES_BETWEEN_CHECKS = 1 << 14;

  private final Tree tree;
  private final Watch watch;
  private final double expected;
  private final int[] chords;
  private final boolean[] pinned;

  /** For each chord, the edges of its cycle that may go. */
  private final int[][] loose;

  private Tree best;
  private double bestCost;
  private long visited = 1;
  private boolean stopped;

  /** Takes the number of trees that there are, for the report of progress. */
  Enumeration(Transport transport, Watch watch, double expected) {
    this.watch = watch;
    this.expected = expected;
    tree = Trees.ofShortestPaths(transport);
    chords =
        IntStream.range(0, transport.edgeCount()).filter(edge -> !tree.contains(edge)).toArray();
    pinned = new boolean[transport.edgeCount()];
    loose = new int[chords.length][transport.nodeCount()];
    best = tree.copy();
    bestCost = tree.exactCost();
  }

  /** The best tree; after a cancellation the best so far. */
  Tree run() {
    report();
    extend(0, tree.cost());
    return best;
  }

  long visited() {
    return visited;
  }

  private void extend(int from, double cost) {
    for (int index = from; index < chords.length && !stopped; index++) {
      int chord = chords[index];
      int count = listLoose(chord, loose[index]);
      pinned[chord] = true;
      for (int turn = 0; turn < count; turn++) {
        int edge = loose[index][turn];
        int position = tree.positionOf(chord, edge);
        double changed = cost + tree.rise(position);
        tree.exchange(position);
        visit(changed);
        extend(index + 1, changed);
        tree.exchange(tree.positionOf(edge, chord));
        pinned[edge] = true;
      }
      pinned[chord] = false;
      for (int turn = 0; turn < count; turn++) {
        pinned[loose[index][turn]] = false;
      }
    }
  }

  private int listLoose(int chord, int[] edges) {
    int count = 0;
    for (int position = tree.trace(chord) - 1; position >= 0; position--) {
      if (!pinned[tree.edgeAt(position)]) {
        edges[count++] = tree.edgeAt(position);
      }
    }
    return count;
  }

  /** The quick cost is never above the exact one, so it lets no better tree slip. */
  private void visit(double quickCost) {
    if (quickCost < bestCost * (1 + 1e-9)) {
      double cost = tree.exactCost();
      if (cost < bestCost) {
        bestCost = cost;
        best = tree.copy();
      }
    }
    if (++visited % TREES_BETWEEN_CHECKS == 0) {
      report();
    }
  }

  private void report() {
    watch.offer(best);
    watch.progress("enumeration", bestCost, (double) visited / expected);
    stopped = watch.cancelled();
  }
}
