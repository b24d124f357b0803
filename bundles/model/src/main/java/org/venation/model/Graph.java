package org.venation.model;

import java.util.Objects;

/**
 * The immutable topology of a network: nodes {@code 0..n-1} and undirected edges {@code 0..m-1}.
 *
 * <p>Graphs are compared by identity, so that work which depends on the topology alone, such as an
 * ordering, can be kept for as long as the graph lives.
 */
public final class Graph {
  private final int[] sources;
  private final int[] targets;
  private final int[] firstSlot;
  private final int[] slotEdge;

  /** Copies the edge ends, which must be two different nodes each. */
  public Graph(int nodeCount, int[] sources, int[] targets) {
    if (sources.length != targets.length) {
      throw new IllegalArgumentException("sources and targets differ in length");
    }
    this.sources = sources.clone();
    this.targets = targets.clone();
    firstSlot = new int[nodeCount + 1];
    for (int edge = 0; edge < sources.length; edge++) {
      if (sources[edge] == targets[edge]) {
        throw new IllegalArgumentException("edge " + edge + " is a self-loop");
      }
      firstSlot[Objects.checkIndex(sources[edge], nodeCount) + 1]++;
      firstSlot[Objects.checkIndex(targets[edge], nodeCount) + 1]++;
    }
    for (int node = 0; node < nodeCount; node++) {
      firstSlot[node + 1] += firstSlot[node];
    }
    slotEdge = new int[2 * sources.length];
    int[] next = firstSlot.clone();
    for (int edge = 0; edge < sources.length; edge++) {
      slotEdge[next[sources[edge]]++] = edge;
      slotEdge[next[targets[edge]]++] = edge;
    }
  }

  /** The number of nodes. */
  public int nodeCount() {
    return firstSlot.length - 1;
  }

  /** The number of edges. */
  public int edgeCount() {
    return sources.length;
  }

  /** The end of an edge that a positive flux leaves. */
  public int source(int edge) {
    return sources[edge];
  }

  /** The end of an edge that a positive flux enters. */
  public int target(int edge) {
    return targets[edge];
  }

  /** The end of an edge that is not the given one. */
  public int opposite(int edge, int node) {
    return sources[edge] ^ targets[edge] ^ node;
  }

  /** The number of edges at a node. */
  public int degree(int node) {
    return firstSlot[node + 1] - firstSlot[node];
  }

  /** The edge number {@code index} at a node, for an index below its degree. */
  public int edgeAt(int node, int index) {
    return slotEdge[firstSlot[node] + index];
  }

  /** A copy of the sources of all edges. */
  public int[] sources() {
    return sources.clone();
  }

  /** A copy of the targets of all edges. */
  public int[] targets() {
    return targets.clone();
  }
}
