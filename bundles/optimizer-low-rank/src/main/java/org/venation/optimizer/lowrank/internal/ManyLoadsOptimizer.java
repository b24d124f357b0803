package org.venation.optimizer.lowrank.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;

/**
 * The low-rank method for any number of load cases, which it keeps out of the factored blocks.
 *
 * <p>The pressures are solved exactly for each design, and their part of the Newton system is
 * iterated, at one scalar solve for each load in each round. So the cost is linear in the loads. On
 * hard problems it may stop short of the tolerance, with the gap that it has proven.
 */
@Component
public final class ManyLoadsOptimizer implements Optimizer {
  @Override
  public String id() {
    return "many-loads";
  }

  @Override
  public String description() {
    return "Solves γ ≥ 1 on large sparse networks with many load cases, and proves its gap.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(LowRankOptimizer.RANK, LowRankOptimizer.ITERATIONS);
  }

  @Override
  public Suitability suitability(Problem problem, Settings options) {
    return Estimates.manyLoads(problem, options.get(LowRankOptimizer.RANK));
  }

  @Override
  public Solution solve(Problem problem, RunContext context) {
    return LowRankSolver.solve(new Instance(problem, 0), context);
  }
}
