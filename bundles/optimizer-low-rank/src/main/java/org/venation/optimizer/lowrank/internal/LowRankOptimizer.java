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
 * A primal-dual interior-point method whose dual matrix is kept as V Vᵀ with few columns.
 *
 * <p>It solves convex problems with a reward, a floor, both or neither. An iteration factors one
 * sparse matrix with the Laplacian's pattern and blocks of size loads + columns, so it suits large
 * networks with a few load cases. It takes 15 to 40 iterations, and up to about 100 where a low
 * floor or reward holds up many dead ends.
 */
@Component
public final class LowRankOptimizer implements Optimizer {
  static final Option<Integer> RANK =
      Option.integer(
              "rank", "The columns that the embedding starts with; more are added when needed.")
          .atLeast(1)
          .atMost(100)
          .byDefault("2");
  static final Option<Integer> ITERATIONS =
      Option.integer("iterations", "The most iterations to take.").atLeast(1).byDefault("400");

  @Override
  public String id() {
    return "low-rank";
  }

  @Override
  public String description() {
    return "Proves the optimum for γ ≥ 1 on large sparse networks with a few load cases.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(RANK, ITERATIONS);
  }

  @Override
  public Suitability suitability(Problem problem, Settings options) {
    return Estimates.lowRank(problem, options.get(RANK));
  }

  @Override
  public Solution solve(Problem problem, RunContext context) {
    return LowRankSolver.solve(new Instance(problem, problem.network().loads().size()), context);
  }
}
