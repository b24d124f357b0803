package org.venation.optimizer.interiorpoint.internal;

import org.venation.api.solve.Optimizer;
import org.venation.testkit.OptimizerContract;

class InteriorPointContractTest extends OptimizerContract {
  @Override
  protected Optimizer optimizer() {
    return new InteriorPointOptimizer();
  }
}
