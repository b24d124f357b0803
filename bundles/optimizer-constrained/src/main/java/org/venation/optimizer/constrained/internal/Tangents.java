package org.venation.optimizer.constrained.internal;

import java.util.Arrays;
import java.util.Optional;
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
  private static final int MOST_POLISHING_STEPS = 25;

  private final Task task;

  Tangents(Task task) {
    this.task = task;
  }

  /**
   * Continuation from the optimum for γ = 1: the exponent falls to γ in steps, and the tangents
   * touch at C + ε, with an ε that shrinks. Absent edges can thus come back until the last step.
   *
   * @param receiver gets the design of each step
   */
  void descend(int steps, Consumer<Design> receiver) {
    double[] slopes = scaledToUpkeep();
    for (int step = 1; step <= steps && !task.context().cancelled(); step++) {
      Optional<double[]> design = solve(task.network(), slopes, ROUGH);
      if (design.isEmpty()) {
        return;
      }
      receiver.accept(task.fit(design.get()));
      slopes = slopes(design.get(), (double) step / Math.max(1, steps - 1));
    }
  }

  /** The costs at a stage of the continuation, from 0 to 1, scaled to the design's upkeep. */
  private double[] slopes(double[] design, double stage) {
    double[] costs = task.structure().costs();
    double exponent = 1 + (task.gamma() - 1) * Math.min(1, 2 * stage);
    double offset = Arrays.stream(design).sum() / design.length * Math.pow(1e-3, stage);
    double[] slopes = new double[costs.length];
    double linear = 0;
    for (int edge = 0; edge < slopes.length; edge++) {
      slopes[edge] = costs[edge] * Math.pow(design[edge] + offset, exponent - 1);
      linear += slopes[edge] * design[edge];
    }
    Columns.scale(slopes, task.gamma() * task.structure().metabolic(design) / linear);
    return slopes;
  }

  /** The slopes at the best uniform design, which put γ = 1 in the units of the true problem. */
  private double[] scaledToUpkeep() {
    double slope = Math.pow(task.uniform().conductivities()[0], task.gamma() - 1);
    return Arrays.stream(task.structure().costs()).map(cost -> cost * slope).toArray();
  }

  /** The local optimum on a design's own edges, to the run's tolerance. */
  Design polish(Design start) {
    double tolerance = task.context().tolerance();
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
