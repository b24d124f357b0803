package org.venation.optimizer.tree.internal;

import java.util.Arrays;
import org.venation.model.Graph;

/** Dijkstra's method from many nodes at once, each with a head start. It reuses its arrays. */
final class ShortestPaths {
  private final Graph graph;
  private final double[] weights;
  private final int[] heap;
  private final int[] place;
  private int size;

  /** Before a run each node's starting distance, +∞ for none; after it the least distance. */
  final double[] distance;

  /** After a run the last edge of each node's path; -1 where the node's own start was best. */
  final int[] via;

  ShortestPaths(Graph graph, double[] weights) {
    this.graph = graph;
    this.weights = weights;
    int nodes = graph.nodeCount();
    heap = new int[nodes];
    place = new int[nodes];
    distance = new double[nodes];
    via = new int[nodes];
  }

  /** Spreads the starting distances along edges whose lengths are their weights times a factor. */
  void run(double factor) {
    Arrays.fill(via, -1);
    Arrays.fill(place, -1);
    for (int node = 0; node < heap.length; node++) {
      if (distance[node] < Double.POSITIVE_INFINITY) {
        rise(node, size++);
      }
    }
    while (size > 0) {
      int node = pop();
      for (int index = graph.degree(node) - 1; index >= 0; index--) {
        int edge = graph.edgeAt(node, index);
        int next = graph.opposite(edge, node);
        double reached = distance[node] + factor * weights[edge];
        if (reached < distance[next]) {
          distance[next] = reached;
          via[next] = edge;
          rise(next, place[next] < 0 ? size++ : place[next]);
        }
      }
    }
  }

  private void rise(int node, int from) {
    int slot = from;
    while (slot > 0 && distance[heap[(slot - 1) / 2]] > distance[node]) {
      put(heap[(slot - 1) / 2], slot);
      slot = (slot - 1) / 2;
    }
    put(node, slot);
  }

  private int pop() {
    int top = heap[0];
    int last = heap[--size];
    int slot = 0;
    for (int child = 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size && distance[heap[child + 1]] < distance[heap[child]]) {
        child++;
      }
      if (distance[heap[child]] >= distance[last]) {
        break;
      }
      put(heap[child], slot);
      slot = child;
    }
    put(last, slot);
    place[top] = -1;
    return top;
  }

  private void put(int node, int slot) {
    heap[slot] = node;
    place[node] = slot;
  }
}
