package org.venation.optimizer.lowrank.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Parameters;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Structure;
import org.venation.model.Graph;
import org.venation.model.Network;
import org.venation.testkit.Networks;
import org.venation.testkit.ReferenceSpectra;
import org.venation.testkit.TestContext;

class LowRankOptimizerTest {
  private final Optimizer optimizer = new LowRankOptimizer();

  private static double criticalKappa(Network network) {
    Problem cheapest = TestContext.problem(network.withLoads(List.of()), 1, 0, 1);
    return Proofs.objective(cheapest, Proofs.proven(cheapest));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0, 0, 7.1598477356, 6",
    "1, 0.2, 0, 7.1199656328, 7",
    "1, 0.4, 0, 7.0689746295, 8",
    "1, 0.6, 0, 6.9991655998, 10",
    "1, 1, 0, 6.7386178497, 12",
    "1, 0, 0.05, 7.1598477356, 6",
    "1.5, 4, 0, -43.685181596, 21",
    "2, 0, 3, 5.2963254314, 21"
  })
  void findsTheReferenceOptimaOfTheSevenNodesWithExactZeros(
      double gamma, double mu, double floor, double objective, int edges) {
    Problem problem = TestContext.problem(Networks.seven(), gamma, mu, floor);
    Solution solution = Proofs.proven(problem);
    assertEquals(objective, Proofs.objective(problem, solution), 1e-7 * Math.abs(objective));
    assertEquals(edges, Proofs.activeEdges(solution));
  }

  @Test
  void findsTheCriticalReward() {
    assertEquals(
        2.35560416,
        criticalKappa(Networks.seven()) / Parameters.kappaPerMu(Networks.seven()),
        1e-6);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.001, 1.5, 1000})
  void showsThatARewardPastCriticalIsUnbounded(double share) {
    Network network = Networks.random(30, 20, 1, 5);
    Structure structure = Structure.of(network, 1, 1, share * criticalKappa(network));
    Solution solution = optimizer.solve(Proofs.problem(network, structure, 0), new TestContext());
    assertEquals(Solution.Ending.UNBOUNDED, solution.ending());
    double fiedler = new ReferenceSpectra().fiedler(network.graph(), solution.conductivities());
    assertTrue(structure.metabolic(solution.conductivities()) < structure.kappa() * fiedler);
  }

  @ParameterizedTest
  @CsvSource({"0.001, 0", "0.95, 0", "0.999, 0", "0.5, 0.001", "0.5, 1"})
  void provesRewardsUpToCriticalWithAndWithoutAFloor(double share, double floor) {
    Network grid = Networks.grid(7, 7);
    Proofs.proven(
        Proofs.problem(grid, Structure.of(grid, 1, 1, share * criticalKappa(grid)), floor));
  }

  @Test
  void addsTheColumnsThatAMultipleEigenvalueNeeds() {
    Network seven = Networks.seven();
    double[] lengths = new double[seven.edgeCount()];
    Arrays.fill(lengths, 1);
    Problem problem = TestContext.problem(Network.of(seven.graph(), lengths), 1, 0, 7);
    Solution solution = Proofs.proven(problem);
    assertEquals(21, Proofs.objective(problem, solution), 1e-5);
    assertEquals(6, solution.certificate().embedding().length);
  }

  @Test
  void holdsUpManyDeadEndsWithFewColumns() {
    int spine = 10;
    int edges = spine + 80;
    int[] sources = new int[edges];
    int[] targets = new int[edges];
    Arrays.setAll(sources, edge -> edge % spine);
    Arrays.setAll(targets, edge -> edge + 1);
    double[] supplies = new double[edges + 1];
    supplies[0] = 1;
    supplies[spine] = -1;
    Network comb =
        Network.of(
                new Graph(edges + 1, sources, targets),
                new SplittableRandom(1).doubles(edges, 1, 10).toArray())
            .withSupplies(supplies);
    Solution solution = Proofs.proven(TestContext.problem(comb, 1, 0, 1e-4));
    assertEquals(edges, Proofs.activeEdges(solution));
    int columns = solution.certificate().embedding().length;
    assertTrue(columns <= (edges - spine) / 4, columns + " columns");
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  void takesCostsThatSpanManyOrders(int seed) {
    Network network = Networks.random(40, 40, 1 + seed % 3, seed);
    double[] costs =
        new SplittableRandom(seed)
            .doubles(network.edgeCount())
            .map(share -> Math.pow(1e8, share))
            .toArray();
    Proofs.proven(Proofs.problem(network, new Structure(1, costs, 0), 0.01));
  }

  @ParameterizedTest
  @CsvSource({"1e-6, 1e9", "1e12, 1e-9"})
  void givesTheSameDesignInAnyUnits(double length, double supply) {
    Network plain = Networks.random(25, 20, 1, 3);
    Network scaled =
        Network.of(plain.graph(), Vectors.times(length, plain.lengths()))
            .withSupplies(Vectors.times(supply, plain.loads().get(0).supplies(25)));
    double[] design =
        Proofs.proven(
                TestContext.problem(plain.withSupplies(plain.loads().get(0).supplies(25)), 1, 1, 0))
            .conductivities();
    assertArrayEquals(
        design,
        Vectors.times(
            1 / supply, Proofs.proven(TestContext.problem(scaled, 1, 1, 0)).conductivities()),
        1e-6);
  }

  @Test
  void keepsATinyVitalEdgeAndDropsADeadEnd() {
    Network star =
        Network.of(new Graph(4, new int[] {0, 0, 0}, new int[] {1, 2, 3}), new double[] {1, 1, 1})
            .withSupplies(1 + 1e-10, -1, -1e-10, 0);
    double[] design = Proofs.proven(TestContext.problem(star, 1, 0, 0)).conductivities();
    assertTrue(design[1] > 0);
    assertEquals(0, design[2]);
  }

  @Test
  void stopsWithAnHonestGapWhenTheToleranceIsOutOfReach() {
    Problem problem = TestContext.problem(Networks.random(30, 30, 1, 2), 1, 1, 0);
    TestContext context = new TestContext().withTolerance(1e-30);
    assertEquals(0, Proofs.gap(problem, optimizer.solve(problem, context)), 1e-9);
    assertTrue(context.reports().size() < 100);
  }

  @Test
  void stopsAtTheIterationLimitAndHasOfferedItsDesigns() {
    Problem problem = TestContext.problem(Networks.grid(6, 6), 1, 0, 0.1);
    TestContext context = new TestContext().withOptions(Settings.of("iterations", "6"));
    Solution solution = optimizer.solve(problem, context);
    assertEquals(Solution.Ending.STOPPED, solution.ending());
    assertEquals(6, context.reports().size());
    assertTrue(context.offers().size() > 1);
    assertTrue(Proofs.gap(problem, solution) < 0.2);
  }

  @Test
  void refusesConcaveProblemsAndExpectsLoadsToCostTime() {
    assertFalse(
        optimizer
            .suitability(TestContext.problem(Networks.seven(), 0.5, 0, 0), Settings.NONE)
            .isSuitable());
    Suitability one =
        optimizer.suitability(
            TestContext.problem(Networks.random(200, 100, 1, 1), 1, 1, 0), Settings.NONE);
    Suitability many =
        optimizer.suitability(
            TestContext.problem(Networks.random(200, 100, 40, 1), 1, 1, 0), Settings.NONE);
    assertTrue(many.seconds() > 10 * one.seconds() && many.bytes() > 10 * one.bytes());
  }
}
