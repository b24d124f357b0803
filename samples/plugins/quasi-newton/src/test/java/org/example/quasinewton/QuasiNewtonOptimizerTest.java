package org.example.quasinewton;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.venation.api.Settings;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.testkit.Networks;
import org.venation.testkit.OptimizerContract;
import org.venation.testkit.TestContext;

class QuasiNewtonOptimizerTest extends OptimizerContract {
  @Override
  protected Optimizer optimizer() {
    return new QuasiNewtonOptimizer();
  }

  @Override
  protected TestContext context() {
    return new TestContext().withOptions(Settings.of("iterations", "100"));
  }

  @Test
  void keepsOnlyTheDirectEdgeOfATriangle() {
    Problem problem = TestContext.problem(Networks.triangle(1, -1, 0), 1, 0, 0);
    double[] design = optimizer().solve(problem, context()).conductivities();
    assertEquals(1, design[0], 1e-6);
    assertEquals(0, design[1] + design[2]);
  }
}
