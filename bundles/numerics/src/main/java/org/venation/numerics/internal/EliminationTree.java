package org.venation.numerics.internal;

import java.util.Arrays;

/**
 * An ordering with its elimination tree and the size of each column of the factor, found in nearly
 * linear time however dense the factor is. Columns are numbered in postorder.
 */
public final class EliminationTree {
  /** The node of each column. */
  final int[] nodes;

  /** The column of each node. */
  final int[] columns;

  /** The parent of each column; −1 for a root. */
  final int[] parent;

  /** The entries of each column, its diagonal included. */
  final int[] counts;

  private final double entries;
  private final double flops;
  private final int widest;

  EliminationTree(Adjacency pattern, int[] order) {
    int size = order.length;
    int[] unsorted = parents(pattern, order, inverse(order));
    int[] visit = postorder(unsorted);
    int[] rank = inverse(visit);
    nodes = new int[size];
    parent = new int[size];
    for (int column = 0; column < size; column++) {
      nodes[column] = order[visit[column]];
      parent[column] = unsorted[visit[column]] < 0 ? -1 : rank[unsorted[visit[column]]];
    }
    columns = inverse(nodes);
    counts = countColumns(pattern);
    double sum = 0;
    double squares = 0;
    int most = 0;
    for (int count : counts) {
      sum += count;
      squares += (double) count * count;
      most = Math.max(most, count);
    }
    entries = sum;
    flops = squares;
    widest = most;
  }

  /** The operations of one factorisation with blocks of a size. */
  public double flops(int block) {
    double k = block;
    return k * k * k * (flops - entries + nodes.length / 3.0) + k * k * entries;
  }

  /** The entries of the factor with blocks of a size. */
  public double entries(int block) {
    return (double) block * block * entries;
  }

  /** About how much memory the factor and its fronts take with blocks of a size. */
  public double bytes(int block) {
    double front = (double) widest * block;
    return 8 * (1.15 * entries(block) + 3 * front * front) + 200.0 * nodes.length;
  }

  private static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int index = 0; index < inverse.length; index++) {
      inverse[permutation[index]] = index;
    }
    return inverse;
  }

  private static int[] parents(Adjacency pattern, int[] order, int[] position) {
    int[] parent = new int[order.length];
    int[] ancestor = new int[order.length];
    for (int column = 0; column < order.length; column++) {
      parent[column] = -1;
      ancestor[column] = column;
      for (int at = pattern.start()[order[column]]; at < pattern.start()[order[column] + 1]; at++) {
        int other = position[pattern.neighbours()[at]];
        int root = other < column ? find(ancestor, other) : column;
        if (root != column) {
          parent[root] = column;
          ancestor[root] = column;
        }
      }
    }
    return parent;
  }

  private static int find(int[] ancestor, int start) {
    int at = start;
    while (ancestor[at] != at) {
      ancestor[at] = ancestor[ancestor[at]];
      at = ancestor[at];
    }
    return at;
  }

  /** A postorder that keeps siblings in their order; parents come after their children already. */
  private static int[] postorder(int[] parent) {
    int[] sizes = new int[parent.length];
    for (int column = 0; column < parent.length; column++) {
      sizes[column]++;
      if (parent[column] >= 0) {
        sizes[parent[column]] += sizes[column];
      }
    }
    int[] visit = new int[parent.length];
    int[] room = new int[parent.length];
    int rootRoom = parent.length;
    for (int column = parent.length - 1; column >= 0; column--) {
      if (parent[column] < 0) {
        room[column] = rootRoom - 1;
        rootRoom -= sizes[column];
      } else {
        room[column] = room[parent[column]] - 1;
        room[parent[column]] -= sizes[column];
      }
      visit[room[column]] = column;
    }
    return visit;
  }

  /**
   * A row of the factor is the union of the tree paths from the matrix's entries in that row up to
   * the diagonal. Put +1 at each start, −1 where it joins the path before it, and −1 above the
   * diagonal; the sum over a column's subtree then counts the rows that pass through it.
   */
  private int[] countColumns(Adjacency pattern) {
    int[] sums = new int[nodes.length];
    int[] ancestor = new int[nodes.length];
    int[] lastStart = new int[nodes.length];
    Arrays.setAll(ancestor, column -> column);
    Arrays.fill(lastStart, -1);
    for (int column = 0; column < nodes.length; column++) {
      if (lastStart[column] < 0) {
        sums[column]++;
      }
      for (int at = pattern.start()[nodes[column]]; at < pattern.start()[nodes[column] + 1]; at++) {
        int row = columns[pattern.neighbours()[at]];
        if (row > column) {
          sums[column]++;
          if (lastStart[row] >= 0) {
            sums[find(ancestor, lastStart[row])]--;
          }
          lastStart[row] = column;
        }
      }
      if (parent[column] >= 0) {
        sums[parent[column]] += sums[column] - 1;
        ancestor[column] = parent[column];
      }
    }
    return sums;
  }
}
