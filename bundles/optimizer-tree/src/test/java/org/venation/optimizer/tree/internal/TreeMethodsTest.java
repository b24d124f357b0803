package org.venation.optimizer.tree.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.api.Settings;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Structure;
import org.venation.model.Graph;
import org.venation.model.LoadCase;
import org.venation.model.Network;
import org.venation.numerics.StandardObjective;
import org.venation.testkit.Networks;
import org.venation.testkit.ReferenceSpectra;
import org.venation.testkit.TestContext;

/** What holds for all three tree methods. */
class TreeMethodsTest {
  private static final List<Optimizer> METHODS =
      List.of(new TreeEnumeration(), new TreeExact(), new TreeSearch());

  private static Problem problem(Network network, double gamma, double nu) {
    Structure structure = Structure.of(network, gamma, nu, 0);
    return new Problem(
        network, new StandardObjective(network, structure, new ReferenceSpectra()), 0);
  }

  private static double[] design(Optimizer method, Problem problem) {
    return method.solve(problem, Cases.effort(0.1)).conductivities();
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 1, 51.90719047",
    "0.5, 1, 12.574438068",
    "0.75, 1, 9.019224665",
    "0.5, 3, 26.155885209"
  })
  void findTheOptimaOfTheSevenNodes(double gamma, double nu, double optimum) {
    Problem problem = problem(Networks.seven(), gamma, nu);
    for (Optimizer method : METHODS) {
      assertEquals(
          optimum, Cases.energy(problem, design(method, problem)), 1e-9 * optimum, method.id());
    }
  }

  @Test
  void agreeOnRandomSmallGraphs() {
    for (int seed = 0; seed < 120; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int nodes = random.nextInt(2, 13);
      Network network = Networks.random(nodes, random.nextInt(9), 1, seed);
      if (seed % 2 == 0) {
        network = Cases.withTerminals(network, random.nextInt(2, nodes + 1), random);
      }
      Problem problem = problem(network, random.nextDouble(0.05, 0.95), random.nextDouble(0.1, 5));
      double least = Cases.minimum(METHODS.get(0), problem);
      for (Optimizer method : METHODS.subList(1, 3)) {
        assertEquals(
            least,
            Cases.energy(problem, design(method, problem)),
            1e-9 * least,
            method.id() + ", seed " + seed);
      }
    }
  }

  /** Theorem 1 of Haskovec and Vybíral: it holds for every spanning tree, not only for the best. */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 0.5, 0.7})
  void giveAnyTreeConductivitiesThatAreALocalMinimum(double gamma) {
    SplittableRandom random = new SplittableRandom(3);
    Problem problem = problem(Networks.seven(), gamma, 2);
    TreeProblem trees = new TreeProblem(problem);
    for (int trial = 0; trial < 20; trial++) {
      Tree tree = Trees.ofEdges(trees.transport(), random.ints(30, 0, 21).toArray());
      double[] design = trees.solution(tree, Solution.Ending.FINISHED).conductivities();
      double energy = Cases.energy(problem, design);
      assertEquals(energy, trees.energy(tree.exactCost()), 1e-12 * energy);
      for (int edge = 0; edge < design.length; edge++) {
        for (double factor : new double[] {0.999, 1.001}) {
          double[] near = design.clone();
          near[edge] = design[edge] > 0 ? factor * design[edge] : factor * 1e-9;
          assertTrue(
              Cases.energy(problem, near) > energy, "a change of one edge lowers the energy");
        }
      }
      double[] near =
          Arrays.stream(design)
              .map(value -> value + random.nextDouble(value > 0 ? -1e-9 : 0, 1e-9))
              .toArray();
      assertTrue(Cases.energy(problem, near) > energy, "a change of all edges lowers the energy");
    }
  }

  @Test
  void leaveGroupsThatBalanceApart() {
    Graph graph = new Graph(5, new int[] {0, 1, 2, 3, 0}, new int[] {1, 2, 3, 4, 4});
    Network ring =
        Network.of(graph, new double[] {1, 1, 5, 1, 5}).withSupplies(0.1, 0.2, -0.3, 0.7, -0.7);
    for (Optimizer method : METHODS) {
      assertEquals(3, Cases.activeEdges(design(method, Cases.problem(ring, 0.05))), method.id());
    }
  }

  @Test
  void serveATinyDemand() {
    Problem problem = Cases.problem(Networks.triangle(1 + 1e-14, -1, -1e-14), 0.5);
    for (Optimizer method : METHODS) {
      assertEquals(2, Cases.activeEdges(design(method, problem)), method.id());
    }
  }

  @Test
  void leaveLoopsWithoutAFluxEmpty() {
    Graph graph =
        new Graph(6, new int[] {0, 1, 2, 2, 2, 3, 3, 4}, new int[] {1, 2, 3, 4, 5, 4, 5, 5});
    Network network =
        Network.of(graph, new double[] {1, 1, 1, 1, 1, 1, 1, 1}).withSupplies(1, -1, 0, 0, 0, 0);
    for (Optimizer method : METHODS) {
      assertArrayEquals(
          new double[] {1, 0, 0, 0, 0, 0, 0, 0},
          design(method, Cases.problem(network, 0.5)),
          1e-12);
    }
  }

  @Test
  void heedTheUnitsAndTheWeightOfTheLoad() {
    Network seven = Networks.seven();
    double[] litres =
        Arrays.stream(seven.loads().get(0).supplies(7)).map(supply -> 1e6 * supply).toArray();
    Network scaled =
        Network.of(
                seven.graph(),
                Arrays.stream(seven.lengths()).map(length -> 1e-9 * length).toArray())
            .withLoads(List.of(LoadCase.of("peak", 8, litres)));
    for (Optimizer method : METHODS) {
      assertEquals(
          12.574438068 * 1e-9 * 1e4 * 2, Cases.minimum(method, Cases.problem(scaled, 0.5)), 1e-12);
    }
  }

  @Test
  void sayWhyTheyRefuse() {
    Network seven = Networks.seven();
    for (Optimizer method : METHODS) {
      assertRefuses("γ < 1", method, TestContext.problem(seven, 1, 0, 0));
      assertRefuses("μ = 0", method, TestContext.problem(seven, 0.5, 1, 0));
      assertRefuses("floor", method, TestContext.problem(seven, 0.5, 0, 1));
      assertRefuses("one load case", method, Cases.problem(Networks.random(5, 2, 2, 1), 0.5));
    }
  }

  private static void assertRefuses(String cause, Optimizer method, Problem problem) {
    String reason = method.suitability(problem, Settings.NONE).reason();
    assertTrue(reason.contains(cause), reason);
  }
}
