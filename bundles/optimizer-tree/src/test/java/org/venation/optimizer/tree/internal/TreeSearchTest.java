package org.venation.optimizer.tree.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Solution;
import org.venation.model.Network;
import org.venation.testkit.Networks;
import org.venation.testkit.OptimizerContract;
import org.venation.testkit.TestContext;

class TreeSearchTest extends OptimizerContract {
  @Override
  protected Optimizer optimizer() {
    return new TreeSearch();
  }

  @Override
  protected TestContext context() {
    return Cases.effort(0.05);
  }

  private void assertFindsTheOptimum(Network network, double gamma) {
    Problem problem = Cases.problem(network, gamma);
    double least = Cases.minimum(new TreeExact(), problem);
    assertEquals(
        least,
        Cases.energy(problem, optimizer().solve(problem, context()).conductivities()),
        1e-9 * least);
  }

  @Test
  void findsTheOptimumOfFewSuppliesInALargerGraph() {
    for (double gamma : new double[] {0.05, 0.5, 0.95}) {
      assertFindsTheOptimum(
          Cases.withTerminals(Networks.random(150, 200, 1, 2), 10, new SplittableRandom(4)), gamma);
    }
  }

  @Test
  void findsTheOptimumOfADenseGraph() {
    for (double gamma : new double[] {0.05, 0.5, 0.95}) {
      assertFindsTheOptimum(
          Cases.withTerminals(Networks.random(40, 800, 1, 3), 11, new SplittableRandom(5)), gamma);
    }
  }

  @Test
  void repeatsItselfOnAnyNumberOfThreads() {
    Problem problem = Cases.problem(Networks.grid(15, 15), 0.5);
    assertArrayEquals(
        optimizer().solve(problem, context()).conductivities(),
        optimizer().solve(problem, context().withThreads(4)).conductivities());
  }

  @Test
  void stopsWithADesignAsGoodAsAnyThatItOffered() {
    Problem problem = Cases.problem(Networks.grid(15, 15), 0.5);
    TestContext context = Cases.effort(1e6).cancelledAfter(5000);
    Solution solution = optimizer().solve(problem, context);
    assertEquals(Solution.Ending.STOPPED, solution.ending());
    assertFalse(context.offers().isEmpty());
    double energy = Cases.energy(problem, solution.conductivities());
    for (Solution offer : context.offers()) {
      assertTrue(energy <= Cases.energy(problem, offer.conductivities()) * (1 + 1e-5));
    }
  }
}
