package org.venation.numerics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import org.venation.model.Components;
import org.venation.model.Graph;
import org.venation.model.LoadCase;
import org.venation.model.Network;

/** Gives an interior design its exact zeros, without losing the small edges that it can't spare. */
public final class Pruning {
  /** The share of a load's supplies that a balanced part may be off by, through rounding. */
  private static final double ROUNDING = 1e-13;

  private Pruning() {}

  /**
   * A design with some edges set to exactly 0. Of those edges the strongest stay where a part of
   * the network could not balance its supplies without them, however small they are.
   *
   * @param design a positive conductivity for each edge of a connected network; not changed
   * @param absent the edges that the optimum is thought to lack
   * @param connected whether the result must also join all nodes, as a floor requires
   */
  public static double[] without(
      Network network, double[] design, boolean[] absent, boolean connected) {
    double[] pruned = design.clone();
    for (int edge = 0; edge < pruned.length; edge++) {
      if (absent[edge]) {
        pruned[edge] = 0;
      }
    }
    Graph graph = network.graph();
    Components parts = Components.of(graph, pruned);
    if (parts.count() == 1) {
      return pruned;
    }
    Links links = Links.strongest(graph, design, parts);
    boolean[] needed = links.carrying(network.loads(), parts);
    for (int part = 0; part < needed.length; part++) {
      if (links.edge[part] >= 0 && (connected || needed[part])) {
        pruned[links.edge[part]] = design[links.edge[part]];
      }
    }
    return pruned;
  }

  /**
   * A maximum spanning tree over the parts.
   *
   * @param order the parts, each after its parent
   * @param edge each part's edge to its parent; −1 for the root
   */
  private record Links(int[] order, int[] parent, int[] edge) {
    static Links strongest(Graph graph, double[] design, Components parts) {
      List<List<Integer>> leaving = new ArrayList<>();
      for (int part = 0; part < parts.count(); part++) {
        leaving.add(new ArrayList<>());
      }
      for (int edge = 0; edge < design.length; edge++) {
        int source = parts.label(graph.source(edge));
        int target = parts.label(graph.target(edge));
        if (source != target) {
          leaving.get(source).add(edge);
          leaving.get(target).add(edge);
        }
      }
      Links links =
          new Links(new int[parts.count()], new int[parts.count()], new int[parts.count()]);
      Arrays.fill(links.edge, -1);
      boolean[] reached = new boolean[parts.count()];
      reached[0] = true;
      PriorityQueue<Integer> queue =
          new PriorityQueue<>((a, b) -> Double.compare(design[b], design[a]));
      queue.addAll(leaving.get(0));
      for (int count = 1; !queue.isEmpty(); ) {
        int edge = queue.remove();
        int source = parts.label(graph.source(edge));
        int target = parts.label(graph.target(edge));
        int part = reached[source] ? target : source;
        if (!reached[part]) {
          reached[part] = true;
          links.order[count++] = part;
          links.parent[part] = source + target - part;
          links.edge[part] = edge;
          queue.addAll(leaving.get(part));
        }
      }
      return links;
    }

    /** For each part, whether some load sends a flux through the edge to its parent. */
    boolean[] carrying(List<LoadCase> loads, Components parts) {
      boolean[] needed = new boolean[order.length];
      double[] net = new double[order.length];
      for (LoadCase load : loads) {
        Arrays.fill(net, 0);
        double total = 0;
        for (int entry = 0; entry < load.size(); entry++) {
          net[parts.label(load.node(entry))] += load.amount(entry);
          total += Math.abs(load.amount(entry));
        }
        double noise = ROUNDING * total + Math.abs(Arrays.stream(net).sum());
        for (int index = order.length - 1; index > 0; index--) {
          int part = order[index];
          needed[part] |= Math.abs(net[part]) > noise;
          net[parent[part]] += net[part];
        }
      }
      return needed;
    }
  }
}
