package org.venation.numerics.internal;

import java.util.Arrays;

/**
 * A fill-reducing ordering by approximate minimum degree, after Amestoy, Davis and Duff.
 *
 * <p>An eliminated node becomes a <em>clique</em> that lists its neighbours, so fill is never
 * stored. Nodes with the same neighbours merge into one of greater weight. Degrees are upper bounds
 * that count each clique's part outside the newest one. The next pivot is the node with the least
 * estimated fill for its weight. Hubs are set aside and come last.
 */
final class MinimumDegree {
  private static final int[] GONE = {};

  private final int free;

  /** For a node its cliques and then its neighbours; for a clique its nodes. */
  private final int[][] lists;

  private final int[] length;
  private final int[] cliqueCount;

  /** How many nodes a node stands for; 0 once it is merged or eliminated. */
  private final int[] weight;

  /** For a node the bound on its degree; for a clique its weight. */
  private final int[] degree;

  /** For a node, the pivot that last reached it; for a clique, the one that last measured it. */
  private final int[] reachedBy;

  private final int[] outside;
  private final int[] nextMerged;
  private final int[] lastMerged;
  private final int[] members;
  private final int[] hashes;
  private final int[] hashHead;
  private final int[] hashNext;
  private final int[] marks;
  private final BucketQueue queue;
  private final int[] order;
  private int mark;
  private int ordered;
  private int remaining;

  private MinimumDegree(int size, int free) {
    this.free = free;
    lists = new int[size][];
    length = new int[size];
    cliqueCount = new int[size];
    weight = new int[size];
    degree = new int[size];
    reachedBy = new int[size];
    outside = new int[size];
    nextMerged = new int[size];
    lastMerged = new int[size];
    members = new int[size];
    hashes = new int[size];
    hashHead = new int[size];
    hashNext = new int[size];
    marks = new int[size];
    queue = new BucketQueue(size, 4 * size);
    order = new int[free];
    Arrays.fill(reachedBy, -1);
    Arrays.fill(nextMerged, -1);
    Arrays.fill(hashHead, -1);
  }

  /**
   * The nodes below {@code free}, in the order of their elimination. The others count as
   * neighbours, but are left for later.
   */
  static int[] order(Adjacency pattern, int free) {
    MinimumDegree method = new MinimumDegree(pattern.size(), free);
    int hubs = method.load(pattern);
    while (method.ordered < free - hubs) {
      method.eliminate(method.queue.poll());
    }
    return method.order;
  }

  private int load(Adjacency pattern) {
    double hubDegree = 16 + 10 * Math.sqrt(pattern.size());
    int hubs = 0;
    for (int node = 0; node < pattern.size(); node++) {
      lists[node] = GONE;
      lastMerged[node] = node;
      if (pattern.degree(node) <= hubDegree) {
        lists[node] =
            Arrays.copyOfRange(
                pattern.neighbours(), pattern.start()[node], pattern.start()[node + 1]);
        length[node] = lists[node].length;
        degree[node] = length[node];
        weight[node] = 1;
        remaining++;
        enqueue(node, 0);
      } else if (node < free) {
        order[free - ++hubs] = node;
      }
    }
    return hubs;
  }

  /** The key grows with the fill: the pairs of neighbours that the newest clique does not join. */
  private void enqueue(int node, int joined) {
    if (node < free) {
      double pairs = degree[node] * (degree[node] - 1.0) - joined * (joined - 1.0);
      queue.add(node, (int) (4 * Math.sqrt(Math.max(0, pairs) / weight[node])));
    }
  }

  private void eliminate(int pivot) {
    emit(pivot);
    int count = gatherMembers(pivot);
    measureCliques(pivot, count);
    for (int index = 0; index < count; index++) {
      prune(members[index], pivot);
    }
    for (int index = 0; index < count; index++) {
      mergeTwins(members[index]);
    }
    int kept = 0;
    int total = 0;
    for (int index = 0; index < count; index++) {
      if (weight[members[index]] > 0) {
        total += weight[members[index]];
        members[kept++] = members[index];
      }
    }
    for (int index = 0; index < kept; index++) {
      int node = members[index];
      degree[node] = Math.min(degree[node] + total, remaining) - weight[node];
      enqueue(node, total - weight[node]);
    }
    lists[pivot] = Arrays.copyOf(members, kept);
    degree[pivot] = total;
  }

  private void emit(int node) {
    for (int merged = node; merged >= 0; merged = nextMerged[merged]) {
      order[ordered++] = merged;
    }
    remaining -= weight[node];
    weight[node] = 0;
  }

  /** Collects the pivot's neighbours, and dissolves its cliques into the new one. */
  private int gatherMembers(int pivot) {
    int[] list = lists[pivot];
    int count = gather(pivot, list, cliqueCount[pivot], length[pivot], 0);
    for (int index = 0; index < cliqueCount[pivot]; index++) {
      int[] clique = lists[list[index]];
      count = gather(pivot, clique, 0, clique.length, count);
      lists[list[index]] = GONE;
    }
    return count;
  }

  private int gather(int pivot, int[] nodes, int from, int to, int found) {
    int count = found;
    for (int index = from; index < to; index++) {
      int node = nodes[index];
      if (weight[node] > 0 && reachedBy[node] != pivot) {
        reachedBy[node] = pivot;
        members[count++] = node;
        queue.remove(node);
      }
    }
    return count;
  }

  /** Finds, for each clique that meets the new one, its weight outside it. */
  private void measureCliques(int pivot, int count) {
    for (int index = 0; index < count; index++) {
      int node = members[index];
      int[] list = lists[node];
      for (int entry = 0; entry < cliqueCount[node]; entry++) {
        int clique = list[entry];
        if (reachedBy[clique] != pivot) {
          reachedBy[clique] = pivot;
          outside[clique] = lists[clique] == GONE ? 0 : degree[clique];
        }
        outside[clique] -= weight[node];
      }
    }
  }

  /** Drops from a member's list all that the new clique covers, and enters that clique. */
  private void prune(int node, int pivot) {
    int[] list = lists[node];
    int kept = 0;
    long beyond = 0;
    int hash = 0;
    for (int entry = 0; entry < cliqueCount[node]; entry++) {
      int clique = list[entry];
      if (outside[clique] > 0) {
        beyond += outside[clique];
        hash += clique;
        list[kept++] = clique;
      } else {
        lists[clique] = GONE;
      }
    }
    int cliques = kept;
    for (int entry = cliqueCount[node]; entry < length[node]; entry++) {
      int other = list[entry];
      if (weight[other] > 0 && reachedBy[other] != pivot) {
        beyond += weight[other];
        hash += other;
        list[kept++] = other;
      }
    }
    if (kept == 0 && node < free) {
      emit(node);
      return;
    }
    list[kept] = list[cliques];
    list[cliques] = pivot;
    cliqueCount[node] = cliques + 1;
    length[node] = kept + 1;
    degree[node] = (int) Math.min(degree[node], beyond);
    if (node < free) {
      hashes[node] = (hash & Integer.MAX_VALUE) % hashHead.length;
      hashNext[node] = hashHead[hashes[node]];
      hashHead[hashes[node]] = node;
    }
  }

  /** Merges the nodes with equal lists among those that share a member's hash. */
  private void mergeTwins(int member) {
    if (member >= free || weight[member] == 0) {
      return;
    }
    int first = hashHead[hashes[member]];
    hashHead[hashes[member]] = -1;
    for (int node = first; node >= 0 && hashNext[node] >= 0; node = hashNext[node]) {
      if (weight[node] == 0) {
        continue;
      }
      mark++;
      for (int entry = 0; entry < length[node]; entry++) {
        marks[lists[node][entry]] = mark;
      }
      for (int twin = hashNext[node]; twin >= 0; twin = hashNext[twin]) {
        if (weight[twin] > 0 && length[twin] == length[node] && isMarked(twin)) {
          weight[node] += weight[twin];
          weight[twin] = 0;
          lists[twin] = GONE;
          nextMerged[lastMerged[node]] = twin;
          lastMerged[node] = lastMerged[twin];
        }
      }
    }
  }

  private boolean isMarked(int node) {
    for (int entry = 0; entry < length[node]; entry++) {
      if (marks[lists[node][entry]] != mark) {
        return false;
      }
    }
    return true;
  }
}
