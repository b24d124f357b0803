package org.venation.optimizer.flow.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.venation.model.Graph;

/**
 * A problem of at most half as many nodes, made by contracting short edges. Its optimal tree, with
 * the contracted edges put back, has the long-range flows nearly right.
 */
final class Coarsening {
  private final Transport fine;
  private final Graph graph;
  private final int[] cluster;

  /** How far each node is from the middle of its cluster. */
  private final double[] offset;

  private final BitSet contracted = new BitSet();

  /** For each coarse edge, the cheapest fine edge between its clusters. */
  private final int[] origin;

  private final Transport coarse;

  Coarsening(Transport fine) {
    this.fine = fine;
    graph = fine.graph();
    cluster = new int[graph.nodeCount()];
    offset = new double[graph.nodeCount()];
    int count = contract();
    origin = connect(count);
    long[] supplies = new long[count];
    for (int node = 0; node < cluster.length; node++) {
      supplies[cluster[node]] += fine.supplies()[node];
    }
    int[] sources = new int[origin.length];
    int[] targets = new int[origin.length];
    double[] prices = new double[origin.length];
    for (int edge = 0; edge < origin.length; edge++) {
      sources[edge] = cluster[graph.source(origin[edge])];
      targets[edge] = cluster[graph.target(origin[edge])];
      prices[edge] = coarsePrice(origin[edge]);
    }
    coarse =
        new Transport(
            new Graph(count, sources, targets),
            prices,
            supplies,
            fine.unit(),
            cluster[fine.root()]);
  }

  Transport coarse() {
    return coarse;
  }

  /** The edges of the fine spanning tree that a coarse one stands for. */
  BitSet lift(SpanningTree tree) {
    BitSet edges = (BitSet) contracted.clone();
    for (int node = 0; node < coarse.graph().nodeCount(); node++) {
      if (node != coarse.root()) {
        edges.set(origin[tree.edgeUp(node)]);
      }
    }
    return edges;
  }

  /** Pairs each node with a near free neighbour, or else adds it to the nearest cluster. */
  private int contract() {
    Arrays.fill(cluster, -1);
    int count = 0;
    for (int node = 0; node < cluster.length; node++) {
      if (cluster[node] >= 0) {
        continue;
      }
      int edge = bestEdge(node);
      int other = graph.opposite(edge, node);
      contracted.set(edge);
      if (cluster[other] < 0) {
        cluster[other] = count++;
        offset[other] = fine.prices()[edge] / 2;
        offset[node] = offset[other];
      } else {
        offset[node] = offset[other] + fine.prices()[edge];
      }
      cluster[node] = cluster[other];
    }
    return count;
  }

  private int bestEdge(int node) {
    int best = graph.edgeAt(node, 0);
    double least = Double.POSITIVE_INFINITY;
    for (int index = 0; index < graph.degree(node); index++) {
      int edge = graph.edgeAt(node, index);
      int other = graph.opposite(edge, node);
      double distance =
          cluster[other] < 0 ? fine.prices()[edge] / 2 : offset[other] + fine.prices()[edge];
      if (distance < least) {
        least = distance;
        best = edge;
      }
    }
    return best;
  }

  private double coarsePrice(int edge) {
    return fine.prices()[edge] + offset[graph.source(edge)] + offset[graph.target(edge)];
  }

  private int[] connect(int count) {
    int[] firstMember = new int[count];
    int[] nextMember = new int[cluster.length];
    Arrays.fill(firstMember, -1);
    for (int node = 0; node < cluster.length; node++) {
      nextMember[node] = firstMember[cluster[node]];
      firstMember[cluster[node]] = node;
    }
    int[] edges = new int[graph.edgeCount()];
    int[] edgeTo = new int[count];
    Arrays.fill(edgeTo, -1);
    int size = 0;
    for (int from = 0; from < count; from++) {
      int first = size;
      for (int node = firstMember[from]; node >= 0; node = nextMember[node]) {
        for (int index = 0; index < graph.degree(node); index++) {
          int edge = graph.edgeAt(node, index);
          int to = cluster[graph.opposite(edge, node)];
          if (to > from && edgeTo[to] < first) {
            edgeTo[to] = size;
            edges[size++] = edge;
          } else if (to > from && coarsePrice(edge) < coarsePrice(edges[edgeTo[to]])) {
            edges[edgeTo[to]] = edge;
          }
        }
      }
    }
    return Arrays.copyOf(edges, size);
  }
}
