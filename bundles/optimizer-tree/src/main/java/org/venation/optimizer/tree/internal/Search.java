package org.venation.optimizer.tree.internal;

import java.util.SplittableRandom;

/** The search for a good tree, and what it costs. */
final class Search {
  private Search() {}

  static double usualWork(int nodes, int edges) {
    double loops = Math.min(edges - nodes + 1.0, 6.0 * nodes);
    return 8e8
        * Math.min(
            loops / 2000, Math.min(Math.pow(loops / 2000, 0.8), 2 * Math.sqrt(loops / 2000)));
  }

  static double bytes(int nodes, int edges) {
    return 3000.0 * nodes + 300.0 * edges;
  }

  static Tree glance(Transport t, Watch w) {
    return best(t, 1e6, new SplittableRandom(1), w);
  }

  static Tree best(Transport t, double work, SplittableRandom random, Watch watch) {
    Tree start = Trees.ofShortestPaths(t);
    return t.loopCount() == 0 ? start : new Tournament(start, work, random, watch).run();
  }
}
