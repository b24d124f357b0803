package org.venation.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.model.Graph;

class BlockCholeskyTest {
  private static double[] blocks(int count, int k, SplittableRandom random) {
    double[] blocks = new double[count * k * k];
    for (int index = 0; index < count; index++) {
      double[] direction = random.doubles(k, -1, 1).toArray();
      for (int entry = 0; entry < k * k; entry++) {
        blocks[index * k * k + entry] =
            direction[entry / k] * direction[entry % k] + (entry / k == entry % k ? 0.1 : 0);
      }
    }
    return blocks;
  }

  private static double[] times(Graph graph, int k, double[] edges, double[] nodes, double[] x) {
    double[] product = new double[x.length];
    for (int entry = 0; entry < edges.length; entry++) {
      int source = graph.source(entry / (k * k)) * k;
      int target = graph.target(entry / (k * k)) * k;
      double force = edges[entry] * (x[source + entry % k] - x[target + entry % k]);
      product[source + entry / k % k] += force;
      product[target + entry / k % k] -= force;
    }
    for (int entry = 0; nodes != null && entry < nodes.length; entry++) {
      product[entry / k] += nodes[entry] * x[entry / (k * k) * k + entry % k];
    }
    return product;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5})
  void recoversAKnownSolution(int k) {
    SplittableRandom random = new SplittableRandom(k);
    for (Graph graph : TestGraphs.assorted()) {
      int ground = random.nextInt(graph.nodeCount());
      BlockCholesky factor = new BlockCholesky(graph, k, ground, Kernels.plain(), 2);
      for (double[] nodes : new double[][] {blocks(graph.nodeCount(), k, random), null}) {
        double[] edges = blocks(graph.edgeCount(), k, random);
        double[] expected = random.doubles((long) graph.nodeCount() * k).toArray();
        Arrays.fill(expected, ground * k, ground * k + k, 0);
        double[] x = times(graph, k, edges, nodes, expected);
        assertEquals(0, factor.factor(edges, nodes));
        factor.solve(x, x);
        assertArrayEquals(expected, x, 1e-8);
      }
    }
  }

  @Test
  void givesTheSameBitsOnAnyNumberOfThreads() {
    Graph graph = TestGraphs.lattice(10, 10, 9);
    SplittableRandom random = new SplittableRandom(4);
    double[] edges = blocks(graph.edgeCount(), 6, random);
    double[] rhs = random.doubles(graph.nodeCount() * 6L).toArray();
    double[][] solutions = new double[3][rhs.length];
    for (int threads = 1; threads <= 3; threads++) {
      BlockCholesky factor = new BlockCholesky(graph, 6, 0, Kernels.plain(), threads);
      factor.factor(edges, null);
      factor.solve(rhs, solutions[threads - 1]);
      assertArrayEquals(solutions[0], solutions[threads - 1]);
    }
  }

  @Test
  void raisesThePivotsOfASingularMatrix() {
    Graph graph = TestGraphs.lattice(12, 12, 1);
    double[] edges = new double[graph.edgeCount() * 4];
    Arrays.fill(edges, 0.3);
    double[] rhs = times(graph, 2, edges, null, new SplittableRandom(5).doubles(288).toArray());
    BlockCholesky factor = new BlockCholesky(graph, 2, 0, Kernels.plain(), 1);
    assertTrue(factor.factor(edges, null) > 100);
    double[] x = new double[288];
    factor.solve(rhs, x);
    assertArrayEquals(rhs, times(graph, 2, edges, null, x), 1e-9);
  }

  @Test
  void stopsWhenCancelledAndCanFactorAgain() {
    Graph graph = TestGraphs.lattice(40, 40, 1);
    double[] edges = blocks(graph.edgeCount(), 1, new SplittableRandom(6));
    BlockCholesky factor = new BlockCholesky(graph, 1, 0, Kernels.plain(), 1);
    AtomicInteger asked = new AtomicInteger();
    assertEquals(-1, factor.factor(edges, null, () -> asked.incrementAndGet() > 3));
    assertEquals(0, factor.factor(edges, null));
  }

  @Test
  void dissectionIsUsedWhereItSavesWork() {
    Graph cube = TestGraphs.lattice(25, 25, 25);
    assertTrue(
        new BlockCholesky(cube, 1, 0, Kernels.plain(), 2).cost().flops()
            < 0.9 * BlockCholesky.estimate(cube, 1).flops());
  }

  @Test
  void orderingKeepsTheFillLow() {
    assertEquals(2 * 5000 - 1, BlockCholesky.estimate(TestGraphs.random(5000, 0, 7), 1).entries());
    assertEquals(2 * 5000 - 1, BlockCholesky.estimate(TestGraphs.hubs(5000, 1), 1).entries());
    // Row by row, this grid's factor has a million entries.
    assertTrue(BlockCholesky.estimate(TestGraphs.lattice(100, 100, 1), 1).entries() < 220_000);
  }
}
