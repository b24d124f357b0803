package org.venation.optimizer.tree.internal;

import java.util.Arrays;
import org.venation.model.Graph;

/** Ways to make a spanning tree. */
final class Trees {
  private Trees() {}

  /** The shortest paths from the node with the largest supply or demand. */
  static Tree ofShortestPaths(Transport transport) {
    long[] supplies = transport.supplies();
    int hub = 0;
    for (int node = 1; node < supplies.length; node++) {
      hub = Math.abs(supplies[node]) > Math.abs(supplies[hub]) ? node : hub;
    }
    ShortestPaths paths = new ShortestPaths(transport.graph(), transport.weights());
    Arrays.fill(paths.distance, Double.POSITIVE_INFINITY);
    paths.distance[hub] = 0;
    paths.run(1);
    return ofEdges(transport, Arrays.stream(paths.via).filter(edge -> edge >= 0).toArray());
  }

  /** The tree that takes some edges in turn, then any others, unless they would close a loop. */
  static Tree ofEdges(Transport transport, int[] preferred) {
    Graph graph = transport.graph();
    Partition parts = new Partition(graph.nodeCount());
    boolean[] edges = new boolean[graph.edgeCount()];
    for (int turn = 0; turn < preferred.length + edges.length; turn++) {
      int edge = turn < preferred.length ? preferred[turn] : turn - preferred.length;
      edges[edge] |= parts.join(graph.source(edge), graph.target(edge));
    }
    return new Tree(transport, edges);
  }
}
