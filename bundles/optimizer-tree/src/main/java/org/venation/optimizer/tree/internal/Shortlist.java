package org.venation.optimizer.tree.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.venation.model.Graph;

/**
 * The edges of a dense graph that are worth a search: those of a good tree, each node's shortest,
 * and each node's nearest to being exchanged into the tree.
 */
final class Shortlist {
  /** A graph with more edges a node than this is searched on shortlists. */
  static final int DENSE = 6;

  private static final int SHORTEST = 5;
  private static final int MOST_PROMISING = 4;

  private final Transport whole;
  private final int[] edges;
  private final Tree tree;

  Shortlist(Tree good, SplittableRandom random) {
    whole = good.transport();
    Graph graph = whole.graph();
    boolean[] listed = good.edges();
    Annealer judge = new Annealer(good, new int[0], random);
    double[] barriers = new double[listed.length];
    Arrays.setAll(
        barriers,
        edge -> good.contains(edge) ? Double.POSITIVE_INFINITY : Math.exp(judge.barrier(edge)));
    listLeast(barriers, MOST_PROMISING, listed);
    listLeast(whole.weights(), SHORTEST, listed);
    edges = IntStream.range(0, listed.length).filter(edge -> listed[edge]).toArray();
    Transport part =
        new Transport(
            new Graph(
                graph.nodeCount(),
                Arrays.stream(edges).map(graph::source).toArray(),
                Arrays.stream(edges).map(graph::target).toArray()),
            Arrays.stream(edges).mapToDouble(edge -> whole.weights()[edge]).toArray(),
            whole.supplies(),
            whole.cost());
    tree =
        Trees.ofEdges(
            part,
            IntStream.range(0, edges.length).filter(edge -> good.contains(edges[edge])).toArray());
  }

  /** The good tree, in the graph of the shortlist. */
  Tree tree() {
    return tree;
  }

  /** A tree of the shortlist as one of the whole graph. */
  Tree widen(Tree narrow) {
    boolean[] members = new boolean[whole.edgeCount()];
    for (int edge = 0; edge < edges.length; edge++) {
      members[edges[edge]] = narrow.contains(edge);
    }
    return new Tree(whole, members);
  }

  /** Lists for each node so many of its edges, those with the least keys. */
  private void listLeast(double[] keys, int quota, boolean[] listed) {
    int[] seen = new int[whole.nodeCount()];
    for (int edge : Order.ascending(keys)) {
      int atSource = seen[whole.graph().source(edge)]++;
      int atTarget = seen[whole.graph().target(edge)]++;
      listed[edge] |= Math.min(atSource, atTarget) < quota;
    }
  }
}
