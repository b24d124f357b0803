package org.venation.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.model.Graph;
import org.venation.model.LoadCase;
import org.venation.model.Network;

class KirchhoffTest {
  private static Network unit(Graph graph) {
    double[] lengths = new double[graph.edgeCount()];
    Arrays.fill(lengths, 1);
    return Network.of(graph, lengths);
  }

  private static Network path(double... supplies) {
    return unit(TestGraphs.lattice(supplies.length, 1, 1)).withSupplies(supplies);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 18})
  void fluxesBalanceEveryNode(double orders) {
    SplittableRandom random = new SplittableRandom(1);
    for (Graph graph : TestGraphs.assorted()) {
      double[] design =
          random.doubles(graph.edgeCount()).map(u -> Math.pow(10, -orders * u)).toArray();
      double[] supplies = random.doubles(graph.nodeCount(), -1, 1).toArray();
      supplies[0] -= Arrays.stream(supplies).sum();
      Flow flow = Kirchhoff.solve(unit(graph).withSupplies(supplies), design);
      double[] outflow = new double[supplies.length];
      double energy = 0;
      for (int edge = 0; edge < design.length; edge++) {
        outflow[graph.source(edge)] += flow.flux()[edge];
        outflow[graph.target(edge)] -= flow.flux()[edge];
        energy += design[edge] * flow.squaredGradient()[edge];
      }
      assertArrayEquals(supplies, outflow, 1e-10);
      assertEquals(1, energy / flow.kinetic(), 1e-11);
      double[] pressures = LaplacianFactor.of(graph, design).solve(supplies);
      double largest = Arrays.stream(pressures).map(Math::abs).max().orElseThrow();
      assertArrayEquals(pressures, flow.pressure(), 1e-9 * largest);
    }
  }

  @Test
  void roundingResidueDoesNotCrossAWeakEdge() {
    double[] design = {1e-90, 1, 1, 1e-90};
    Flow flow = Kirchhoff.solve(path(0, 0.1, 0.2, -0.3, 0), design);
    assertEquals(0.1, flow.kinetic(), 1e-15);
    assertArrayEquals(new double[] {0, 0.1, 0.3, 0}, flow.flux(), 1e-15);
  }

  @Test
  void componentsMustBalanceOnTheirOwn() {
    double[] design = {2, 0, 4};
    Flow flow = Kirchhoff.solve(path(1, -1, -2, 2), design);
    assertEquals(1.5, flow.kinetic(), 1e-15);
    assertArrayEquals(new double[] {0.25, -0.25, -0.25, 0.25}, flow.pressures(0), 1e-15);
    Flow cut = Kirchhoff.solve(path(1, -1 + 1e-8, -2, 2 - 1e-8), design);
    assertFalse(cut.isFeasible());
    assertEquals(Double.POSITIVE_INFINITY, cut.kinetic());
    assertEquals(0, cut.flux().length);
  }

  @Test
  void loadsAddUpByTheirWeights() {
    Network network =
        path(0, 0).withLoads(List.of(LoadCase.of("a", 1, 1, -1), LoadCase.of("b", 3, -3, 3)));
    Flow flow = Kirchhoff.solve(network, new double[] {2});
    assertEquals(14, flow.kinetic(), 1e-14);
    assertEquals(Math.sqrt(7), flow.flux()[0], 1e-14);
    assertEquals(7, flow.squaredGradient()[0], 1e-14);
    assertArrayEquals(new double[] {-0.5, 0.5}, flow.pressure(), 1e-14);
  }

  @Test
  void aSparseDesignOnManyCandidatesIsCheap() {
    Graph graph = TestGraphs.random(20_000, 60_000, 2);
    double[] tree = new double[graph.edgeCount()];
    Arrays.fill(tree, 0, graph.nodeCount() - 1, 1);
    assertEquals(2 * 20_000 - 1, LaplacianFactor.estimate(graph, tree).entries());
    assertEquals(1, LaplacianFactor.of(graph, tree).components().count());
  }
}
