package org.venation.testkit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.venation.model.Geometry;
import org.venation.model.Graph;
import org.venation.model.LoadCase;
import org.venation.model.Network;

/** Small networks for tests: the paper's examples, lattices and seeded random ones. */
public final class Networks {
  private Networks() {}

  /** The unit triangle with edges 1-2, 1-3 and 2-3, under three supplies. */
  public static Network triangle(double... supplies) {
    Graph graph = new Graph(3, new int[] {0, 0, 1}, new int[] {1, 2, 2});
    return Network.of(graph, new double[] {1, 1, 1}).withSupplies(supplies);
  }

  /** The complete graph on the seven nodes of Haskovec and Vybíral, Table 1. */
  public static Network seven() {
    double[] x = {0.1, 0.874, 0.581, -0.043, -0.945, -0.818, -0.206};
    double[] y = {0, -0.104, 0.79, 1.0547, 0.371, -0.161, -1.023};
    List<int[]> pairs = new ArrayList<>();
    for (int first = 0; first < x.length; first++) {
      for (int second = first + 1; second < x.length; second++) {
        pairs.add(new int[] {first, second});
      }
    }
    return inPlane(x, y, pairs)
        .withName("seven")
        .withSupplies(0.164, 0.794, -0.128, 0.936, -0.299, 0.75, -2.217);
  }

  /** A unit lattice that one corner feeds and all other nodes drain equally. */
  public static Network grid(int columns, int rows) {
    int nodes = columns * rows;
    double[] x = new double[nodes];
    double[] y = new double[nodes];
    double[] supplies = new double[nodes];
    List<int[]> pairs = new ArrayList<>();
    for (int node = 0; node < nodes; node++) {
      int row = node / columns;
      x[node] = node % columns;
      y[node] = row;
      supplies[node] = node == 0 ? 1 : -1.0 / (nodes - 1);
      if (node % columns > 0) {
        pairs.add(new int[] {node - 1, node});
      }
      if (row > 0) {
        pairs.add(new int[] {node - columns, node});
      }
    }
    return inPlane(x, y, pairs).withSupplies(supplies);
  }

  /**
   * Random points in the unit square, joined by a random tree and up to {@code loops} more edges,
   * under balanced load cases with supplies of both signs.
   */
  public static Network random(int nodes, int loops, int loads, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Set<List<Integer>> joined = new LinkedHashSet<>();
    for (int node = 1; node < nodes; node++) {
      joined.add(List.of(random.nextInt(node), node));
    }
    long wanted = Math.min(nodes - 1L + loops, nodes * (nodes - 1L) / 2);
    while (joined.size() < wanted) {
      int node = random.nextInt(1, nodes);
      joined.add(List.of(random.nextInt(node), node));
    }
    List<LoadCase> cases = new ArrayList<>();
    for (int load = 1; load <= loads; load++) {
      double[] supplies = random.doubles(nodes, -1, 1).toArray();
      double mean = Arrays.stream(supplies).sum() / nodes;
      Arrays.setAll(supplies, node -> supplies[node] - mean);
      cases.add(
          loads == 1
              ? LoadCase.of("", 1, supplies)
              : LoadCase.of("load-" + load, random.nextDouble(0.2, 1), supplies));
    }
    List<int[]> pairs = joined.stream().map(pair -> new int[] {pair.get(0), pair.get(1)}).toList();
    return inPlane(random.doubles(nodes).toArray(), random.doubles(nodes).toArray(), pairs)
        .withLoads(cases);
  }

  private static Network inPlane(double[] x, double[] y, List<int[]> pairs) {
    Graph graph =
        new Graph(
            x.length,
            pairs.stream().mapToInt(pair -> pair[0]).toArray(),
            pairs.stream().mapToInt(pair -> pair[1]).toArray());
    double[] lengths =
        pairs.stream()
            .mapToDouble(pair -> Math.hypot(x[pair[0]] - x[pair[1]], y[pair[0]] - y[pair[1]]))
            .toArray();
    return Network.of(graph, lengths).withGeometry(Geometry.plane(x, y));
  }
}
