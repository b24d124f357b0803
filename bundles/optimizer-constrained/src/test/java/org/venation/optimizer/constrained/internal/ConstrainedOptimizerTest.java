package org.venation.optimizer.constrained.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.api.Progress;
import org.venation.api.Settings;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Solution;
import org.venation.model.Graph;
import org.venation.model.Network;
import org.venation.testkit.Networks;
import org.venation.testkit.ReferenceSpectra;
import org.venation.testkit.TestContext;

/** The search for γ &lt; 1, with no other optimizer to lean on. */
class ConstrainedOptimizerTest {
  private static final Optimizer OPTIMIZER = new ConstrainedOptimizer();

  private record Found(double[] design, double energy) {
    long edges() {
      return Arrays.stream(design).filter(conductivity -> conductivity > 0).count();
    }
  }

  private static TestContext context() {
    return new TestContext().withOptions(Settings.of("effort", "0.3"));
  }

  /** Solves, and checks that the floor holds. */
  private static Found search(Network network, double gamma, double floor) {
    Problem problem = TestContext.problem(network, gamma, 0, floor);
    Solution solution = OPTIMIZER.solve(problem, context());
    double[] design = solution.conductivities();
    assertEquals(Solution.Ending.FINISHED, solution.ending());
    assertTrue(new ReferenceSpectra().fiedler(network.graph(), design) >= floor * (1 - 1e-10));
    return new Found(design, problem.objective().evaluate(design, null).total());
  }

  private static Network star(int leaves) {
    double[] lengths = new double[leaves];
    Arrays.fill(lengths, 1);
    int[] tips = IntStream.rangeClosed(1, leaves).toArray();
    return Network.of(new Graph(leaves + 1, new int[leaves], tips), lengths);
  }

  @ParameterizedTest
  @CsvSource({"0.1, 12.615497, 0", "0.5, 14.505010, 1", "1, 16.709820, 2"})
  void aRisingFloorBringsLoopsAndLeavesTheOtherEdgesExactlyZero(
      double floor, double bestKnown, int loops) {
    Found found = search(Networks.seven(), 0.5, floor);
    assertTrue(found.energy() <= bestKnown * (1 + 1e-5), () -> "energy " + found.energy());
    assertEquals(6 + loops, found.edges());
  }

  @Test
  void aSlackFloorGivesTheBestTree() {
    // Both sinks hang on the source, each with C = |Q|^(2/(1+γ)) and λ₂ = C.
    Found found = search(Networks.triangle(16, -8, -8), 0.5, 1);
    assertArrayEquals(new double[] {16, 16, 0}, found.design(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.5, 0.95})
  void aStarWithoutSuppliesHasEachEdgeAtTheFloor(double gamma) {
    Found found = search(star(20), gamma, 3);
    assertEquals(1, found.energy() / (20 * Math.pow(3, gamma) / gamma), 1e-4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1e-9})
  void joinsANodeWithoutSupplyByAnEdgeJustStrongEnough(double floor) {
    Found found = search(Networks.triangle(1, -1, 0), 0.5, floor);
    assertEquals(2, found.edges());
    assertEquals(1, found.design()[0], 1e-3);
    assertEquals(2.0 / 3, (found.design()[1] + found.design()[2]) / floor, 1e-2);
  }

  @ParameterizedTest
  @CsvSource({"1e9, 1", "1e-9, 1", "1, 1e9", "1, 1e-9"})
  void findsTheSameDesignInAnyUnits(double metre, double litre) {
    Network seven = Networks.seven();
    double[] lengths = seven.lengths();
    double[] supplies = seven.loads().get(0).supplies(7);
    Columns.scale(lengths, metre);
    Columns.scale(supplies, litre);
    double unit = Math.pow(litre, 4.0 / 3);
    double[] design =
        search(Network.of(seven.graph(), lengths).withSupplies(supplies), 0.5, unit / 2).design();
    Columns.scale(design, 1 / unit);
    assertArrayEquals(search(seven, 0.5, 0.5).design(), design, 1e-3);
  }

  @Test
  void relaxationAloneSettlesManyDeadEnds() {
    Network star = star(40);
    Problem problem = TestContext.problem(star, 0.5, 0, 4);
    Task task = new Task(star, problem.structure().orElseThrow(), 4, context());
    SplittableRandom random = new SplittableRandom(1);
    double[] relaxed = new Annealer(task, random).relaxed(random.doubles(40, 1, 100).toArray());
    assertEquals(160, task.fit(relaxed).energy(), 0.16);
  }

  @Test
  void saysWhatItNeeds() {
    assertTrue(refusal(0.5, 0, 0).contains("--min-fiedler"));
    assertTrue(refusal(0.5, 1, 1).contains("unbounded"));
  }

  private static String refusal(double gamma, double mu, double floor) {
    Problem problem = TestContext.problem(Networks.seven(), gamma, mu, floor);
    return OPTIMIZER.suitability(problem, Settings.NONE).reason();
  }

  @Test
  void reportsAnEnergyThatNeverRisesUntilTheWorkIsDone() {
    TestContext context = context();
    OPTIMIZER.solve(TestContext.problem(Networks.grid(3, 3), 0.5, 0, 0.2), context);
    List<Progress> reports = context.reports();
    for (int index = 1; index < reports.size(); index++) {
      assertTrue(reports.get(index).objective() <= reports.get(index - 1).objective());
      assertTrue(reports.get(index).fraction() >= reports.get(index - 1).fraction());
    }
    assertEquals(1, reports.get(reports.size() - 1).fraction());
    assertFalse(context.offers().isEmpty());
  }
}
