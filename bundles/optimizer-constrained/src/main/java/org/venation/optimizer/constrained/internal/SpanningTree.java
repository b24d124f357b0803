package org.venation.optimizer.constrained.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import org.venation.model.Graph;

/** A rooted spanning tree within a design. Each other edge closes one cycle with it. */
final class SpanningTree {
  /** For each node its edge toward the root; −1 at the root. */
  final int[] link;

  final int[] parent;

  /** For each node the number of nodes in its subtree. */
  final int[] size;

  private final Graph graph;

  SpanningTree(Graph graph) {
    this.graph = graph;
    link = new int[graph.nodeCount()];
    parent = new int[link.length];
    size = new int[link.length];
  }

  /** Becomes a maximum spanning tree, by Prim's method. Weights are 0 or more. */
  void span(double[] weights) {
    // An entry is the weight as a float, whose bits sort as the number does, and then the edge.
    PriorityQueue<Long> queue = new PriorityQueue<>(Comparator.reverseOrder());
    double unit = 1e30 / Math.max(Arrays.stream(weights).max().orElse(1), 1e-250);
    int[] order = new int[link.length];
    Arrays.fill(size, 0);
    link[0] = -1;
    parent[0] = -1;
    for (int count = 1; count <= link.length; count++) {
      int node = order[count - 1];
      size[node] = 1;
      for (int index = 0; index < graph.degree(node); index++) {
        int edge = graph.edgeAt(node, index);
        if (size[graph.opposite(edge, node)] == 0) {
          queue.add((long) Float.floatToIntBits((float) (weights[edge] * unit)) << 32 | edge);
        }
      }
      if (count < link.length) {
        order[count] = attachNext(queue);
      }
    }
    for (int index = link.length - 1; index > 0; index--) {
      size[parent[order[index]]] += size[order[index]];
    }
  }

  private int attachNext(PriorityQueue<Long> queue) {
    while (true) {
      int edge = queue.remove().intValue();
      int node = size[graph.source(edge)] == 0 ? graph.source(edge) : graph.target(edge);
      if (size[node] == 0) {
        link[node] = edge;
        parent[node] = graph.opposite(edge, node);
        return node;
      }
    }
  }

  boolean contains(int edge) {
    return link[graph.source(edge)] == edge || link[graph.target(edge)] == edge;
  }

  /**
   * Cuts the subtree of a node off and hangs it on again by another edge.
   *
   * @param inside the end of the new edge that lies in the subtree
   * @param apex the node of the new edge's cycle that is nearest to the root
   */
  void rehang(int top, int edge, int inside, int apex) {
    int moved = size[top];
    int outside = graph.opposite(edge, inside);
    for (int node = parent[top]; node != apex; node = parent[node]) {
      size[node] -= moved;
    }
    for (int node = outside; node != apex; node = parent[node]) {
      size[node] += moved;
    }
    int newLink = edge;
    int newParent = outside;
    int above = 0;
    for (int node = inside; newParent != top; ) {
      int oldLink = link[node];
      int oldParent = parent[node];
      int oldSize = size[node];
      link[node] = newLink;
      parent[node] = newParent;
      size[node] = moved - above;
      newLink = oldLink;
      newParent = node;
      above = oldSize;
      node = oldParent;
    }
  }
}
