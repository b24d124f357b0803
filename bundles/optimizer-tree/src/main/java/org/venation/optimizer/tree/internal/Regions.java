package org.venation.optimizer.tree.internal;

import java.util.stream.IntStream;
import org.venation.model.Graph;

/** Picks parts of a graph to work on. */
final class Regions {
  private Regions() {}

  /** All edges. */
  static int[] whole(Graph graph) {
    return IntStream.range(0, graph.edgeCount()).toArray();
  }

  /** The edges among some nodes and those fewest steps from them, so many nodes at most. */
  static int[] around(Graph graph, int[] centres, int size) {
    int[] queue = new int[Math.min(Math.max(size, centres.length), graph.nodeCount())];
    boolean[] inside = new boolean[graph.nodeCount()];
    int reached = 0;
    for (int centre : centres) {
      if (!inside[centre]) {
        inside[centre] = true;
        queue[reached++] = centre;
      }
    }
    IntStream.Builder edges = IntStream.builder();
    for (int head = 0; head < reached; head++) {
      int node = queue[head];
      for (int index = 0; index < graph.degree(node); index++) {
        int edge = graph.edgeAt(node, index);
        int next = graph.opposite(edge, node);
        if (!inside[next] && reached < queue.length) {
          inside[next] = true;
          queue[reached++] = next;
        }
        if (inside[next] && node < next) {
          edges.add(edge);
        }
      }
    }
    return edges.build().toArray();
  }
}
