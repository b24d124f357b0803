package org.venation.optimizer.tree.internal;

import org.venation.model.Graph;

/**
 * Improves a tree with the better parts of another. The edges in which the two differ fall into
 * connected patches. Each patch is adopted by exchanges, and kept as far as that lowered the cost.
 */
final class Crossover {
  private final Tree tree;
  private final Tree donor;
  private final Graph graph;
  private final int[] patchOfEdge;
  private final int[] added;
  private final int[] dropped;
  private int patch;

  private Crossover(Tree tree, Tree donor) {
    this.tree = tree;
    this.donor = donor;
    graph = tree.transport().graph();
    patchOfEdge = new int[graph.edgeCount()];
    added = new int[graph.nodeCount()];
    dropped = new int[graph.nodeCount()];
  }

  /** Changes a tree toward a donor wherever that lowers its cost. */
  static void improve(Tree tree, Tree donor) {
    Crossover crossover = new Crossover(tree, donor);
    boolean[] seen = new boolean[crossover.added.length];
    int[] queue = new int[seen.length];
    for (int edge = tree.nextDifference(donor, 0);
        edge >= 0;
        edge = tree.nextDifference(donor, edge + 1)) {
      if (!seen[crossover.graph.source(edge)]) {
        crossover.adopt(crossover.gather(crossover.graph.source(edge), seen, queue));
      }
    }
  }

  /** The best that two trees give each other. The first may be changed, and the second is not. */
  static Tree blend(Tree changeable, Tree fixed) {
    improve(changeable, fixed);
    if (changeable.cost() <= fixed.cost()) {
      return changeable;
    }
    Tree other = fixed.copy();
    improve(other, changeable);
    return other;
  }

  /** Makes in a tree the change that led from one of its relatives to another, as one patch. */
  static void repeat(Tree tree, Tree before, Tree after) {
    Crossover crossover = new Crossover(tree, after);
    crossover.patch = 1;
    int count = 0;
    for (int edge = before.nextDifference(after, 0);
        edge >= 0;
        edge = before.nextDifference(after, edge + 1)) {
      crossover.patchOfEdge[edge] = 1;
      if (after.contains(edge) && !tree.contains(edge)) {
        crossover.added[count++] = edge;
      }
    }
    crossover.adopt(count);
  }

  /** Marks the patch around a node, lists the donor's edges in it, and returns their count. */
  private int gather(int start, boolean[] seen, int[] queue) {
    patch++;
    int count = 0;
    int reached = 1;
    queue[0] = start;
    seen[start] = true;
    for (int head = 0; head < reached; head++) {
      int node = queue[head];
      for (int index = 0; index < graph.degree(node); index++) {
        int edge = graph.edgeAt(node, index);
        if (donor.contains(edge) == tree.contains(edge) || patchOfEdge[edge] != 0) {
          continue;
        }
        patchOfEdge[edge] = patch;
        if (donor.contains(edge)) {
          added[count++] = edge;
        }
        int next = graph.opposite(edge, node);
        if (!seen[next]) {
          seen[next] = true;
          queue[reached++] = next;
        }
      }
    }
    return count;
  }

  /** Brings in the listed edges one by one, then goes back to where the cost was lowest. */
  private void adopt(int count) {
    double rise = 0;
    double lowest = 0;
    int kept = 0;
    for (int step = 0; step < count; step++) {
      int position = positionToDrop(tree.trace(added[step]));
      dropped[step] = tree.edgeAt(position);
      rise += tree.rise(position);
      tree.exchange(position);
      if (rise < lowest) {
        lowest = rise;
        kept = step + 1;
      }
    }
    for (int step = count - 1; step >= kept; step--) {
      tree.exchange(tree.positionOf(dropped[step], added[step]));
    }
  }

  /** An edge of the cycle that the donor lacks, from the same patch if there is one. */
  private int positionToDrop(int length) {
    int foreign = -1;
    for (int position = 0; position < length; position++) {
      int edge = tree.edgeAt(position);
      if (!donor.contains(edge) && patchOfEdge[edge] == patch) {
        return position;
      }
      if (!donor.contains(edge) && foreign < 0) {
        foreign = position;
      }
    }
    return foreign;
  }
}
