package org.example.junctioncost;

import org.venation.api.solve.Functional;
import org.venation.testkit.FunctionalContract;

class JunctionCostFunctionalTest extends FunctionalContract {
  @Override
  protected Functional functional() {
    return new JunctionCostFunctional();
  }
}
