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
 * grow cooler, shakes the best by further continuations, and polishes it. Work is counted, never
 * timed, and each annealing has its own random numbers, so the result does not depend on the
 * machine or the number of threads.
 */
final class FloorSearch {
  /** Each round's first temperature, as a share of an edge's mean energy. */
  private static final double[] HEATS = {0.25, 0.12, 0.03};

  private static final double FAINT_NOISE = 0.02;

  /** With this {@link Task#floorShare} the best tree is far under the floor, and a poor start. */
  private static final double DOMINANT = 0.5;

  /** Designs whose energies are this close are taken for the same. */
  private static final double ALIKE = 1e-5;

  private final Task task;
  private final RunContext context;
  private final Tangents tangents;
  private final SplittableRandom random;
  private final Budget budget;
  private final Design uniform;
  private Design best;
  private long considered;
  private String phase = "";
  private double fraction;

  FloorSearch(Task task, Budget budget) {
    this.task = task;
    this.budget = budget;
    context = task.context();
    tangents = new Tangents(task);
    random = new SplittableRandom(context.seed());
    uniform = task.uniform();
    best = uniform;
    offer();
  }

  Solution run() {
    enter("continuation", 0);
    List<Design> designs = new ArrayList<>(continuation(uniform, 0, FAINT_NOISE));
    enter("without floor", 0.15);
    Optional<double[]> free = unconstrained();
    if (free.isPresent() && context.spectra().fiedler(task.graph(), free.get()) >= task.floor()) {
      return end(task.fit(free.get()).better(best).conductivities());
    }
    addStarts(designs, free);
    for (int round = 0; round < HEATS.length && budget.anneals() && !context.cancelled(); round++) {
      enter("annealing", 0.3 + 0.5 * round / HEATS.length);
      designs = annealAll(designs, round);
    }
    enter("shaking", 0.8);
    for (int run = 1; run < budget.continuations(); run++) {
      continuation(best, random.nextDouble(0.5, 1.5), random.nextDouble());
    }
    enter("polishing", 0.95);
    consider(budget.large() ? settle(best) : tangents.polish(best));
    enter("polishing", 1);
    return end(best.conductivities());
  }

  private void addStarts(List<Design> designs, Optional<double[]> free) {
    free.ifPresent(design -> designs.add(consider(settle(task.fit(connected(design))))));
    enter("random starts", 0.2);
    for (int run = 1; run < budget.continuations(); run++) {
      designs.addAll(continuation(uniform, run % 2, random.nextDouble(FAINT_NOISE, 1)));
    }
    for (int mesh = 0; mesh < budget.meshes() && !context.cancelled(); mesh++) {
      designs.add(consider(task.fit(random.doubles(task.graph().edgeCount(), 0.1, 1).toArray())));
    }
    designs.addAll(radialTrees(budget.population() - designs.size()));
  }

  /**
   * The local optimum near a design. There every dead end sits at the floor, and on a large network
   * so high a multiplicity can hold a convex optimizer up for minutes; relaxation has a fixed cost.
   */
  private Design settle(Design design) {
    if (!budget.large()) {
      return tangents.settle(design);
    }
    if (!budget.anneals() || context.cancelled()) {
      return design;
    }
    return design.better(
        task.fit(new Annealer(task, random.split()).relaxed(design.conductivities())));
  }

  private void enter(String name, double done) {
    phase = name;
    fraction = done;
    report();
  }

  private void report() {
    context.progress(new Progress(phase, considered, best.energy(), Double.NaN, fraction));
  }

  private Solution end(double[] design) {
    return Solution.of(design)
        .ended(context.cancelled() ? Solution.Ending.STOPPED : Solution.Ending.FINISHED);
  }

  /**
   * The best design without the floor, if an optimizer for it is installed and it may be of use.
   */
  private Optional<double[]> unconstrained() {
    boolean farOff =
        budget.large() && best.energy() < uniform.energy() && task.floorShare(best) > DOMINANT;
    if (task.network().loads().isEmpty() || farOff || context.cancelled()) {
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

  /** The best design of a {@link Tangents#descend}, settled; none without a convex optimizer. */
  private List<Design> continuation(Design start, double lead, double noise) {
    List<Design> steps = new ArrayList<>();
    tangents.descend(start, lead, noise, random, design -> steps.add(consider(design)));
    return bestOf(steps, 1).stream().map(this::settle).map(this::consider).toList();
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
    return survivors(results, Math.max(2, count / 2));
  }

  /** The best designs, with copies of one local optimum only where others are lacking. */
  private static List<Design> survivors(List<Design> designs, int count) {
    List<Design> distinct = new ArrayList<>();
    List<Design> copies = new ArrayList<>();
    double last = 0;
    for (Design design : bestOf(designs, designs.size())) {
      (design.energy() > last * (1 + ALIKE) ? distinct : copies).add(design);
      last = design.energy();
    }
    distinct.addAll(copies);
    return distinct.subList(0, Math.min(count, distinct.size()));
  }

  private Design consider(Design design) {
    if (design.energy() < best.energy()) {
      best = design;
      offer();
    }
    considered++;
    report();
    return design;
  }

  private void offer() {
    context.offer(new Solution(best.conductivities().clone(), null, Solution.Ending.STOPPED));
  }
}
