package org.venation.optimizer.tree.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.venation.model.Graph;

/**
 * The part of a problem in which there is something to choose. Dead ends are folded into the nodes
 * that they hang from, and each chain of nodes without a supply becomes one edge. No design is
 * lost.
 */
final class Core {
  private final Transport whole;
  private final Graph graph;
  private final long[] supplies;
  private final int[] degree;
  private final boolean[] taken;
  private final Transport transport;

  /** For each edge of the core, an edge of its chain. */
  private final int[] representatives;

  /** An edge of each chain that leads back to where it began, and so never carries a flux. */
  private final List<Integer> useless = new ArrayList<>();

  private double pendantCost;

  Core(Transport whole) {
    this.whole = whole;
    graph = whole.graph();
    supplies = whole.supplies().clone();
    degree = new int[graph.nodeCount()];
    Arrays.setAll(degree, graph::degree);
    taken = new boolean[graph.edgeCount()];
    representatives = new int[graph.edgeCount()];
    foldDeadEnds();
    transport = joinChains(junctions());
  }

  Transport transport() {
    return transport;
  }

  /** The cost of the dead ends, which is the same in every tree. */
  double pendantCost() {
    return pendantCost;
  }

  /** The tree of the whole graph for a tree of the core. */
  Tree expand(Tree tree) {
    boolean[] edges = new boolean[graph.edgeCount()];
    Arrays.fill(edges, true);
    for (int edge : useless) {
      edges[edge] = false;
    }
    for (int edge = 0; edge < transport.edgeCount(); edge++) {
      edges[representatives[edge]] = tree.contains(edge);
    }
    return new Tree(whole, edges);
  }

  private void foldDeadEnds() {
    for (int start = 0; start < degree.length; start++) {
      int node = start;
      while (degree[node] == 1) {
        int edge = takeEdgeAt(node);
        int next = graph.opposite(edge, node);
        pendantCost += whole.weights()[edge] * whole.cost().exact(supplies[node]);
        supplies[next] += supplies[node];
        degree[node] = 0;
        degree[next]--;
        node = next;
      }
    }
  }

  private int takeEdgeAt(int node) {
    int index = 0;
    while (taken[graph.edgeAt(node, index)]) {
      index++;
    }
    taken[graph.edgeAt(node, index)] = true;
    return graph.edgeAt(node, index);
  }

  /** The nodes that stay. A core is never empty, so a tree or an idle ring keeps one. */
  private int[] junctions() {
    int[] junctions =
        IntStream.range(0, degree.length)
            .filter(node -> degree[node] > 2 || (degree[node] == 2 && supplies[node] != 0))
            .toArray();
    if (junctions.length > 0) {
      return junctions;
    }
    int last =
        IntStream.range(0, degree.length).filter(node -> degree[node] > 0).findFirst().orElse(0);
    supplies[last] = 0;
    return new int[] {last};
  }

  private Transport joinChains(int[] junctions) {
    int[] number = new int[degree.length];
    Arrays.fill(number, -1);
    for (int index = 0; index < junctions.length; index++) {
      number[junctions[index]] = index;
    }
    int[] sources = new int[taken.length];
    int[] targets = new int[taken.length];
    double[] weights = new double[taken.length];
    int count = 0;
    for (int junction : junctions) {
      for (int index = 0; index < graph.degree(junction); index++) {
        int first = graph.edgeAt(junction, index);
        if (taken[first]) {
          continue;
        }
        taken[first] = true;
        weights[count] = whole.weights()[first];
        int end = graph.opposite(first, junction);
        while (number[end] < 0) {
          int edge = takeEdgeAt(end);
          weights[count] += whole.weights()[edge];
          end = graph.opposite(edge, end);
        }
        if (end == junction) {
          useless.add(first);
        } else {
          sources[count] = number[junction];
          targets[count] = number[end];
          representatives[count++] = first;
        }
      }
    }
    return new Transport(
        new Graph(junctions.length, Arrays.copyOf(sources, count), Arrays.copyOf(targets, count)),
        Arrays.copyOf(weights, count),
        Arrays.stream(junctions).mapToLong(node -> supplies[node]).toArray(),
        whole.cost());
  }
}
