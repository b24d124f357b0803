package org.venation.analyses.internal;

import java.util.Arrays;
import java.util.List;
import org.venation.model.Graph;
import org.venation.model.LoadCase;

/** The edges of a design that lie on no loop, and the supply that has to cross each of them. */
final class Bridges {
  /** A net supply below this share of Σ|S| is rounding, as it is in the Kirchhoff solve. */
  private static final double RESIDUE = 1e-10;

  private final Graph graph;
  private final boolean[] bridge;

  /**
   * The nodes in the order of a depth-first search, and the edge that reached each; −1 at roots.
   */
  private final int[] order;

  private final int[] parentEdge;

  Bridges(Graph graph, double[] design) {
    this.graph = graph;
    bridge = new boolean[graph.edgeCount()];
    order = new int[graph.nodeCount()];
    parentEdge = new int[graph.nodeCount()];
    search(design);
  }

  boolean contains(int edge) {
    return bridge[edge];
  }

  /**
   * For each edge the share of the supply that can't be delivered without it: the net supply of one
   * side over the sum of all sources. With several loads it is the weighted mean.
   */
  double[] supplyCutOff(List<LoadCase> loads) {
    double[] shares = new double[bridge.length];
    double totalWeight = loads.stream().mapToDouble(LoadCase::weight).sum();
    double[] net = new double[order.length];
    for (LoadCase load : loads) {
      Arrays.fill(net, 0);
      double gross = 0;
      for (int entry = 0; entry < load.size(); entry++) {
        net[load.node(entry)] = load.amount(entry);
        gross += Math.abs(load.amount(entry));
      }
      for (int at = order.length - 1; at >= 0; at--) {
        int node = order[at];
        int edge = parentEdge[node];
        if (edge >= 0) {
          net[graph.opposite(edge, node)] += net[node];
          if (bridge[edge] && Math.abs(net[node]) > RESIDUE * gross) {
            double share = load.weight() / totalWeight * 2 * Math.abs(net[node]) / gross;
            shares[edge] = Math.min(1, shares[edge] + share);
          }
        }
      }
    }
    return shares;
  }

  /** An edge of the search is a bridge when nothing below it reaches back above it. */
  private void search(double[] design) {
    int[] rank = new int[order.length];
    int[] reach = new int[order.length];
    int[] nextEdge = new int[order.length];
    int visited = 0;
    for (int root = 0; root < order.length; root++) {
      if (rank[root] > 0) {
        continue;
      }
      parentEdge[root] = -1;
      for (int node = root; node >= 0; ) {
        if (rank[node] == 0) {
          order[visited++] = node;
          rank[node] = visited;
          reach[node] = visited;
        }
        if (nextEdge[node] == graph.degree(node)) {
          node = leave(node, rank, reach);
          continue;
        }
        int edge = graph.edgeAt(node, nextEdge[node]++);
        int other = graph.opposite(edge, node);
        if (design[edge] > 0 && rank[other] == 0) {
          parentEdge[other] = edge;
          node = other;
        } else if (design[edge] > 0 && edge != parentEdge[node]) {
          reach[node] = Math.min(reach[node], rank[other]);
        }
      }
    }
  }

  /** Steps back from a finished node to its parent; −1 from a root. */
  private int leave(int node, int[] rank, int[] reach) {
    int edge = parentEdge[node];
    if (edge < 0) {
      return -1;
    }
    int parent = graph.opposite(edge, node);
    bridge[edge] = reach[node] > rank[parent];
    reach[parent] = Math.min(reach[parent], reach[node]);
    return parent;
  }
}
