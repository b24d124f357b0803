package org.venation.format.figure.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.venation.model.Components;
import org.venation.model.Graph;
import org.venation.model.Network;

/** Lays out each component of a network by itself, and packs them in rows. */
final class Layout {
  /** No edge is drawn more than so many times longer or shorter than the median one. */
  private static final double SPREAD = 4;

  private static final double GAP = 1.5;

  private Layout() {}

  /**
   * Places the components whose nodes have NaN as x, above and to the right of the origin. The
   * median edge gets a length of about 1.
   */
  static void place(Network network, double[] x, double[] y) {
    double[] lengths = evenedLengths(network);
    List<int[]> parts = unplacedComponents(network.graph(), x);
    int[] local = new int[x.length];
    List<Bounds> boxes = new ArrayList<>();
    for (int[] nodes : parts) {
      StressLayout part = layOut(network.graph(), lengths, nodes, local);
      for (int index = 0; index < nodes.length; index++) {
        x[nodes[index]] = part.x[index];
        y[nodes[index]] = part.y[index];
      }
      boxes.add(Bounds.of(part.x, part.y));
    }
    pack(parts, boxes, x, y);
  }

  private static double[] evenedLengths(Network network) {
    double[] sorted = network.lengths();
    Arrays.sort(sorted);
    return Arrays.stream(network.lengths())
        .map(length -> Math.max(1 / SPREAD, Math.min(SPREAD, length / sorted[sorted.length / 2])))
        .toArray();
  }

  /** The nodes of each component, the largest first. */
  private static List<int[]> unplacedComponents(Graph graph, double[] x) {
    Components components = Components.of(graph);
    int[][] members = new int[components.count()][];
    Arrays.setAll(members, component -> new int[components.size(component)]);
    int[] filled = new int[members.length];
    for (int node = 0; node < x.length; node++) {
      members[components.label(node)][filled[components.label(node)]++] = node;
    }
    return Arrays.stream(members)
        .filter(nodes -> Double.isNaN(x[nodes[0]]))
        .sorted(Comparator.comparingInt(nodes -> -nodes.length))
        .toList();
  }

  private static StressLayout layOut(Graph graph, double[] lengths, int[] nodes, int[] local) {
    IntStream.Builder inner = IntStream.builder();
    for (int place = 0; place < nodes.length; place++) {
      int node = nodes[place];
      local[node] = place;
      for (int index = 0; index < graph.degree(node); index++) {
        if (graph.source(graph.edgeAt(node, index)) == node) {
          inner.add(graph.edgeAt(node, index));
        }
      }
    }
    int[] edges = inner.build().toArray();
    return StressLayout.of(
        new Graph(
            nodes.length,
            Arrays.stream(edges).map(edge -> local[graph.source(edge)]).toArray(),
            Arrays.stream(edges).map(edge -> local[graph.target(edge)]).toArray()),
        Arrays.stream(edges).mapToDouble(edge -> lengths[edge]).toArray());
  }

  private static void pack(List<int[]> parts, List<Bounds> boxes, double[] x, double[] y) {
    double area = boxes.stream().mapToDouble(b -> (b.width() + GAP) * (b.height() + GAP)).sum();
    double rowWidth =
        Math.max(1.3 * Math.sqrt(area), boxes.stream().mapToDouble(Bounds::width).max().orElse(0));
    double left = 0;
    double bottom = 0;
    double rowHeight = 0;
    for (int part = 0; part < parts.size(); part++) {
      Bounds box = boxes.get(part);
      if (left > 0 && left + box.width() > rowWidth) {
        left = 0;
        bottom += rowHeight + GAP;
        rowHeight = 0;
      }
      for (int node : parts.get(part)) {
        x[node] += left - box.left();
        y[node] += bottom - box.bottom();
      }
      left += box.width() + GAP;
      rowHeight = Math.max(rowHeight, box.height());
    }
  }
}
