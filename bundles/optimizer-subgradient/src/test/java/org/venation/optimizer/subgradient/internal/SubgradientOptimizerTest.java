package org.venation.optimizer.subgradient.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.solve.Objective;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Value;
import org.venation.model.Network;
import org.venation.testkit.Networks;
import org.venation.testkit.OptimizerContract;
import org.venation.testkit.TestContext;

class SubgradientOptimizerTest extends OptimizerContract {
  @Override
  protected Optimizer optimizer() {
    return new SubgradientOptimizer();
  }

  @Override
  protected TestContext context() {
    return steps(200);
  }

  private static TestContext steps(int count) {
    return new TestContext().withOptions(Settings.of("iterations", Integer.toString(count)));
  }

  private double minimise(Problem problem, TestContext context) {
    double[] design = optimizer().solve(problem, context).conductivities();
    return problem.objective().evaluate(design, null).total();
  }

  private void assertApproaches(double optimum, Problem problem, double tolerance) {
    double excess = minimise(problem, steps(10_000)) / optimum - 1;
    assertTrue(excess > -1e-9 && excess < tolerance, () -> "the excess is " + excess);
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0, 2",
    "1, 0.3, 2",
    "1, 0.75, 1.4142135624",
    "3, 0.3, 1.864756937",
    "3, 0.75, 1.2472191289"
  })
  void approachesTheCertifiedOptimaOfTheTriangles(int divisor, double mu, double optimum) {
    Network triangle = Networks.triangle(1, -1.0 / divisor, 1.0 / divisor - 1);
    assertApproaches(optimum, TestContext.problem(triangle, 1, mu, 0), 1e-4);
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 7.1598477356", "1, 0.8, 6.8856012659", "2, 0, 4.1291064481"})
  void approachesTheCertifiedOptimaOfTheSevenNodes(double gamma, double mu, double optimum) {
    assertApproaches(optimum, TestContext.problem(Networks.seven(), gamma, mu, 0), 1e-4);
  }

  @Test
  void suitsItsStepToTheUnits() {
    Network seven = Networks.seven();
    Network scaled =
        Network.of(seven.graph(), Arrays.stream(seven.lengths()).map(x -> 1e-6 * x).toArray())
            .withSupplies(
                Arrays.stream(seven.loads().get(0).supplies(7)).map(x -> 1e4 * x).toArray());
    assertApproaches(7.1598477356e-2, TestContext.problem(scaled, 1, 0, 0), 1e-4);
  }

  @Test
  void takesStepsOfTheStatedLengths() {
    List<Double> visited = new ArrayList<>();
    Objective slope =
        (design, subgradient) -> {
          visited.add(design[0]);
          subgradient[0] = -2;
          return Value.ZERO.plus("slope", -2 * design[0]);
        };
    optimizer()
        .solve(
            new Problem(Networks.grid(2, 1), slope, 0),
            new TestContext().withOptions(Settings.of("iterations", "4", "step", "0.25")));
    assertEquals(5, visited.size());
    for (int k = 1; k <= 4; k++) {
      assertEquals(2 * 0.25 / Math.sqrt(k), visited.get(k) - visited.get(k - 1), 1e-14);
    }
  }

  @Test
  void restartsWhenAStepIsFarTooLong() {
    TestContext context =
        new TestContext().withOptions(Settings.of("iterations", "5000", "step", "1e4"));
    assertEquals(
        7.1598477356, minimise(TestContext.problem(Networks.seven(), 1, 0, 0), context), 1e-2);
  }

  @Test
  void minimisesAnObjectiveWithoutAStructure() {
    double[] target = {0.3, -1, 2};
    Objective distance =
        (design, subgradient) -> {
          double sum = 0;
          for (int edge = 0; edge < target.length; edge++) {
            subgradient[edge] = 2 * (design[edge] - target[edge]);
            sum += subgradient[edge] * subgradient[edge] / 4;
          }
          return Value.ZERO.plus("distance", sum);
        };
    Problem problem = new Problem(Networks.triangle(1, -1, 0), distance, 0);
    assertEquals(Suitability.Fit.FAIR, optimizer().suitability(problem, Settings.NONE).fit());
    assertArrayEquals(
        new double[] {0.3, 0, 2}, optimizer().solve(problem, steps(5000)).conductivities(), 1e-6);
  }

  @Test
  void endsAtATreeForConcaveUpkeep() {
    Problem problem = TestContext.problem(Networks.seven(), 0.5, 0, 0);
    double[] design = optimizer().solve(problem, steps(3000)).conductivities();
    assertEquals(6, Arrays.stream(design).filter(value -> value > 0).count());
  }

  @Test
  void noticesAnUnboundedProblem() {
    Problem problem = TestContext.problem(Networks.seven(), 1, 2.5, 0);
    assertEquals(Solution.Ending.UNBOUNDED, optimizer().solve(problem, steps(5000)).ending());
  }

  @Test
  void refusesAFloor() {
    Problem problem = TestContext.problem(Networks.seven(), 1, 0, 0.3);
    assertFalse(optimizer().suitability(problem, Settings.NONE).isSuitable());
  }
}
