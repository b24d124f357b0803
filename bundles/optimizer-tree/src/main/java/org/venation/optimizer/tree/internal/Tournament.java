package org.venation.optimizer.tree.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.venation.model.Graph;
import org.venation.numerics.Workers;

/**
 * Searches from coarse to fine. Many trees are annealed from one start, and the best of them go on.
 * In each stage every tree has regions of itself annealed anew, and keeps what is better. Then the
 * worse half drops out, leaving its better parts to the others.
 *
 * <p>Work comes in rounds of independent tasks, which are drawn before and merged after in a fixed
 * order, and it is counted in moves. So the result does not depend on the threads or the clock.
 */
final class Tournament {
  private static final int TASKS = 16;

  private final Tree start;
  private final Graph graph;
  private final double budget;
  private final SplittableRandom random;
  private final Watch watch;
  private List<Tree> field = new ArrayList<>();
  private double spent;

  private record Outcome(Tree tree, long work) {}

  Tournament(Tree start, double budget, SplittableRandom random, Watch watch) {
    this.start = start;
    this.budget = budget;
    this.random = random;
    this.watch = watch;
    graph = start.transport().graph();
  }

  Tree run() {
    int size = 8;
    annealStarts(0.3 * budget);
    for (; size > 0 && !watch.cancelled(); size /= 2) {
      narrow(size);
      int stagesLeft = Integer.numberOfTrailingZeros(size) + 1;
      double until = spent + (budget - spent) / stagesLeft;
      while (spent < until && !watch.cancelled()) {
        annealRegions();
        report();
      }
    }
    narrow(1);
    return field.get(0);
  }

  private void annealStarts(double work) {
    int[] edges = IntStream.range(0, graph.edgeCount()).toArray();
    double sweepWork = 14.0 * start.transport().loopCount();
    int sweeps = (int) Math.max(10, Math.min(200, work / TASKS / sweepWork));
    field.add(start);
    do {
      SplittableRandom[] seeds = seeds();
      Outcome[] outcomes = new Outcome[TASKS];
      Workers.run(
          watch.threads(),
          TASKS,
          task ->
              outcomes[task] =
                  anneal(
                      start,
                      edges,
                      Cooling.ALL.get(task % Cooling.ALL.size()),
                      sweeps,
                      seeds[task]));
      for (Outcome outcome : outcomes) {
        field.add(outcome.tree());
        spent += (double) outcome.work();
      }
      field.sort(Comparator.comparingDouble(Tree::cost));
      report();
    } while (spent < 0.8 * work && !watch.cancelled());
  }

  private SplittableRandom[] seeds() {
    SplittableRandom[] seeds = new SplittableRandom[TASKS];
    Arrays.setAll(seeds, task -> random.split());
    return seeds;
  }

  private Outcome anneal(
      Tree from, int[] edges, Cooling cooling, int sweeps, SplittableRandom seed) {
    Tree tree = from.copy();
    Annealer annealer = new Annealer(tree, edges, seed);
    annealer.anneal(cooling, sweeps, watch::cancelled);
    return new Outcome(tree, annealer.work() + graph.edgeCount() / 4);
  }

  private void annealRegions() {
    SplittableRandom[] seeds = seeds();
    Outcome[] outcomes = new Outcome[TASKS];
    List<Tree> before = List.copyOf(field);
    Workers.run(
        watch.threads(),
        TASKS,
        task -> outcomes[task] = annealRegion(before.get(task % before.size()), seeds[task]));
    for (int task = 0; task < TASKS; task++) {
      int member = task % before.size();
      Tree found = outcomes[task].tree();
      spent += (double) outcomes[task].work();
      if (found.cost() < before.get(member).cost()) {
        Tree merged = field.get(member).copy();
        Crossover.repeat(merged, before.get(member), found);
        field.set(member, merged.cost() < found.cost() ? merged : found);
      }
    }
  }

  private Outcome annealRegion(Tree from, SplittableRandom seed) {
    if (seed.nextDouble() < 0.7) {
      Tree tree = from.copy();
      int len = (int) (2 * Math.pow(Math.sqrt(graph.nodeCount()) / 2, seed.nextDouble()));
      Detour detour = new Detour(tree, len, seed);
      int[] nodes = detour.take();
      if (nodes.length == 0) return new Outcome(from, detour.work());
      int sw = (int) (8 * Math.pow(8, seed.nextDouble()));
      int c = seed.nextInt(3);
      int wide = seed.nextInt(3);
      Outcome a =
          anneal(
              tree,
              Regions.around(graph, nodes, 10 + nodes.length * (2 << wide)),
              c == 0
                  ? new Cooling(0.3, 0.02, true)
                  : c == 1 ? new Cooling(0.1, 0.02, true) : new Cooling(0.3, 0.04, false),
              sw,
              seed);
      Tree b = Crossover.blend(a.tree(), from);
      return new Outcome(b, a.work() + detour.work());
    }
    double lo = 40, hi = Math.max(lo, Math.min(graph.nodeCount(), 1000));
    int size = (int) (lo * Math.pow(hi / lo, seed.nextDouble()));
    int[] edges = Regions.around(graph, new int[] {seed.nextInt(graph.nodeCount())}, size);
    int c = seed.nextInt(Cooling.ALL.size());
    int sw = (int) (20 * Math.pow(8, seed.nextDouble()));
    Outcome annealed = anneal(from, edges, Cooling.ALL.get(c), sw, seed);
    Tree b = Crossover.blend(annealed.tree(), from);
    return new Outcome(b, annealed.work());
  }

  /** Keeps so many of the best trees, each improved by all that drop out. */
  private void narrow(int size) {
    field.sort(Comparator.comparingDouble(Tree::exactCost));
    List<Tree> losers = field.subList(Math.min(size, field.size()), field.size());
    Workers.run(
        watch.threads(),
        field.size() - losers.size(),
        member -> {
          for (Tree loser : losers) {
            Crossover.improve(field.get(member), loser);
          }
        });
    losers.clear();
    field.sort(Comparator.comparingDouble(Tree::exactCost));
  }

  private void report() {
    Tree best = Collections.min(field, Comparator.comparingDouble(Tree::cost));
    watch.offer(best);
    watch.progress("search", best.cost(), spent / budget);
  }
}
