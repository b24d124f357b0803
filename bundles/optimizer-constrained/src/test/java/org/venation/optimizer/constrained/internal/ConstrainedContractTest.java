package org.venation.optimizer.constrained.internal;

import java.util.List;
import org.venation.api.Settings;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.testkit.Networks;
import org.venation.testkit.OptimizerContract;
import org.venation.testkit.TestContext;

/** The search on its own. Convex problems need other bundles, and are tested in the launcher. */
class ConstrainedContractTest extends OptimizerContract {
  @Override
  protected Optimizer optimizer() {
    return new ConstrainedOptimizer();
  }

  @Override
  protected TestContext context() {
    return new TestContext().withOptions(Settings.of("effort", "0.05"));
  }

  @Override
  protected List<Problem> problems() {
    return List.of(
        TestContext.problem(Networks.seven(), 0.5, 0, 0),
        TestContext.problem(Networks.seven(), 0.5, 1, 0.5),
        TestContext.problem(Networks.seven(), 0.5, 0, 0.5),
        TestContext.problem(Networks.seven().withLoads(List.of()), 0.9, 0, 1),
        TestContext.problem(Networks.triangle(1, -1, 0), 0.5, 0, 1e-9),
        TestContext.problem(Networks.grid(2, 1), 0.5, 0, 7),
        TestContext.problem(Networks.grid(3, 3), 0.05, 0, 0.2),
        TestContext.problem(Networks.random(8, 6, 3, 1), 0.5, 0, 0.3),
        TestContext.problem(Networks.random(6, 5, 40, 3), 0.75, 0, 0.3));
  }
}
