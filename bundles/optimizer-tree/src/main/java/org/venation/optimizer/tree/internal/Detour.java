package org.venation.optimizer.tree.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.venation.model.Graph;

/**
 * Moves a stretch of a branch onto another route, which single exchanges would reach only over a
 * high barrier. The stretch's flux is taken off, and sent again along the path on which it adds
 * least to the cost. The old route is made to look a little dearer than it is.
 */
final class Detour {
  private static final double MOST_SURCHARGE = 0.6;

  /** Each edge looks dearer by a random share up to this, so that routes vary. */
  private static final double MOST_NOISE = 0.2;

  private final Tree tree;
  private final Transport transport;
  private final Graph graph;
  private final SplittableRandom random;
  private final IntStream.Builder touched = IntStream.builder();
  private final BitSet oldRoute = new BitSet();
  private final int first;
  private final int last;
  private long carried;
  private long work;

  /** Picks a stretch of up to so many edges, costly ones more often. The tree must carry a flux. */
  Detour(Tree tree, int length, SplittableRandom random) {
    this.tree = tree;
    this.random = random;
    transport = tree.transport();
    graph = transport.graph();
    int edge = tree.edgeAtCost(random.nextDouble());
    carried = Math.abs(tree.flux(edge));
    oldRoute.set(edge);
    int tail = tree.flux(edge) > 0 ? graph.source(edge) : graph.target(edge);
    int upstream = random.nextInt(length);
    first = follow(tail, -1, upstream);
    last = follow(graph.opposite(edge, tail), 1, length - 1 - upstream);
  }

  /** The work done, in the units of {@link Annealer#work}. */
  long work() {
    return work;
  }

  /** Changes the tree, and returns the nodes of both routes; none if the old route stays. */
  int[] take() {
    int[] nodes = touched.build().toArray();
    int[] region = Regions.around(graph, nodes, 30 + nodes.length * (4 + nodes.length));
    ShortestPaths paths = new ShortestPaths(graph, addedCosts(region));
    Arrays.fill(paths.distance, Double.POSITIVE_INFINITY);
    paths.distance[last] = 0;
    paths.run(1);
    work = 6L * region.length + graph.edgeCount() / 4;
    IntStream.Builder newNodes = IntStream.builder();
    BitSet newRoute = new BitSet();
    for (int node = first; node != last; node = graph.opposite(paths.via[node], node)) {
      newRoute.set(paths.via[node]);
      newNodes.add(node);
    }
    if (newRoute.equals(oldRoute)) {
      return new int[0];
    }
    for (int node = first; node != last; node = graph.opposite(paths.via[node], node)) {
      bringIn(paths.via[node], node, newRoute);
    }
    return IntStream.concat(Arrays.stream(nodes), newNodes.build()).toArray();
  }

  /** Follows the largest flux downstream (1) or upstream (-1), and returns where that ends. */
  private int follow(int from, int direction, int steps) {
    int node = from;
    touched.add(node);
    for (int step = 0; step < steps; step++) {
      int widest = -1;
      long largest = transport.cost().residueLimit();
      for (int index = 0; index < graph.degree(node); index++) {
        int edge = graph.edgeAt(node, index);
        long flux = tree.flux(edge) * (graph.source(edge) == node ? direction : -direction);
        if (flux > largest) {
          largest = flux;
          widest = edge;
        }
      }
      if (widest < 0) {
        break;
      }
      carried = Math.min(carried, largest);
      oldRoute.set(widest);
      node = graph.opposite(widest, node);
      touched.add(node);
    }
    return node;
  }

  /** What the stretch's flux would add to the cost of each edge; +∞ outside a region. */
  private double[] addedCosts(int[] region) {
    FluxCost cost = transport.cost();
    double surcharge = 1 + MOST_SURCHARGE * random.nextDouble();
    double noise = MOST_NOISE * random.nextDouble();
    double[] added = new double[graph.edgeCount()];
    Arrays.fill(added, Double.POSITIVE_INFINITY);
    for (int edge : region) {
      boolean old = oldRoute.get(edge);
      long others = Math.abs(tree.flux(edge)) - (old ? carried : 0);
      double rise = Math.max(cost.quick(others + carried) - cost.quick(others), 0);
      added[edge] =
          transport.weights()[edge]
              * rise
              * (old ? surcharge : 1)
              * (1 + noise * random.nextDouble());
    }
    return added;
  }

  /** Makes an edge of the new route feed its far end, in place of whatever fed that before. */
  private void bringIn(int edge, int nearEnd, BitSet newRoute) {
    if (tree.contains(edge)) {
      return;
    }
    int length = tree.trace(edge);
    work += length;
    int choice = -1;
    for (int position = 0; position < length; position++) {
      if (!newRoute.get(tree.edgeAt(position))) {
        choice = position;
        if (tree.endBelow(position) != nearEnd) {
          break;
        }
      }
    }
    tree.exchange(choice);
  }
}
