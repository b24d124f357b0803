package org.venation.optimizer.adaptation.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Solution;
import org.venation.model.Graph;
import org.venation.model.LoadCase;
import org.venation.model.Network;
import org.venation.testkit.Networks;
import org.venation.testkit.OptimizerContract;
import org.venation.testkit.TestContext;

class AdaptationOptimizerTest extends OptimizerContract {
  @Override
  protected Optimizer optimizer() {
    return new AdaptationOptimizer();
  }

  private static Problem problem(Network network, double gamma) {
    return TestContext.problem(network, gamma, 0, 0);
  }

  private static TestContext plain(String starts) {
    return new TestContext().withOptions(Settings.of("refine", "false", "starts", starts));
  }

  private double[] design(Problem problem, TestContext context) {
    return optimizer().solve(problem, context).conductivities();
  }

  private static double energy(Problem problem, double[] design) {
    return problem.objective().evaluate(design, null).total();
  }

  private static long activeEdges(double[] design) {
    return Arrays.stream(design).filter(conductivity -> conductivity > 0).count();
  }

  /** A lattice whose corner feeds each other node in turn. */
  private static Network movingSink(int side) {
    return Networks.grid(side, side)
        .withLoads(
            IntStream.range(1, side * side)
                .mapToObj(
                    sink ->
                        new LoadCase("sink-" + sink, 1, new int[] {0, sink}, new double[] {1, -1}))
                .toList());
  }

  @ParameterizedTest
  @CsvSource({
    "0.1, 51.90719047",
    "0.5, 12.574438068",
    "0.75, 9.019224665",
    "1, 7.1598477356",
    "2, 4.1291064481"
  })
  void findsTheOptimaOfTheSevenNodes(double gamma, double optimum) {
    Problem problem = problem(Networks.seven(), gamma);
    assertEquals(optimum, energy(problem, design(problem, context())), 1e-7 * optimum);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.5, 0.95})
  void endsAtATreeUnderOneLoad(double gamma) {
    assertEquals(35, activeEdges(design(problem(Networks.grid(6, 6), gamma), plain("2"))));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 0.9})
  void endsAtAStationaryDesignWithLoopsUnderAMovingSink(double gamma) {
    Problem problem = problem(movingSink(5), gamma);
    double[] design = design(problem, plain("4"));
    assertTrue(activeEdges(design) > 24, "the design has no loop");
    double[] slope = new double[design.length];
    problem.objective().evaluate(design, slope);
    for (int edge = 0; edge < design.length; edge++) {
      if (design[edge] > 0) {
        assertEquals(0, slope[edge] / Math.pow(design[edge], gamma - 1), 2e-3);
      }
    }
  }

  @Test
  void refiningBeatsThePlainDynamics() {
    Problem problem = problem(Networks.grid(6, 6), 0.3);
    assertTrue(
        energy(problem, design(problem, context()))
            < 0.99 * energy(problem, design(problem, plain("8"))));
  }

  @Test
  void closesIdleEdgesAndKeepsAFaintVitalOne() {
    Network network =
        Networks.grid(5, 2)
            .withLoads(
                List.of(
                    new LoadCase("main", 1, new int[] {0, 1}, new double[] {1, -1}),
                    new LoadCase("rare", 1e-20, new int[] {3, 4}, new double[] {1e-6, -1e-6})));
    Problem problem = problem(network, 0.5);
    double[] design = design(problem, context());
    assertEquals(2, activeEdges(design));
    assertEquals(3, energy(problem, design), 1e-9);
  }

  @Test
  void leavesGroupsThatBalanceApart() {
    Graph graph = new Graph(5, new int[] {0, 1, 2, 3}, new int[] {1, 2, 3, 4});
    Network path =
        Network.of(graph, new double[] {1, 1, 5, 1}).withSupplies(0.1, 0.2, -0.3, 0.7, -0.7);
    assertEquals(0, design(problem(path, 0.05), context())[2]);
  }

  @Test
  void aSampleHasTheMeanSquaredFluxesOfAllLoads() {
    Network network = movingSink(5);
    Loads loads = new Loads(network);
    Currents currents = new Currents(network, 1, () -> false);
    double[] expected = currents.squaredFluxes(network.lengths(), loads.all());
    double[] mean = new double[expected.length];
    SplittableRandom random = new SplittableRandom(1);
    for (int draw = 0; draw < 500; draw++) {
      double[] squares = currents.squaredFluxes(network.lengths(), loads.sample(random));
      Arrays.setAll(mean, edge -> mean[edge] + squares[edge] / expected[edge] / 500);
    }
    assertArrayEquals(network.lengths(), mean, 0.06);
  }

  @Test
  void sumsManyLoadsAlikeOnAnyNumberOfThreads() {
    Network network = Networks.random(12, 10, 1100, 1);
    double[] design = network.lengths();
    double[] squares = new Currents(network, 1, () -> false).squaredFluxes(design, network.loads());
    assertArrayEquals(
        squares, new Currents(network, 3, () -> false).squaredFluxes(design, network.loads()));
    double kinetic =
        energy(problem(network, 1), design)
            - Arrays.stream(design).map(length -> length * length).sum();
    assertEquals(kinetic, Arrays.stream(squares).sum(), 1e-10 * kinetic);
  }

  @Test
  void stopsWithADesignAsGoodAsAnyThatItOffered() {
    Problem problem = problem(movingSink(5), 0.5);
    TestContext context = context().cancelledAfter(2000);
    Solution solution = optimizer().solve(problem, context);
    assertEquals(Solution.Ending.STOPPED, solution.ending());
    assertTrue(context.offers().size() > 1);
    for (Solution offer : context.offers()) {
      assertTrue(
          energy(problem, solution.conductivities())
              <= energy(problem, offer.conductivities()) * (1 + 1e-4));
    }
  }

  @Test
  void isTheChoiceOnlyForSeveralLoadsAndConcaveUpkeep() {
    assertEquals(Suitability.Fit.GOOD, fit(problem(movingSink(3), 0.5)));
    assertEquals(Suitability.Fit.FAIR, fit(problem(movingSink(3), 1)));
    assertEquals(Suitability.Fit.FAIR, fit(problem(Networks.seven(), 0.5)));
    assertEquals(Suitability.Fit.UNSUITABLE, fit(TestContext.problem(Networks.seven(), 1, 0.5, 0)));
    assertEquals(Suitability.Fit.UNSUITABLE, fit(TestContext.problem(Networks.seven(), 0.5, 0, 1)));
  }

  private Suitability.Fit fit(Problem problem) {
    return optimizer().suitability(problem, Settings.NONE).fit();
  }
}
