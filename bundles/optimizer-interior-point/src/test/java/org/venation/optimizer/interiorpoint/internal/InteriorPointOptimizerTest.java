package org.venation.optimizer.interiorpoint.internal;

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
import org.venation.api.run.Result;
import org.venation.api.solve.Objective;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Parameters;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Structure;
import org.venation.model.Graph;
import org.venation.model.Network;
import org.venation.numerics.Certifier;
import org.venation.numerics.StandardObjective;
import org.venation.testkit.Networks;
import org.venation.testkit.ReferenceSpectra;
import org.venation.testkit.TestContext;

class InteriorPointOptimizerTest {
  private static final Optimizer OPTIMIZER = new InteriorPointOptimizer();

  private record Proved(double[] design, double objective) {
    long activeEdges() {
      return Arrays.stream(design).filter(conductivity -> conductivity > 0).count();
    }
  }

  private static Proved prove(Problem problem) {
    return prove(problem, 1e-7);
  }

  private static Proved prove(Problem problem, double tolerance) {
    Solution solution = OPTIMIZER.solve(problem, new TestContext().withTolerance(tolerance));
    assertEquals(Solution.Ending.FINISHED, solution.ending());
    double objective = problem.objective().evaluate(solution.conductivities(), null).total();
    double bound =
        Certifier.bound(
            problem.network(),
            problem.structure().orElseThrow(),
            problem.floor(),
            solution.certificate());
    assertEquals(0, Result.gap(objective, bound), tolerance);
    return new Proved(solution.conductivities(), objective);
  }

  private static double criticalMu(Network network) {
    return prove(TestContext.problem(network.withLoads(List.of()), 1, 0, 1)).objective()
        / Parameters.kappaPerMu(network);
  }

  private static Network rebuilt(Network network, double[] lengths) {
    return Network.of(network.graph(), lengths).withLoads(network.loads());
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0, 0, 7.1598477356, 6",
    "1, 0.2, 0, 7.1199656328, 7",
    "1, 0.6, 0, 6.9991655998, 10",
    "1, 1, 0, 6.7386178497, 12",
    "1, 0, 0.05, 7.1598477356, 6",
    "2, 0, 0, 4.1291064481, 21",
    "2, 0, 3, 5.2963254314, 21",
    "1.5, 4, 0, -43.685181596, 21"
  })
  void findsTheOptimaOfTheSevenNodes(
      double gamma, double mu, double floor, double objective, int edges) {
    Proved proved = prove(TestContext.problem(Networks.seven(), gamma, mu, floor));
    assertEquals(objective, proved.objective(), 1e-7 * Math.abs(objective));
    assertEquals(edges, proved.activeEdges());
  }

  @Test
  void leavesANodeOutUntilTheRewardPaysForIt() {
    Network triangle = Networks.triangle(1, -1, 0);
    assertArrayEquals(
        new double[] {1, 0, 0}, prove(TestContext.problem(triangle, 1, 0.49, 0)).design(), 1e-9);
    assertEquals(1, prove(TestContext.problem(triangle, 1, 0.49, 0)).activeEdges());
    assertEquals(3, prove(TestContext.problem(triangle, 1, 0.51, 0)).activeEdges());
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1.01, 1.5, 3})
  void dropsADeadEndAndKeepsTheEdgeOfATinySupply(double gamma) {
    Network star =
        Network.of(new Graph(4, new int[] {0, 0, 0}, new int[] {1, 2, 3}), new double[] {1, 1, 1})
            .withSupplies(1 + 1e-11, -1, -1e-11, 0);
    double[] design = prove(TestContext.problem(star, gamma, 0, 0)).design();
    assertTrue(design[1] > 0);
    assertEquals(0, design[2]);
  }

  @Test
  void dropsTheEdgeBetweenEqualPressuresAboveGammaOne() {
    double[] design = prove(TestContext.problem(Networks.triangle(2, -1, -1), 2, 0, 0)).design();
    assertArrayEquals(new double[] {1, 1, 0}, design, 1e-7);
    assertEquals(0, design[2]);
  }

  @ParameterizedTest
  @CsvSource({"1e9, 1, 1", "1e-9, 1, 1", "1, 1e9, 1", "1, 1e-9, 1", "1e9, 1e-9, 2"})
  void givesTheSameDesignInAnyUnits(double metre, double litre, double gamma) {
    Network seven = Networks.seven();
    Network scaled =
        rebuilt(seven, Vectors.times(metre, seven.lengths()))
            .withSupplies(Vectors.times(litre, seven.loads().get(0).supplies(7)));
    double unit = Math.pow(litre, 2 / (1 + gamma));
    double mu = 0.6 * Math.pow(unit, gamma - 1);
    Proved plain = prove(TestContext.problem(seven, gamma, 0.6, 0.2));
    Proved other = prove(TestContext.problem(scaled, gamma, mu, 0.2 * unit));
    assertEquals(plain.activeEdges(), other.activeEdges());
    assertArrayEquals(plain.design(), Vectors.times(1 / unit, other.design()), 1e-8);
  }

  @Test
  void findsTheCriticalRewardAndARayBeyondIt() {
    Network seven = Networks.seven();
    assertEquals(2.35560416, criticalMu(seven), 1e-6);
    for (double mu : new double[] {2.35561, 2.4, 1e6}) {
      Problem problem = TestContext.problem(seven, 1, mu, 0);
      Solution ray = OPTIMIZER.solve(problem, new TestContext());
      Structure structure = problem.structure().orElseThrow();
      double fiedler = new ReferenceSpectra().fiedler(seven.graph(), ray.conductivities());
      assertEquals(Solution.Ending.UNBOUNDED, ray.ending());
      assertTrue(structure.metabolic(ray.conductivities()) < structure.kappa() * fiedler);
    }
  }

  @Test
  void obeysTheCostOfEachEdge() {
    Network triangle = Networks.triangle(1, -1, 0);
    Structure dearDirectEdge = new Structure(1, new double[] {9, 1, 1}, 0);
    Objective objective = new StandardObjective(triangle, dearDirectEdge, new ReferenceSpectra());
    Proved proved = prove(new Problem(triangle, objective, 0));
    assertEquals(4, proved.objective(), 1e-6);
    assertEquals(0, proved.design()[0]);
  }

  @Test
  void provesTheOptimumUnderMoreLoadsThanNodes() {
    Network network = Networks.random(6, 5, 40, 3);
    assertEquals(5, new LoadBasis(network).supplies().length);
    prove(TestContext.problem(network, 1, 0.5 * criticalMu(network), 0));
  }

  @Test
  void reachesATightToleranceAtAFiedlerNumberOfHighMultiplicity() {
    Network clique = Networks.random(10, 36, 1, 1);
    double[] unit = new double[clique.edgeCount()];
    Arrays.fill(unit, 1);
    prove(TestContext.problem(rebuilt(clique, unit), 1, 0.95, 0), 1e-9);
  }

  @Test
  void keepsAnEarlierBoundWhenTheToleranceIsBeyondRounding() {
    Network grid = Networks.grid(5, 5);
    Problem problem = TestContext.problem(grid, 1, 0.999 * criticalMu(grid), 0.02);
    Solution solution = OPTIMIZER.solve(problem, new TestContext().withTolerance(1e-14));
    double objective = problem.objective().evaluate(solution.conductivities(), null).total();
    double bound =
        Certifier.bound(grid, problem.structure().orElseThrow(), 0.02, solution.certificate());
    assertEquals(0, Result.gap(objective, bound), 1e-7);
  }

  @Test
  void resolvesEdgesThatCostNextToNothing() {
    double[] ones = {1, 1, 1, 1};
    Network star =
        Network.of(new Graph(5, new int[4], new int[] {1, 2, 3, 4}), ones)
            .withSupplies(100, -100, 0, 0, 0);
    double[] design = prove(TestContext.problem(star, 1, 0, 1e-3)).design();
    assertEquals(1, design[1] / design[3], 1e-6);
    assertEquals(1e-3, new ReferenceSpectra().fiedler(star.graph(), design), 1e-8);
  }

  @Test
  void provesSeededRandomProblems() {
    double[] gammas = {1, 1, 1, 1.01, 1.3, 3};
    double[] shares = {0, 0.001, 0.1, 0.6, 0.99};
    for (int seed = 0; seed < 90; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int nodes = random.nextInt(2, 20);
      Network shape = Networks.random(nodes, random.nextInt(2 * nodes), 1 + seed % 4 / 2, seed);
      double[] lengths = random.doubles(shape.edgeCount()).map(x -> Math.pow(1e4, x)).toArray();
      Network network = rebuilt(shape, lengths);
      double mu = shares[seed % shares.length] * criticalMu(network);
      double floor = random.nextBoolean() ? 0 : Math.pow(1e-3, random.nextDouble());
      prove(TestContext.problem(network, gammas[seed % gammas.length], mu, floor));
    }
  }

  @Test
  void reportsProgressAndKeepsItsBoundWhenCancelled() {
    Problem problem = TestContext.problem(Networks.seven(), 1, 0.8, 0);
    TestContext context = new TestContext().cancelledAfter(12);
    Solution solution = OPTIMIZER.solve(problem, context);
    double bound =
        Certifier.bound(
            problem.network(), problem.structure().orElseThrow(), 0, solution.certificate());
    assertEquals(Solution.Ending.STOPPED, solution.ending());
    assertTrue(bound > 6.5 && bound < 6.8856013);
    assertFalse(context.reports().isEmpty());
    assertFalse(context.offers().isEmpty());
  }

  @Test
  void factorsAcrossPanels() {
    int size = 1300;
    double[][] matrix = new double[size][size];
    for (int column = 0; column < size; column++) {
      Arrays.fill(matrix[column], 1);
      matrix[column][column] = 2;
    }
    Dense.Factor factor = new Dense(new TestContext().withThreads(2), 0).factor(matrix);
    double[] solution = matrix[7].clone();
    factor.solveLower(solution);
    factor.solveUpper(solution);
    double[] expected = new double[size];
    expected[7] = 1;
    assertArrayEquals(expected, solution, 1e-10);
  }
}
