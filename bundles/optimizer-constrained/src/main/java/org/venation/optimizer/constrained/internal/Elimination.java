package org.venation.optimizer.constrained.internal;

import java.util.Arrays;
import org.venation.model.Graph;

/**
 * Solves with the Laplacian of a connected design that is nearly a tree, by star-mesh steps.
 *
 * <p>The search changes its edges many thousand times a second, so the order is found greedily, in
 * time proportional to the work of a factorisation, and nothing is allocated once the arrays have
 * grown. A link is an edge of the design or one that the elimination adds.
 */
final class Elimination {
  /** An order may join at most this many pairs of neighbours, for each node of the network. */
  private static final int MOST_PAIRS_A_NODE = 2000;

  private final Graph graph;
  private final int nodes;
  private final int[] order;
  private final int[] firstEntry;
  private final int[] degree;
  private final int[] head;
  private final int[] linkTo;
  private final int[] waiting;
  private final boolean[] gone;
  private final double[] pivots;
  private final int[] edges;

  /** Each link has two halves, 2 · link and 2 · link + 1, in the lists of its two ends. */
  private int[] far = new int[16];

  private int[] next = new int[16];
  private int[] entryNode = new int[8];
  private int[] entryLink = new int[8];
  private double[] weights = new double[8];
  private double[] shares = new double[8];
  private int[] pairLink = new int[8];
  private int edgeCount;
  private int links;
  private int pairs;
  private int eliminated;

  Elimination(Graph graph) {
    this.graph = graph;
    nodes = graph.nodeCount();
    order = new int[nodes];
    firstEntry = new int[nodes + 1];
    degree = new int[nodes];
    head = new int[nodes];
    linkTo = new int[nodes];
    waiting = new int[nodes];
    gone = new boolean[nodes];
    pivots = new double[nodes];
    edges = new int[graph.edgeCount()];
  }

  /** Finds an order for the edges of positive conductivity; false if they make too many loops. */
  boolean arrange(double[] conductivities) {
    Arrays.fill(head, -1);
    Arrays.fill(degree, 0);
    Arrays.fill(gone, false);
    links = 0;
    pairs = 0;
    eliminated = 0;
    for (int edge = 0; edge < conductivities.length; edge++) {
      if (conductivities[edge] > 0) {
        edges[links] = edge;
        link(graph.source(edge), graph.target(edge));
      }
    }
    edgeCount = links;
    int count = 0;
    for (int node = 0; node < nodes; node++) {
      for (int leaf = node; !gone[leaf] && degree[leaf] == 1; ) {
        eliminate(leaf);
        leaf = entryNode[firstEntry[eliminated - 1]];
      }
      waiting[count++] = node;
    }
    for (int limit = 2; count > 0 && pairs <= (long) MOST_PAIRS_A_NODE * nodes; ) {
      int left = 0;
      int least = Integer.MAX_VALUE;
      for (int index = 0; index < count; index++) {
        int node = waiting[index];
        if (!gone[node] && degree[node] <= limit) {
          eliminate(node);
        } else if (!gone[node]) {
          waiting[left++] = node;
          least = Math.min(least, degree[node]);
        }
      }
      count = left;
      limit = least;
    }
    return count == 0;
  }

  private int link(int first, int second) {
    if (links == weights.length) {
      far = Arrays.copyOf(far, 4 * links);
      next = Arrays.copyOf(next, 4 * links);
      entryNode = Arrays.copyOf(entryNode, 2 * links);
      entryLink = Arrays.copyOf(entryLink, 2 * links);
      weights = new double[2 * links];
      shares = new double[2 * links];
    }
    attach(2 * links, first, second);
    attach(2 * links + 1, second, first);
    return links++;
  }

  private void attach(int half, int node, int other) {
    far[half] = other;
    next[half] = head[node];
    head[node] = half;
    degree[node]++;
  }

  private void eliminate(int node) {
    int first = firstEntry[eliminated];
    int end = first;
    for (int half = head[node]; half >= 0; half = next[half]) {
      if (!gone[far[half]]) {
        entryNode[end] = far[half];
        entryLink[end++] = half / 2;
        degree[far[half]]--;
      }
    }
    gone[node] = true;
    order[eliminated++] = node;
    firstEntry[eliminated] = end;
    for (int entry = first; entry + 1 < end; entry++) {
      joinToLater(entry, end);
    }
  }

  /** Finds or adds the links from one neighbour of an eliminated node to the later ones. */
  private void joinToLater(int entry, int end) {
    int node = entryNode[entry];
    for (int later = entry + 1; later < end; later++) {
      linkTo[entryNode[later]] = -1;
    }
    for (int half = head[node]; half >= 0; half = next[half]) {
      linkTo[far[half]] = half / 2;
      while (next[half] >= 0 && gone[far[next[half]]]) {
        next[half] = next[next[half]];
      }
    }
    if (pairs + end - entry > pairLink.length) {
      pairLink = Arrays.copyOf(pairLink, 2 * (pairs + end - entry));
    }
    for (int later = entry + 1; later < end; later++) {
      int other = entryNode[later];
      pairLink[pairs++] = linkTo[other] >= 0 ? linkTo[other] : link(node, other);
    }
  }

  /** How many edges the design has. */
  int edgeCount() {
    return edgeCount;
  }

  /** One of the design's edges. */
  int edge(int index) {
    return edges[index];
  }

  /** The number of links, to which the work of a solve is proportional. */
  int links() {
    return links;
  }

  /** The number of pairs, to which the rest of a factorisation's work is proportional. */
  int pairs() {
    return pairs;
  }

  /** Factors the Laplacian whose weights are the conductivities times a factor for each edge. */
  void factor(double[] conductivities, double[] factors) {
    for (int link = 0; link < edgeCount; link++) {
      weights[link] = conductivities[edges[link]] * factors[edges[link]];
    }
    Arrays.fill(weights, edgeCount, links, 0);
    int pair = 0;
    for (int step = 0; step < nodes; step++) {
      int end = firstEntry[step + 1];
      double sum = 0;
      for (int entry = firstEntry[step]; entry < end; entry++) {
        sum += weights[entryLink[entry]];
      }
      pivots[step] = sum > 0 ? 1 / sum : 0;
      for (int entry = firstEntry[step]; entry < end; entry++) {
        shares[entry] = weights[entryLink[entry]] * pivots[step];
        for (int later = entry + 1; later < end; later++) {
          weights[pairLink[pair++]] += shares[entry] * weights[entryLink[later]];
        }
      }
    }
  }

  /** Overwrites balanced supplies with potentials, which are 0 at one node. */
  void solve(double[] vector) {
    for (int step = 0; step < nodes; step++) {
      double supply = vector[order[step]];
      for (int entry = firstEntry[step]; entry < firstEntry[step + 1]; entry++) {
        vector[entryNode[entry]] += shares[entry] * supply;
      }
    }
    for (int step = nodes - 1; step >= 0; step--) {
      double potential = vector[order[step]] * pivots[step];
      for (int entry = firstEntry[step]; entry < firstEntry[step + 1]; entry++) {
        potential += shares[entry] * vector[entryNode[entry]];
      }
      vector[order[step]] = potential;
    }
  }
}
