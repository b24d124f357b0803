package org.venation.optimizer.tree.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.ObjDoubleConsumer;
import org.venation.model.Graph;
import org.venation.numerics.Workers;

/**
 * Searches from coarse to fine. Many trees are annealed from one start, and the best of them go on.
 * In each stage every tree has branches rerouted and regions annealed anew, and keeps what is
 * better. Then the worse half drops out, leaving its better parts to the others.
 *
 * <p>Work comes in rounds of independent tasks, which are drawn before and merged after in a fixed
 * order, and it is counted in moves. So the result does not depend on the threads or the clock.
 */
final class Tournament {
  private static final int TASKS = 16;
  private static final int FIELD = 8;

  /** The share of the work that goes into annealing whole trees. */
  private static final double OPENING = 0.25;

  /** The share of the later tasks that reroute a branch. They are short, so they take less work. */
  private static final double DETOURS = 0.85;

  private static final int FEWEST_SWEEPS = 10;
  private static final int MOST_SWEEPS = 200;
  private static final int SMALLEST_REGION = 40;
  private static final int LARGEST_REGION = 1000;

  private final Tree start;
  private final Graph graph;
  private final double budget;
  private final SplittableRandom random;
  private final Watch watch;
  private final List<Tree> field = new ArrayList<>();
  private double spent;

  private record Outcome(Tree tree, long work) {}

  /**
   * Takes a tree that carries a flux in a graph with loops. No tree that it is given is changed.
   */
  Tournament(Tree start, double budget, SplittableRandom random, Watch watch) {
    this.start = start;
    this.budget = budget;
    this.random = random;
    this.watch = watch;
    graph = start.transport().graph();
  }

  /**
   * Returns the winner, and after each round tells of the leader and the share of the work done.
   */
  Tree run(ObjDoubleConsumer<Tree> listener) {
    field.add(start.copy());
    // A good start would pass its trunks on to every tree that is annealed from it.
    Tree plain = Trees.ofShortestPaths(start.transport());
    do {
      annealWholeTrees(plain);
      listener.accept(leader(), spent / budget);
    } while (spent < OPENING * budget && !watch.cancelled());
    for (int size = FIELD; size > 0 && !watch.cancelled(); size /= 2) {
      narrow(size);
      int stagesLeft = Integer.numberOfTrailingZeros(size) + 1;
      double until = spent + (budget - spent) / stagesLeft;
      while (spent < until && !watch.cancelled()) {
        improveParts();
        listener.accept(leader(), spent / budget);
      }
    }
    return leader();
  }

  private Tree leader() {
    return Collections.min(field, Comparator.comparingDouble(Tree::cost));
  }

  private Outcome[] round(BiFunction<Integer, SplittableRandom, Outcome> job) {
    SplittableRandom[] seeds = new SplittableRandom[TASKS];
    Arrays.setAll(seeds, task -> random.split());
    Outcome[] outcomes = new Outcome[TASKS];
    Workers.run(watch.threads(), TASKS, task -> outcomes[task] = job.apply(task, seeds[task]));
    for (Outcome outcome : outcomes) {
      spent += (double) outcome.work();
    }
    return outcomes;
  }

  private void annealWholeTrees(Tree from) {
    int[] edges = Regions.whole(graph);
    double affordable = OPENING * budget / TASKS / Annealer.sweepWork(start.transport());
    int sweeps = (int) Math.max(FEWEST_SWEEPS, Math.min(MOST_SWEEPS, affordable));
    for (Outcome outcome :
        round(
            (task, seed) ->
                anneal(
                    from,
                    edges,
                    Cooling.THOROUGH.get(task % Cooling.THOROUGH.size()),
                    sweeps,
                    seed))) {
      field.add(outcome.tree());
    }
    if (field.size() > 3 * TASKS && !watch.cancelled()) {
      narrow(FIELD);
    }
  }

  private Outcome anneal(
      Tree from, int[] edges, Cooling cooling, int sweeps, SplittableRandom seed) {
    Tree tree = from.copy();
    Annealer annealer = new Annealer(tree, edges, seed);
    annealer.anneal(cooling, sweeps, watch::cancelled);
    return new Outcome(tree, annealer.work() + graph.edgeCount() / 4);
  }

  private void improveParts() {
    List<Tree> before = List.copyOf(field);
    Outcome[] outcomes = round((task, seed) -> improvePart(before.get(task % before.size()), seed));
    for (int task = 0; task < TASKS; task++) {
      int member = task % before.size();
      Tree found = outcomes[task].tree();
      if (found.cost() < before.get(member).cost()) {
        Tree merged = field.get(member).copy();
        Crossover.repeat(merged, before.get(member), found);
        field.set(member, merged.cost() < found.cost() ? merged : found);
      }
    }
  }

  private Outcome improvePart(Tree from, SplittableRandom seed) {
    if (watch.cancelled()) {
      return new Outcome(from, 0);
    }
    Outcome changed =
        seed.nextDouble() < DETOURS ? rerouteBranch(from, seed) : annealRegion(from, seed);
    return new Outcome(Crossover.blend(changed.tree(), from), changed.work());
  }

  /** Takes a detour, and lets the twigs along both routes adjust to it. */
  private Outcome rerouteBranch(Tree from, SplittableRandom seed) {
    Tree tree = from.copy();
    Detour detour = new Detour(tree, between(2, Math.sqrt(graph.nodeCount()), seed), seed);
    int[] nodes = detour.take();
    if (nodes.length == 0) {
      return new Outcome(tree, detour.work());
    }
    int[] edges = Regions.around(graph, nodes, 10 + nodes.length * between(2, 10, seed));
    Outcome annealed = anneal(tree, edges, any(Cooling.GENTLE, seed), between(6, 30, seed), seed);
    return new Outcome(annealed.tree(), annealed.work() + detour.work());
  }

  private Outcome annealRegion(Tree from, SplittableRandom seed) {
    int size = between(SMALLEST_REGION, Math.min(graph.nodeCount(), LARGEST_REGION), seed);
    int[] edges = Regions.around(graph, new int[] {seed.nextInt(graph.nodeCount())}, size);
    return anneal(from, edges, any(Cooling.THOROUGH, seed), between(16, 90, seed), seed);
  }

  private static Cooling any(List<Cooling> coolings, SplittableRandom seed) {
    return coolings.get(seed.nextInt(coolings.size()));
  }

  /** A random number whose logarithm is uniform, so that every scale gets its turn. */
  private static int between(double low, double high, SplittableRandom seed) {
    return (int) (low * StrictMath.pow(high / low, seed.nextDouble()));
  }

  /** Keeps so many of the best trees, each improved by all that drop out. */
  private void narrow(int size) {
    field.sort(Comparator.comparingDouble(Tree::cost));
    List<Tree> losers = field.subList(Math.min(size, field.size()), field.size());
    Workers.run(
        watch.threads(),
        field.size() - losers.size(),
        member -> {
          for (int loser = 0; loser < losers.size() && !watch.cancelled(); loser++) {
            Crossover.improve(field.get(member), losers.get(loser));
          }
        });
    losers.clear();
  }
}
