package org.venation.optimizer.tree.internal;

import org.venation.api.solve.Optimizer;
import org.venation.testkit.OptimizerContract;

class TreeExactTest extends OptimizerContract {
  @Override
  protected Optimizer optimizer() {
    return new TreeExact();
  }
}
