package org.venation.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.venation.model.Graph;

class CircuitsTest {
  private static Graph random(int nodes, int edges, SplittableRandom random) {
    int[] sources = random.ints(edges, 0, nodes).toArray();
    return new Graph(
        nodes,
        sources,
        Arrays.stream(sources).map(node -> (node + random.nextInt(1, nodes)) % nodes).toArray());
  }

  @Test
  void resistancesAgreeWithASolveAnEdge() {
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 30; trial++) {
      int nodes = random.nextInt(2, 80);
      Graph graph = random(nodes, random.nextInt(1, 3 * nodes), random);
      double[] weights =
          random.doubles(graph.edgeCount(), -0.3, 1).map(x -> Math.max(x, 0)).toArray();
      double[] resistances = Circuits.resistances(graph, weights, () -> false);
      LaplacianFactor factor = LaplacianFactor.of(graph, weights);
      for (int edge = 0; edge < weights.length; edge++) {
        double[] dipole = new double[nodes];
        dipole[graph.source(edge)] = 1;
        dipole[graph.target(edge)] = -1;
        double[] potentials = factor.solve(dipole);
        double drop = potentials[graph.source(edge)] - potentials[graph.target(edge)];
        assertEquals(weights[edge] > 0 ? 1 : Double.NaN, resistances[edge] / drop, 1e-9);
      }
    }
  }

  @Test
  void aSmallResistanceSurvivesBehindAWeakEdge() {
    Graph twoTriangles =
        new Graph(6, new int[] {0, 1, 2, 3, 4, 5, 0}, new int[] {1, 2, 0, 4, 5, 3, 3});
    double[] resistances =
        Circuits.resistances(twoTriangles, new double[] {1, 1, 1, 1, 1, 1, 1e-18}, () -> false);
    for (int edge = 0; edge < 6; edge++) {
      assertEquals(2.0 / 3, resistances[edge], 1e-14);
    }
    assertEquals(1e18, resistances[6], 1e4);
  }

  @Test
  void countsSpanningTrees() {
    Graph complete = new Graph(4, new int[] {0, 0, 0, 1, 1, 2}, new int[] {1, 2, 3, 2, 3, 3});
    assertEquals(Math.log(16), Circuits.logSpanningTrees(complete), 1e-12);
    assertEquals(
        0, Circuits.logSpanningTrees(new Graph(3, new int[] {0, 1}, new int[] {1, 2})), 1e-12);
  }
}
