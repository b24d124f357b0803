package org.venation.numerics.internal;

import java.util.BitSet;
import org.venation.model.Graph;

/**
 * The pattern of a symmetric matrix without its diagonal.
 *
 * @param start where each node's neighbours begin, and at the end their total
 * @param neighbours the neighbours of all nodes, each once
 */
record Adjacency(int[] start, int[] neighbours) {
  /** The pattern that some edges of a graph make. */
  static Adjacency of(Graph graph, BitSet edges) {
    int[] start = new int[graph.nodeCount() + 1];
    int[] neighbours = new int[2 * edges.cardinality()];
    int[] seenFrom = new int[graph.nodeCount()];
    int size = 0;
    for (int node = 0; node < seenFrom.length; node++) {
      for (int index = 0; index < graph.degree(node); index++) {
        int edge = graph.edgeAt(node, index);
        int other = graph.opposite(edge, node);
        if (edges.get(edge) && seenFrom[other] != node + 1) {
          seenFrom[other] = node + 1;
          neighbours[size++] = other;
        }
      }
      start[node + 1] = size;
    }
    return new Adjacency(start, neighbours);
  }

  int size() {
    return start.length - 1;
  }

  int degree(int node) {
    return start[node + 1] - start[node];
  }
}
