package org.venation.numerics;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import org.venation.model.Graph;

/** Graphs of the kinds that strain an ordering. */
final class TestGraphs {
  private TestGraphs() {}

  static Graph of(int nodes, List<int[]> pairs) {
    return new Graph(
        nodes,
        pairs.stream().mapToInt(pair -> pair[0]).toArray(),
        pairs.stream().mapToInt(pair -> pair[1]).toArray());
  }

  static Graph lattice(int columns, int rows, int layers) {
    List<int[]> pairs = new ArrayList<>();
    for (int node = 0; node < columns * rows * layers; node++) {
      if (node % columns > 0) {
        pairs.add(new int[] {node - 1, node});
      }
      if (node / columns % rows > 0) {
        pairs.add(new int[] {node, node - columns});
      }
      if (node >= columns * rows) {
        pairs.add(new int[] {node - columns * rows, node});
      }
    }
    return of(columns * rows * layers, pairs);
  }

  /** A random tree and more random edges, parallel ones among them. */
  static Graph random(int nodes, int extra, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<int[]> pairs = new ArrayList<>();
    for (int edge = 1; edge < nodes + extra; edge++) {
      int node = edge < nodes ? edge : random.nextInt(1, nodes);
      pairs.add(new int[] {random.nextInt(node), node});
    }
    return of(nodes, pairs);
  }

  /** Each of the first nodes joined to every other: a star for one hub, a clique for all. */
  static Graph hubs(int nodes, int hubs) {
    List<int[]> pairs = new ArrayList<>();
    for (int hub = 0; hub < hubs; hub++) {
      for (int node = hub + 1; node < nodes; node++) {
        pairs.add(new int[] {hub, node});
      }
    }
    return of(nodes, pairs);
  }

  static List<Graph> assorted() {
    return List.of(
        lattice(2, 1, 1),
        lattice(900, 1, 1),
        lattice(45, 40, 1),
        lattice(9, 8, 7),
        hubs(3000, 1),
        hubs(400, 3),
        hubs(150, 150),
        hubs(12, 12),
        random(30, 40, 1),
        random(500, 900, 2),
        random(2000, 20, 3));
  }
}
