package org.venation.optimizer.constrained.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.venation.model.Graph;

/** Starting designs: trees of short paths from one node, which is how a high λ₂ is had cheaply. */
final class RadialTrees {
  private RadialTrees() {}

  private record Visit(double distance, int node, int edge) {}

  /** A tree on randomly stretched costs, whose edges grow with the number of nodes beyond them. */
  static double[] around(Task task, int centre, SplittableRandom random) {
    Graph graph = task.graph();
    int nodes = graph.nodeCount();
    boolean[] reached = new boolean[nodes];
    List<Visit> order = new ArrayList<>();
    PriorityQueue<Visit> queue = new PriorityQueue<>(Comparator.comparingDouble(Visit::distance));
    queue.add(new Visit(0, centre, -1));
    while (!queue.isEmpty()) {
      Visit visit = queue.remove();
      if (!reached[visit.node]) {
        reached[visit.node] = true;
        order.add(visit);
        for (int index = 0; index < graph.degree(visit.node); index++) {
          int edge = graph.edgeAt(visit.node, index);
          double step = task.structure().costs()[edge] * random.nextDouble(1, 2);
          queue.add(new Visit(visit.distance + step, graph.opposite(edge, visit.node), edge));
        }
      }
    }
    double[] design = new double[graph.edgeCount()];
    double[] beyond = new double[nodes];
    for (int index = nodes - 1; index > 0; index--) {
      Visit visit = order.get(index);
      double count = beyond[visit.node] + 1;
      beyond[graph.opposite(visit.edge, visit.node)] += count;
      design[visit.edge] = task.floor() * Math.pow(count, 2 / (1 + task.gamma()));
    }
    return design;
  }
}
