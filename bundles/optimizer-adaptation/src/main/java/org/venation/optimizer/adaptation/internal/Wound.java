package org.venation.optimizer.adaptation.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.venation.model.Graph;

/** Disturbs a small part of a design, so that the dynamics may heal it in a better way. */
final class Wound {
  private static final int MOST_NODES = 60;

  private Wound() {}

  /**
   * A copy of a design in which all edges among the nodes near some open edge have random
   * conductivities, of about that edge's size. It carries every load that the design carries.
   */
  static double[] inflict(Graph graph, double[] design, SplittableRandom random) {
    int[] open = IntStream.range(0, design.length).filter(edge -> design[edge] > 0).toArray();
    int centre = open[random.nextInt(open.length)];
    int size = (int) (4 * Math.pow(MOST_NODES / 4.0, random.nextDouble()));
    double spread = random.nextDouble(0.3, 2);
    double[] wounded = design.clone();
    List<Integer> nodes = new ArrayList<>(List.of(graph.source(centre)));
    BitSet inside = new BitSet();
    inside.set(graph.source(centre));
    for (int head = 0; head < nodes.size(); head++) {
      int node = nodes.get(head);
      int offset = random.nextInt(graph.degree(node));
      for (int index = 0; index < graph.degree(node); index++) {
        int edge = graph.edgeAt(node, (index + offset) % graph.degree(node));
        int next = graph.opposite(edge, node);
        if (!inside.get(next) && nodes.size() < size) {
          inside.set(next);
          nodes.add(next);
        }
        if (inside.get(next)) {
          wounded[edge] = design[centre] * Math.exp(spread * random.nextDouble(-1, 1));
        }
      }
    }
    return wounded;
  }
}
