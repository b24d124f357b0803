package org.venation.optimizer.constrained.internal;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.venation.api.solve.Structure;
import org.venation.api.solve.Subproblem;
import org.venation.model.Graph;
import org.venation.model.Network;
import org.venation.optimizer.constrained.internal.Task.Design;

/**
 * Descent by convex subproblems. The concave upkeep C^γ/γ lies below its tangents, so the optimum
 * of the γ = 1 problem whose costs are their slopes has no more energy than the design that they
 * touch. The other optimizers solve these problems.
 */
final class Tangents {
  private static final double ROUGH = 1e-4;
  private static final int DESCENDING_STEPS = 9;
  private static final int MOST_POLISHING_STEPS = 40;

  private final Task task;

  Tangents(Task task) {
    this.task = task;
  }

  /**
   * A continuation: the exponent falls to γ in steps, and the tangents touch at C + ε, with an ε
   * that shrinks. Absent edges can thus come back until the last step.
   *
   * @param lead how far the first exponent is on the way from 1 to γ, from 0 to 1
   * @param noise how hard the first costs are shaken, from 0 to 1; it also breaks symmetries
   * @param receiver gets the design of each step; none without a convex optimizer
   */
  void descend(
      Design start, double lead, double noise, SplittableRandom random, Consumer<Design> receiver) {
    double[] design = start.conductivities();
    for (int step = 0; step < DESCENDING_STEPS && !task.context().cancelled(); step++) {
      double stage = step / (DESCENDING_STEPS - 1.0);
      double exponent = 1 + (task.gamma() - 1) * Math.min(1, lead + 2 * stage);
      double[] slopes = slopes(design, exponent, Math.pow(1e-3, stage));
      double spread = 2 * (1 - task.gamma()) * noise * Math.max(0, 1 - 2 * stage);
      for (int edge = 0; edge < slopes.length; edge++) {
        slopes[edge] *= Math.exp(spread * random.nextDouble(-1, 1));
      }
      Optional<double[]> solved = solve(task.network(), slopes, ROUGH);
      if (solved.isEmpty()) {
        return;
      }
      design = solved.get();
      receiver.accept(task.fit(design));
    }
  }

  /** The slopes at C + ε, with ε a share of the mean C, scaled to the design's true upkeep. */
  private double[] slopes(double[] design, double exponent, double share) {
    double[] costs = task.structure().costs();
    double offset = share * Arrays.stream(design).sum() / design.length;
    double[] slopes = new double[costs.length];
    Arrays.setAll(slopes, edge -> costs[edge] * Math.pow(design[edge] + offset, exponent - 1));
    double upkeep = task.gamma() * task.structure().metabolic(design);
    Columns.scale(slopes, upkeep / Columns.dot(slopes, design));
    return slopes;
  }

  /** The local optimum on a design's own edges, well enough to rank it. */
  Design settle(Design start) {
    return polish(start, ROUGH / 2);
  }

  /** The local optimum on a design's own edges, to the run's tolerance. */
  Design polish(Design start) {
    return polish(start, task.context().tolerance());
  }

  private Design polish(Design start, double tolerance) {
    Design best = start;
    for (int step = 0; step < MOST_POLISHING_STEPS && !task.context().cancelled(); step++) {
      Design next = task.fit(step(best.conductivities(), tolerance));
      boolean gained = next.energy() < best.energy() * (1 - tolerance);
      best = best.better(next);
      if (!gained) {
        break;
      }
    }
    return best;
  }

  private double[] step(double[] design, double tolerance) {
    Graph graph = task.graph();
    int[] kept = IntStream.range(0, design.length).filter(edge -> design[edge] > 0).toArray();
    Graph part =
        new Graph(
            graph.nodeCount(),
            Arrays.stream(kept).map(graph::source).toArray(),
            Arrays.stream(kept).map(graph::target).toArray());
    double[] lengths = Arrays.stream(kept).mapToDouble(task.network()::length).toArray();
    double[] slopes =
        Arrays.stream(kept)
            .mapToDouble(
                edge -> task.structure().costs()[edge] * Math.pow(design[edge], task.gamma() - 1))
            .toArray();
    Optional<double[]> solved =
        solve(Network.of(part, lengths).withLoads(task.network().loads()), slopes, tolerance);
    double[] next = design.clone();
    for (int index = 0; index < kept.length && solved.isPresent(); index++) {
      next[kept[index]] = solved.get()[index];
    }
    return next;
  }

  private Optional<double[]> solve(Network network, double[] slopes, double tolerance) {
    Subproblem linear =
        new Subproblem(network, new Structure(1, slopes, 0), task.floor(), tolerance);
    return task.delegate(linear);
  }
}
