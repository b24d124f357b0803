package org.venation.optimizer.flow.internal;

import java.util.PriorityQueue;
import org.venation.model.Graph;

/**
 * Lowers potentials until no edge's difference exceeds its price, in floating point. For an optimal
 * tree this mends the rounding across very short edges; for any other it gives a valid bound.
 */
final class FeasiblePotentials {
  private static final double SLACK = 1 + 1e-13;

  private record Entry(double potential, int node) implements Comparable<Entry> {
    @Override
    public int compareTo(Entry other) {
      return Double.compare(potential, other.potential);
    }
  }

  private FeasiblePotentials() {}

  /** Changes the potentials in place, by Dijkstra's method from every overstrained edge. */
  static double[] below(Transport transport, double[] potentials) {
    Graph graph = transport.graph();
    PriorityQueue<Entry> queue = new PriorityQueue<>();
    for (int node = 0; node < graph.nodeCount(); node++) {
      lowerNeighbours(transport, node, potentials, queue);
    }
    while (!queue.isEmpty()) {
      Entry entry = queue.remove();
      if (entry.potential == potentials[entry.node]) {
        lowerNeighbours(transport, entry.node, potentials, queue);
      }
    }
    return potentials;
  }

  private static void lowerNeighbours(
      Transport transport, int node, double[] potentials, PriorityQueue<Entry> queue) {
    Graph graph = transport.graph();
    for (int index = 0; index < graph.degree(node); index++) {
      int edge = graph.edgeAt(node, index);
      int other = graph.opposite(edge, node);
      double price = transport.prices()[edge];
      if (potentials[other] - potentials[node] > SLACK * price) {
        double lowered = potentials[node] + price;
        potentials[other] =
            lowered - potentials[node] > SLACK * price ? Math.nextDown(lowered) : lowered;
        queue.add(new Entry(potentials[other], other));
      }
    }
  }
}
