package org.venation.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.venation.model.Graph;

class InertiaTest {
  @Test
  void countsTheLeavesOfAStar() {
    Graph star = TestGraphs.hubs(10_001, 1);
    double[] weights = new double[10_000];
    Arrays.fill(weights, 1);
    assertEquals(1, Inertia.eigenvaluesBelow(star, weights, 0.9999));
    assertEquals(10_000, Inertia.eigenvaluesBelow(star, weights, 1.0001));
  }

  @Test
  void countsTheModesOfAGrid() {
    Graph grid = TestGraphs.lattice(30, 20, 1);
    double[] weights = new double[grid.edgeCount()];
    Arrays.fill(weights, 1);
    for (double shift : new double[] {1e-20, 0.05, 0.77, 4.321, 9}) {
      long below =
          IntStream.range(0, 600)
              .filter(
                  mode ->
                      4 * Math.pow(Math.sin(Math.PI * (mode % 30) / 60), 2)
                              + 4 * Math.pow(Math.sin(Math.PI * Math.floorDiv(mode, 30) / 40), 2)
                          < shift)
              .count();
      assertEquals(below, Inertia.eigenvaluesBelow(grid, weights, shift));
    }
  }
}
