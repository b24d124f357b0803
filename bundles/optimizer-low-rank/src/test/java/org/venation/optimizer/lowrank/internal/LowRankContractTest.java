package org.venation.optimizer.lowrank.internal;

import org.venation.api.solve.Optimizer;
import org.venation.testkit.OptimizerContract;

class LowRankContractTest extends OptimizerContract {
  @Override
  protected Optimizer optimizer() {
    return new LowRankOptimizer();
  }
}
