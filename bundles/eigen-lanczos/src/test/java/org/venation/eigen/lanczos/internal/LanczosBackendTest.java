package org.venation.eigen.lanczos.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.venation.api.Settings;
import org.venation.api.eigen.EigenBackend;
import org.venation.api.eigen.EigenRequest;
import org.venation.model.Graph;
import org.venation.model.Network;
import org.venation.numerics.Inertia;
import org.venation.numerics.Kernels;
import org.venation.numerics.LowSpectrum;
import org.venation.testkit.EigenBackendContract;
import org.venation.testkit.Networks;

class LanczosBackendTest extends EigenBackendContract {
  @Override
  protected EigenBackend backend() {
    return new LanczosBackend();
  }

  @Test
  void findsTheDoubleFiedlerNumberOfALargeGrid() {
    Network grid = Networks.grid(120, 120);
    double first = 4 * Math.pow(Math.sin(Math.PI / 240), 2);
    double[] values =
        backend()
            .smallest(EigenRequest.of(grid.graph(), grid.lengths(), 3), Settings.NONE)
            .values();
    assertArrayEquals(new double[] {first, first, 2 * first}, values, 1e-11 * first);
  }

  @Test
  void findsTheLowestOfThousandsOfEigenvaluesThatAlmostCoincide() {
    int spine = 100;
    int[] sources = new int[spine + 2000];
    int[] targets = new int[sources.length];
    double[] weights = new double[sources.length];
    SplittableRandom random = new SplittableRandom(1);
    Arrays.setAll(sources, edge -> edge % spine);
    Arrays.setAll(targets, edge -> edge + 1);
    Arrays.setAll(weights, edge -> edge < spine ? 1e9 : 1 + Math.pow(1e-5, random.nextDouble()));
    Graph comb = new Graph(sources.length + 1, sources, targets);
    double[] values = backend().smallest(EigenRequest.of(comb, weights, 3), Settings.NONE).values();
    for (int index = 0; index < values.length; index++) {
      assertEquals(index + 1, Inertia.eigenvaluesBelow(comb, weights, values[index] * (1 - 1e-11)));
      assertEquals(index + 2, Inertia.eigenvaluesBelow(comb, weights, values[index] * (1 + 1e-11)));
    }
  }

  @Test
  void agreesWithTheDenseMethodAndTheInertiaOnAnyScales() {
    for (int seed = 0; seed < 300; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int nodes = random.nextInt(2, 70);
      Graph graph = Networks.random(nodes, random.nextInt(2 * nodes), 0, seed).graph();
      double orders = new double[] {1e-7, 2, 18, 60}[seed % 4];
      double[] weights =
          random
              .doubles(graph.edgeCount())
              .map(u -> u < 0.1 ? 0 : Math.pow(10, -orders * u))
              .toArray();
      EigenRequest request =
          EigenRequest.of(
              graph, weights, random.nextInt(1, seed % 3 == 0 ? nodes : Math.min(nodes, 6)));
      double[] expected = LowSpectrum.dense(request, Kernels.plain()).values();
      double[] values = backend().smallest(request, Settings.NONE).values();
      double reach = 1e22 * Arrays.stream(expected).filter(value -> value > 0).min().orElse(0);
      for (int index = 0; index < values.length && expected[index] <= reach; index++) {
        String where = "seed " + seed + ", eigenvalue " + index;
        assertEquals(expected[index], values[index], 1e-9 * expected[index], where);
        assertTrue(
            values[index] == 0
                || Inertia.eigenvaluesBelow(graph, weights, values[index] * (1 + 1e-5))
                    >= index + 2,
            where);
        assertTrue(
            Inertia.eigenvaluesBelow(graph, weights, values[index] * (1 - 1e-5)) <= index + 1,
            where);
      }
    }
  }
}
