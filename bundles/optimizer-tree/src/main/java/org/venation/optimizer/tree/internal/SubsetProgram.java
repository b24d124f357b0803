package org.venation.optimizer.tree.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.venation.numerics.Workers;

/**
 * The dynamic programme of {@code tree-exact}. For a set X of terminals, T[X][v] is the least cost
 * of bringing X's net supply to the node v: two parts of X meet at some node, and their sum goes on
 * along a shortest path. The last terminal is the root, to which all the others' supply must go.
 *
 * <p>A part of the optimum costs no more than a known tree does, so dearer splits are skipped.
 */
final class SubsetProgram {
  private static final int PIECES = 64;
  private static final double[] TOO_DEAR = new double[0];

  private final Tree known;
  private final Transport transport;
  private final Watch watch;
  private final int[] terminals;
  private final int all;
  private final double ceiling;
  private final long[] netSupply;
  private final double[][] table;

  /** The least entry of each row of the table. */
  private final double[] least;

  /** Takes any tree; the better it is, the quicker the run. */
  SubsetProgram(Tree known, Watch watch) {
    this.known = known;
    this.watch = watch;
    transport = known.transport();
    terminals = transport.terminals();
    all = (1 << Math.max(terminals.length - 1, 0)) - 1;
    ceiling = known.exactCost() * (1 + 1e-9);
    netSupply = new long[all + 1];
    for (int set = 1; set <= all; set++) {
      netSupply[set] = netSupply[set & (set - 1)] + transport.supplies()[firstTerminal(set)];
    }
    table = new double[all + 1][];
    least = new double[all + 1];
  }

  /** The best tree; after a cancellation the known one. */
  Tree run() {
    double splits = 0;
    for (int size = 1; size < terminals.length && !watch.cancelled(); size++) {
      int[] sets = setsOfSize(size);
      int pieces = Math.min(PIECES, sets.length);
      Workers.run(
          watch.threads(),
          pieces,
          piece -> fill(sets, piece * sets.length / pieces, (piece + 1) * sets.length / pieces));
      splits += Math.scalb((double) sets.length, size);
      watch.progress("subsets", ceiling, splits / Math.pow(3, terminals.length - 1));
    }
    if (all == 0 || watch.cancelled() || least[all] > ceiling) {
      return known;
    }
    IntStream.Builder edges = IntStream.builder();
    collect(all, terminals[terminals.length - 1], newPaths(), edges);
    Tree found = Trees.ofEdges(transport, edges.build().toArray());
    return found.exactCost() <= known.exactCost() ? found : known;
  }

  private int[] setsOfSize(int size) {
    return IntStream.rangeClosed(1, all).filter(set -> Integer.bitCount(set) == size).toArray();
  }

  private int firstTerminal(int set) {
    return terminals[Integer.numberOfTrailingZeros(set)];
  }

  private ShortestPaths newPaths() {
    return new ShortestPaths(transport.graph(), transport.weights());
  }

  private void fill(int[] sets, int from, int to) {
    ShortestPaths paths = newPaths();
    for (int index = from; index < to && !watch.cancelled(); index++) {
      int set = sets[index];
      least[set] = solve(set, paths);
      table[set] = least[set] > ceiling ? TOO_DEAR : paths.distance.clone();
    }
  }

  /**
   * Leaves a set's row in the paths' distances, unless it is too dear, and returns its least entry.
   */
  private double solve(int set, ShortestPaths paths) {
    double[] row = paths.distance;
    Arrays.fill(row, Double.POSITIVE_INFINITY);
    int others = set & (set - 1);
    if (others == 0) {
      row[firstTerminal(set)] = 0;
    }
    for (int part = others; part > 0; part = (part - 1) & others) {
      if (least[part] + least[set ^ part] <= ceiling) {
        meet(table[part], table[set ^ part], row);
      }
    }
    double lowest = Double.POSITIVE_INFINITY;
    for (double entry : row) {
      lowest = Math.min(lowest, entry);
    }
    if (lowest <= ceiling) {
      paths.run(transport.cost().exact(netSupply[set]));
    }
    return lowest;
  }

  private static void meet(double[] first, double[] second, double[] row) {
    for (int node = 0; node < row.length; node++) {
      double sum = first[node] + second[node];
      if (sum < row[node]) {
        row[node] = sum;
      }
    }
  }

  /** Lists the edges that carry a flux in the best way to bring a set's supply to a node. */
  private void collect(int set, int goal, ShortestPaths paths, IntStream.Builder edges) {
    solve(set, paths);
    int node = goal;
    while (paths.via[node] >= 0) {
      if (!transport.cost().isIdle(netSupply[set])) {
        edges.add(paths.via[node]);
      }
      node = transport.graph().opposite(paths.via[node], node);
    }
    if (Integer.bitCount(set) > 1) {
      int part = bestSplit(set, node);
      collect(part, node, paths, edges);
      collect(set ^ part, node, paths, edges);
    }
  }

  private int bestSplit(int set, int node) {
    int others = set & (set - 1);
    int best = 0;
    double lowest = Double.POSITIVE_INFINITY;
    for (int part = others; part > 0; part = (part - 1) & others) {
      if (least[part] + least[set ^ part] <= ceiling
          && table[part][node] + table[set ^ part][node] < lowest) {
        lowest = table[part][node] + table[set ^ part][node];
        best = part;
      }
    }
    return best;
  }
}
