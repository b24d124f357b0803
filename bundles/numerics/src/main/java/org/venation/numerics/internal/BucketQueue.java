package org.venation.numerics.internal;

import java.util.Arrays;

/** Nodes by a small integer key. Among equal keys the one added last comes first. */
final class BucketQueue {
  private final int[] head;
  private final int[] next;
  private final int[] previous;
  private final int[] keys;
  private int lowest;

  BucketQueue(int nodes, int largestKey) {
    head = new int[largestKey + 1];
    next = new int[nodes];
    previous = new int[nodes];
    keys = new int[nodes];
    Arrays.fill(head, -1);
    Arrays.fill(keys, -1);
  }

  void add(int node, int key) {
    int bucket = Math.min(key, head.length - 1);
    keys[node] = bucket;
    previous[node] = -1;
    next[node] = head[bucket];
    if (head[bucket] >= 0) {
      previous[head[bucket]] = node;
    }
    head[bucket] = node;
    lowest = Math.min(lowest, bucket);
  }

  /** Takes a node out, if it is in. */
  void remove(int node) {
    if (keys[node] < 0) {
      return;
    }
    if (previous[node] >= 0) {
      next[previous[node]] = next[node];
    } else {
      head[keys[node]] = next[node];
    }
    if (next[node] >= 0) {
      previous[next[node]] = previous[node];
    }
    keys[node] = -1;
  }

  /** Takes out a node of the lowest key. There must be one. */
  int poll() {
    while (head[lowest] < 0) {
      lowest++;
    }
    int node = head[lowest];
    remove(node);
    return node;
  }
}
