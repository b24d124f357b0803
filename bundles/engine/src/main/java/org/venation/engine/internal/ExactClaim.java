package org.venation.engine.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.venation.api.run.Evaluation;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Structure;
import org.venation.model.Graph;
import org.venation.model.Network;

/**
 * Tests an optimizer's claim to have searched every tree. Such a claim has no short proof, so this
 * checks what must hold of an optimum: it is a forest, its conductivities are the best for its
 * fluxes, and no exchange of one edge for another lowers its energy.
 */
final class ExactClaim {
  private static final double SLACK = 1e-8;

  /** Caps the steps of the exchange test, which is quadratic in the length of a cycle. */
  private static final long MOST_STEPS = 3_000_000;

  private final Network network;
  private final Structure structure;
  private final double[] flux;
  private final double residue;
  private final int[] parentEdge;
  private final int[] depth;

  private ExactClaim(Problem problem, double[] design, Evaluation evaluation) {
    network = problem.network();
    structure = problem.structure().orElseThrow();
    flux = evaluation.flux();
    residue = 1e-12 * Arrays.stream(flux).map(Math::abs).max().orElse(0);
    parentEdge = new int[network.nodeCount()];
    depth = new int[network.nodeCount()];
    Arrays.fill(depth, -1);
    for (int root = 0; root < depth.length; root++) {
      if (depth[root] < 0) {
        hang(root, design);
      }
    }
  }

  /** Whether the optimum is known to be a forest, so that a search of all trees can prove it. */
  static boolean appliesTo(Problem problem) {
    return problem.floor() == 0
        && problem.network().loads().size() == 1
        && problem
            .structure()
            .filter(structure -> !structure.isConvex() && structure.kappa() == 0)
            .isPresent();
  }

  /** Why the design is not optimal, as a clause, if a necessary condition fails. */
  static Optional<String> refutation(Problem problem, double[] design, Evaluation evaluation) {
    if (evaluation.loops() > 0 || evaluation.flux().length == 0) {
      return Optional.of("the design is no forest that carries the supplies");
    }
    return new ExactClaim(problem, design, evaluation).refute(design, evaluation.objective());
  }

  private void hang(int root, double[] design) {
    Graph graph = network.graph();
    Deque<Integer> queue = new ArrayDeque<>(List.of(root));
    depth[root] = 0;
    while (!queue.isEmpty()) {
      int node = queue.remove();
      for (int index = 0; index < graph.degree(node); index++) {
        int edge = graph.edgeAt(node, index);
        int next = graph.opposite(edge, node);
        if (design[edge] > 0 && depth[next] < 0) {
          depth[next] = depth[node] + 1;
          parentEdge[next] = edge;
          queue.add(next);
        }
      }
    }
  }

  private Optional<String> refute(double[] design, double objective) {
    double least = 0;
    for (int edge = 0; edge < design.length; edge++) {
      least += energy(edge, flux[edge]);
    }
    if (least < objective * (1 - SLACK)) {
      return Optional.of("other conductivities on the same edges cost less");
    }
    long steps = 0;
    for (int edge = 0; edge < design.length && steps < MOST_STEPS; edge++) {
      List<Step> cycle = design[edge] > 0 ? List.of() : cycleThrough(edge);
      steps += (long) cycle.size() * cycle.size();
      if (steps < MOST_STEPS && bestChange(cycle) < -SLACK * objective) {
        return Optional.of("a tree with the edge " + network.edgeName(edge) + " costs less");
      }
    }
    return Optional.empty();
  }

  /** An edge of a cycle, with its flux along the cycle. */
  private record Step(int edge, double flux) {}

  /** The cycle that an absent edge would close; empty if its ends lie in different trees. */
  private List<Step> cycleThrough(int chord) {
    Graph graph = network.graph();
    List<Step> cycle = new ArrayList<>(List.of(new Step(chord, 0)));
    int[] ends = {graph.target(chord), graph.source(chord)};
    while (ends[0] != ends[1]) {
      int side = depth[ends[0]] >= depth[ends[1]] ? 0 : 1;
      if (depth[ends[side]] == 0) {
        return List.of();
      }
      int edge = parentEdge[ends[side]];
      cycle.add(
          new Step(
              edge, (graph.source(edge) == ends[side]) == (side == 0) ? flux[edge] : -flux[edge]));
      ends[side] = graph.opposite(edge, ends[side]);
    }
    return cycle;
  }

  /** The lowest change of energy from a circulation that empties one edge of the cycle. */
  private double bestChange(List<Step> cycle) {
    double best = 0;
    for (Step dropped : cycle) {
      double change = 0;
      for (Step step : cycle) {
        change += energy(step.edge, step.flux - dropped.flux) - energy(step.edge, step.flux);
      }
      best = Math.min(best, change);
    }
    return best;
  }

  /** The least energy of an edge with flux Q: (1 + 1/γ) cost · (w L Q² / cost)^(γ/(1+γ)). */
  private double energy(int edge, double carried) {
    double gamma = structure.gamma();
    double cost = structure.costs()[edge];
    double pumping = network.loads().get(0).weight() * network.length(edge) * carried * carried;
    return Math.abs(carried) <= residue
        ? 0
        : (1 + 1 / gamma) * cost * Math.pow(pumping / cost, gamma / (1 + gamma));
  }
}
