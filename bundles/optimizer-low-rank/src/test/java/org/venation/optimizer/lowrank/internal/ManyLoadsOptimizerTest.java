package org.venation.optimizer.lowrank.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venation.api.Settings;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.model.Network;
import org.venation.testkit.Networks;
import org.venation.testkit.OptimizerContract;
import org.venation.testkit.TestContext;

class ManyLoadsOptimizerTest extends OptimizerContract {
  @Override
  protected Optimizer optimizer() {
    return new ManyLoadsOptimizer();
  }

  @Override
  protected List<Problem> problems() {
    Network network = Networks.random(30, 30, 40, 1);
    return List.of(
        TestContext.problem(network, 1, 0, 0),
        TestContext.problem(network, 1, 2, 0),
        TestContext.problem(network, 1, 0, 1),
        TestContext.problem(network, 2, 2, 0),
        TestContext.problem(network, 0.5, 0, 0),
        TestContext.problem(Networks.seven(), 1, 0, 0));
  }

  @ParameterizedTest
  @CsvSource({"1, 0, 0", "1, 3, 0", "1, 1, 0.5", "1.5, 0, 1"})
  void agreesWithTheLowRankMethod(double gamma, double mu, double floor) {
    Problem problem = TestContext.problem(Networks.random(24, 20, 8, 2), gamma, mu, floor);
    double expected = Proofs.objective(problem, Proofs.proven(problem));
    assertEquals(
        expected,
        Proofs.objective(problem, optimizer().solve(problem, context())),
        2e-7 * Math.abs(expected));
  }

  @Test
  void isTheCheaperMethodOnlyWithManyLoads() {
    for (int loads : new int[] {2, 100}) {
      Problem problem = TestContext.problem(Networks.random(400, 200, loads, 1), 1, 1, 0);
      double lowRank = new LowRankOptimizer().suitability(problem, Settings.NONE).seconds();
      assertEquals(
          loads == 100, optimizer().suitability(problem, Settings.NONE).seconds() < lowRank);
    }
  }
}
