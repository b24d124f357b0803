package org.venation.model;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The connected components of a graph, numbered in the order of their first nodes. */
public final class Components {
  private final int[] labels;
  private final int[] sizes;

  private Components(int[] labels, int[] sizes) {
    this.labels = labels;
    this.sizes = sizes;
  }

  /** The components that all edges make. */
  public static Components of(Graph graph) {
    return find(graph, null);
  }

  /** The components that the edges of positive weight make. */
  public static Components of(Graph graph, double[] weights) {
    return find(graph, weights);
  }

  private static Components find(Graph graph, double @Nullable [] weights) {
    int[] labels = new int[graph.nodeCount()];
    Arrays.fill(labels, -1);
    int[] queue = new int[labels.length];
    int[] sizes = new int[labels.length];
    int count = 0;
    for (int root = 0; root < labels.length; root++) {
      if (labels[root] >= 0) {
        continue;
      }
      labels[root] = count;
      queue[0] = root;
      int size = 1;
      for (int head = 0; head < size; head++) {
        int node = queue[head];
        for (int index = 0; index < graph.degree(node); index++) {
          int edge = graph.edgeAt(node, index);
          int next = graph.opposite(edge, node);
          if (labels[next] < 0 && (weights == null || weights[edge] > 0)) {
            labels[next] = count;
            queue[size++] = next;
          }
        }
      }
      sizes[count++] = size;
    }
    return new Components(labels, Arrays.copyOf(sizes, count));
  }

  /** The number of components; a lone node is one. */
  public int count() {
    return sizes.length;
  }

  /** The component that a node lies in. */
  public int label(int node) {
    return labels[node];
  }

  /** The number of nodes in a component. */
  public int size(int component) {
    return sizes[component];
  }
}
