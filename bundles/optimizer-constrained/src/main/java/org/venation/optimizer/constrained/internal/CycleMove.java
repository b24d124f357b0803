package org.venation.optimizer.constrained.internal;

import java.util.Arrays;
import org.venation.model.Graph;

/**
 * A change of a {@link Layout} that sends a circulation round the cycle which an edge closes with
 * the spanning tree. One that cancels the fluxes of an edge swaps or removes it; any other opens a
 * loop. Its cost takes time in proportion to the cycle alone.
 */
final class CycleMove {
  private static final int BALANCING_ROUNDS = 3;

  private final Layout layout;
  private final SpanningTree tree;
  private final Graph graph;

  /** The cycle: from the apex down to the closing edge, across it, and up again. */
  private final int[] edges;

  private final double[] signs;

  /** For each position, the node below its tree edge. */
  private final int[] nodes;

  private final int[] climb;
  private final double[] conductivities;
  private double[] circulation = new double[0];
  private double[] scratch = new double[0];
  private int length;
  private int closing;
  private int apex;
  private int leaving;

  CycleMove(Layout layout, SpanningTree tree) {
    this.layout = layout;
    this.tree = tree;
    graph = layout.task.graph();
    edges = new int[graph.nodeCount()];
    signs = new double[edges.length];
    nodes = new int[edges.length];
    climb = new int[edges.length];
    conductivities = new double[edges.length];
  }

  /** Finds the cycle of an edge outside the tree. */
  void trace(int edge) {
    int source = graph.source(edge);
    int target = graph.target(edge);
    int down = 0;
    int up = climb.length;
    while (source != target) {
      if (tree.size[source] < tree.size[target]) {
        climb[down++] = source;
        source = tree.parent[source];
      } else {
        climb[--up] = target;
        target = tree.parent[target];
      }
    }
    apex = source;
    length = 0;
    for (int index = down - 1; index >= 0; index--) {
      append(climb[index], -1);
    }
    closing = length++;
    edges[closing] = edge;
    signs[closing] = 1;
    for (int index = climb.length - 1; index >= up; index--) {
      append(climb[index], 1);
    }
    if (circulation.length != layout.width()) {
      circulation = new double[layout.width()];
      scratch = new double[layout.width()];
    }
  }

  private void append(int node, int upward) {
    nodes[length] = node;
    edges[length] = tree.link[node];
    signs[length] = graph.source(edges[length]) == node ? upward : -upward;
    length++;
  }

  int length() {
    return length;
  }

  /** The position of the closing edge in the cycle. */
  int closing() {
    return closing;
  }

  /** Plans to take all fluxes off the edge at a position, which then goes. */
  void planRemoval(int position) {
    divert(position, 1);
    leaving = position;
  }

  /** Plans a loop: diverts half of an edge's fluxes, then lets the cycle find its balance. */
  void planLoop(int position) {
    divert(position, 0.5);
    leaving = -1;
    int width = circulation.length;
    for (int round = 0; round < BALANCING_ROUNDS; round++) {
      cost();
      Arrays.fill(circulation, 0);
      double realResistance = 0;
      double testResistance = 0;
      for (int at = 0; at < length; at++) {
        double test = 1 / conductivities[at];
        double real = test * layout.lengths[edges[at]];
        realResistance += real;
        testResistance += test;
        for (int load = 0; load < width; load++) {
          circulation[load] -=
              (load < layout.loads ? real : test)
                  * signs[at]
                  * layout.fluxes[edges[at] * width + load];
        }
      }
      for (int load = 0; load < width; load++) {
        circulation[load] /= load < layout.loads ? realResistance : testResistance;
      }
    }
  }

  private void divert(int position, double share) {
    int offset = edges[position] * circulation.length;
    for (int load = 0; load < circulation.length; load++) {
      circulation[load] = -share * signs[position] * layout.fluxes[offset + load];
    }
  }

  /** The planned change of the Lagrangian while the test loads stay as they are. */
  double cost() {
    int width = circulation.length;
    double change = 0;
    for (int at = 0; at < length; at++) {
      int edge = edges[at];
      change -= layout.energies[edge];
      if (at != leaving) {
        for (int load = 0; load < width; load++) {
          scratch[load] = layout.fluxes[edge * width + load] + signs[at] * circulation[load];
        }
        double burden = layout.burden(edge, scratch, 0);
        conductivities[at] = layout.conductivity(edge, burden);
        change += layout.energy(burden, conductivities[at]);
      }
    }
    return change;
  }

  /**
   * What the test loads would gain by answering the move, after {@link #cost}: φ ‖Π dx‖², where dx
   * is the change of their potentials and each node follows the cycle's node that it hangs from.
   */
  double answer() {
    int gap = leaving >= 0 ? leaving : closing;
    double sum = 0;
    for (int load = layout.loads; load < circulation.length; load++) {
      double shift = 0;
      double first = 0;
      double second = 0;
      double jump = 0;
      for (int at = 0; at < length; at++) {
        jump += at == closing ? 0 : drop(at, load);
      }
      for (int at = (gap + 1) % length; at != gap; at = at + 1 == length ? 0 : at + 1) {
        double flux = signs[at] * layout.fluxes[edges[at] * circulation.length + load];
        shift +=
            (flux + circulation[load]) / conductivities[at]
                - (at == closing ? -jump : drop(at, load));
        int hanging = hangingAfter(at);
        first += hanging * shift;
        second += hanging * shift * shift;
      }
      sum += second - first * first / edges.length;
    }
    return layout.task.floor() * sum;
  }

  private double drop(int at, int load) {
    return signs[at]
        * layout.fluxes[edges[at] * circulation.length + load]
        / layout.conductivities[edges[at]];
  }

  /** How many nodes hang from the cycle's node that follows a position. */
  private int hangingAfter(int at) {
    if (at == length - 1) {
      return edges.length - sizeAt(0) - sizeAt(at);
    }
    return at < closing ? sizeAt(at) - sizeAt(at + 1) : sizeAt(at + 1) - sizeAt(at);
  }

  private int sizeAt(int at) {
    return at == closing ? 0 : tree.size[nodes[at]];
  }

  /** Makes the planned change of the layout. */
  void changeLayout() {
    int width = circulation.length;
    for (int at = 0; at < length; at++) {
      int edge = edges[at];
      if (at == leaving) {
        layout.remove(edge);
      } else {
        for (int load = 0; load < width; load++) {
          layout.fluxes[edge * width + load] += signs[at] * circulation[load];
        }
        layout.adapt(edge);
      }
    }
  }

  /** Makes the planned change of the tree. */
  void changeTree() {
    if (leaving >= 0 && leaving != closing) {
      int edge = edges[closing];
      int inside = leaving < closing ? graph.source(edge) : graph.target(edge);
      tree.rehang(nodes[leaving], edge, inside, apex);
    }
  }
}
