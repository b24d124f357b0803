package org.venation.optimizer.tree.internal;

import java.util.SplittableRandom;
import java.util.function.UnaryOperator;

/** The search for a good tree, and what it costs. Work is in the units of {@link Annealer#work}. */
final class Search {
  /** About how long a unit of work takes on one core. */
  static final double SECONDS_PER_WORK = 1.5e-8;

  /** The usual work for 2,000 loops, as in a planar mesh of 1,000 nodes. */
  private static final double MESH_WORK = 1e9;

  private static final double MESH_LOOPS = 2000;
  private static final double GLANCE_WORK = 5e6;
  private static final int GLANCE_SWEEPS = 100;

  /** The shares of the work for successive shortlists of a dense graph. */
  private static final double[] PASSES = {0.1, 0.2, 0.3, 0.4};

  private final double budget;
  private final SplittableRandom random;
  private final Watch watch;

  Search(double budget, SplittableRandom random, Watch watch) {
    this.budget = budget;
    this.random = random;
    this.watch = watch;
  }

  /** The work at effort 1. It grows with the loops, and more slowly in large networks. */
  static double usualWork(int nodes, int edges) {
    double size = Math.min(edges - nodes + 1.0, (double) Shortlist.DENSE * nodes) / MESH_LOOPS;
    return MESH_WORK * Math.min(2 * size, StrictMath.pow(size, 0.6));
  }

  /** The memory of some sixty trees and the problem. */
  static double bytes(int nodes, int edges) {
    return 3500.0 * nodes + 250.0 * edges;
  }

  /** A fair tree for very little work. */
  static Tree glance(Transport transport, Watch watch) {
    Tree start = Trees.ofShortestPaths(transport);
    int sweeps = (int) Math.min(GLANCE_SWEEPS, GLANCE_WORK / Annealer.sweepWork(transport));
    if (isSettled(start) || sweeps == 0) {
      return start;
    }
    Tree annealed = start.copy();
    new Annealer(annealed, Regions.whole(transport.graph()), new SplittableRandom(0))
        .anneal(Cooling.GENTLE.get(0), sweeps, watch::cancelled);
    return annealed.cost() < start.cost() ? annealed : start;
  }

  /** Whether there is no other tree, or no flux to route. */
  private static boolean isSettled(Tree tree) {
    return tree.transport().loopCount() == 0 || tree.cost() == 0;
  }

  /** The best tree that the budget finds; after a cancellation the best so far. */
  Tree run(Transport transport) {
    Tree best = glance(transport, watch);
    watch.offer(best);
    if (isSettled(best)) {
      return best;
    } else if (transport.edgeCount() <= (long) Shortlist.DENSE * transport.nodeCount()) {
      return compete(best, 0, 1, UnaryOperator.identity());
    }
    double done = 0;
    for (int pass = 0; pass < PASSES.length && !watch.cancelled(); done += PASSES[pass++]) {
      Shortlist shortlist = new Shortlist(best, random);
      best = compete(shortlist.tree(), done, PASSES[pass], shortlist::widen);
    }
    return best;
  }

  /** Holds a tournament with a share of the budget, on the problem or on a part of its edges. */
  private Tree compete(Tree start, double done, double share, UnaryOperator<Tree> widen) {
    Tournament tournament = new Tournament(start, share * budget, random, watch);
    return widen.apply(
        tournament.run(
            (leader, fraction) -> {
              if (watch.isNews(leader.cost())) {
                watch.offer(widen.apply(leader));
              }
              watch.progress("search", leader.cost(), done + share * Math.min(fraction, 1));
            }));
  }
}
