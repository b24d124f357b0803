package org.venation.optimizer.tree.internal;

import java.util.Arrays;

/** Disjoint sets of nodes that can be joined. */
final class Partition {
  private final int[] leader;

  Partition(int size) {
    leader = new int[size];
    Arrays.setAll(leader, node -> node);
  }

  /** The node that stands for a node's set. */
  int find(int node) {
    int at = node;
    while (leader[at] != at) {
      leader[at] = leader[leader[at]];
      at = leader[at];
    }
    return at;
  }

  /** Joins the sets of two nodes; false if they were one already. */
  boolean join(int first, int second) {
    int one = find(first);
    int other = find(second);
    leader[one] = other;
    return one != other;
  }
}
