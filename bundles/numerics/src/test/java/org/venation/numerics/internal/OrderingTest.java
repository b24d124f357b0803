package org.venation.numerics.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.venation.model.Graph;

class OrderingTest {
  /** Random graphs in many pieces, with hubs, from nearly empty to nearly complete. */
  private static Adjacency pattern(int nodes, SplittableRandom random) {
    int edges = random.nextInt(random.nextBoolean() ? 2 * nodes : 20 * nodes);
    int[] sources = random.ints(edges, 0, random.nextBoolean() ? nodes : 1 + nodes / 100).toArray();
    int reach = random.nextBoolean() ? nodes : Math.min(nodes, 12);
    int[] targets =
        Arrays.stream(sources).map(node -> (node + random.nextInt(1, reach)) % nodes).toArray();
    BitSet all = new BitSet();
    all.set(0, edges);
    return Adjacency.of(new Graph(nodes, sources, targets), all);
  }

  @Test
  void bothOrderingsArePermutationsWithExactColumnCounts() {
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int nodes = random.nextInt(2, 700);
      Adjacency pattern = pattern(nodes, random);
      int[] dissected = NestedDissection.order(pattern, 1);
      assertArrayEquals(dissected, NestedDissection.order(pattern, 3));
      for (int[] order : List.of(dissected, MinimumDegree.order(pattern, nodes))) {
        assertArrayEquals(
            IntStream.range(0, nodes).toArray(), Arrays.stream(order).sorted().toArray());
        EliminationTree tree = new EliminationTree(pattern, order);
        assertArrayEquals(countByElimination(pattern, tree), tree.counts);
      }
    }
  }

  private static int[] countByElimination(Adjacency pattern, EliminationTree tree) {
    BitSet[] rows = new BitSet[pattern.size()];
    Arrays.setAll(rows, column -> new BitSet());
    int[] counts = new int[rows.length];
    for (int column = 0; column < rows.length; column++) {
      int node = tree.nodes[column];
      for (int at = pattern.start()[node]; at < pattern.start()[node + 1]; at++) {
        rows[column].set(tree.columns[pattern.neighbours()[at]]);
      }
      rows[column].clear(0, column + 1);
      counts[column] = rows[column].cardinality() + 1;
      if (counts[column] > 1) {
        rows[rows[column].nextSetBit(0)].or(rows[column]);
      }
    }
    return counts;
  }
}
