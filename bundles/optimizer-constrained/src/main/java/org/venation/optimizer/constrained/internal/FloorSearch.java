package org.venation.optimizer.constrained.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.venation.api.Progress;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Subproblem;
import org.venation.numerics.Workers;
import org.venation.optimizer.constrained.internal.Task.Design;

/**
 * The search for γ &lt; 1. It gathers starts, anneals them in rounds that keep the better half and
 * grow cooler, and polishes the best. Work is counted, never timed, and each annealing has its own
 * random numbers, so the result does not depend on the machine or the number of threads.
 */
final class FloorSearch {
  private static final double[] HEATS = {0.15, 0.08, 0.04};
  private static final int CONTINUATION_STEPS = 9;

  private final Task task;
  private final RunContext context;
  private final Tangents tangents;
  private final SplittableRandom random;
  private final Budget budget;
  private Design best;
  private long finished;

  FloorSearch(Task task, Budget budget) {
    this.task = task;
    this.budget = budget;
    context = task.context();
    tangents = new Tangents(task);
    random = new SplittableRandom(context.seed());
    best = task.uniform();
    offer();
  }

  Solution run() {
    List<Design> designs = new ArrayList<>();
    Optional<double[]> free = unconstrained();
    if (free.isPresent()) {
      if (context.spectra().fiedler(task.graph(), free.get()) >= task.floor()) {
        return end(free.get());
      }
      designs.add(consider(task.fit(connected(free.get()))));
    }
    List<Design> continued = new ArrayList<>();
    tangents.descend(CONTINUATION_STEPS, design -> continued.add(consider(design)));
    designs.addAll(bestOf(continued, 1));
    designs.addAll(radialTrees(budget.population() - designs.size()));
    for (int round = 0; round < HEATS.length && budget.anneals(); round++) {
      designs = annealAll(designs, round);
    }
    return end(tangents.polish(best).conductivities());
  }

  private Solution end(double[] design) {
    return Solution.of(design)
        .ended(context.cancelled() ? Solution.Ending.STOPPED : Solution.Ending.FINISHED);
  }

  /** The best design without the floor, if an optimizer for it is installed. */
  private Optional<double[]> unconstrained() {
    if (task.network().loads().isEmpty() || context.cancelled()) {
      return Optional.empty();
    }
    return task.delegate(new Subproblem(task.network(), task.structure(), 0, context.tolerance()));
  }

  /** A design with its parts joined by cheap edges, and no edge too weak for the floor. */
  private double[] connected(double[] design) {
    double[] costs = task.structure().costs();
    double cheapest = Arrays.stream(costs).min().orElseThrow();
    double[] preference = new double[design.length];
    Arrays.setAll(preference, edge -> design[edge] > 0 ? 2 : cheapest / costs[edge]);
    SpanningTree tree = new SpanningTree(task.graph());
    tree.span(preference);
    double[] joined = design.clone();
    for (int node = 1; node < tree.link.length; node++) {
      int beyond = Math.min(tree.size[node], tree.link.length - tree.size[node]);
      joined[tree.link[node]] = Math.max(joined[tree.link[node]], task.floor() * beyond);
    }
    return joined;
  }

  /** The best of several times as many trees around random nodes. */
  private List<Design> radialTrees(int count) {
    List<Design> trees = new ArrayList<>();
    for (int tree = 0; tree < 4 * count + 16 && !context.cancelled(); tree++) {
      int centre = random.nextInt(task.graph().nodeCount());
      trees.add(consider(task.fit(RadialTrees.around(task, centre, random))));
      trees = bestOf(trees, count);
    }
    return trees;
  }

  private static List<Design> bestOf(List<Design> designs, int count) {
    return designs.stream()
        .sorted(Comparator.comparingDouble(Design::energy))
        .limit(count)
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private List<Design> annealAll(List<Design> designs, int round) {
    int count = designs.size();
    SplittableRandom[] streams = new SplittableRandom[count];
    Arrays.setAll(streams, index -> random.split());
    double[][] annealed = new double[count][];
    double work = budget.work() / HEATS.length / count;
    Workers.run(
        context.threads(),
        count,
        index -> {
          double[] start = designs.get(index).conductivities();
          annealed[index] = new Annealer(task, streams[index]).anneal(start, HEATS[round], work);
        });
    List<Design> results = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      results.add(designs.get(index).better(consider(task.fit(annealed[index]))));
    }
    return bestOf(results, Math.max(2, count / 2));
  }

  private Design consider(Design design) {
    if (design.energy() < best.energy()) {
      best = design;
      offer();
    }
    context.progress(new Progress("search", ++finished, best.energy(), Double.NaN, Double.NaN));
    return design;
  }

  private void offer() {
    context.offer(new Solution(best.conductivities().clone(), null, Solution.Ending.STOPPED));
  }
}
