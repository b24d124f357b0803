package org.example.quasinewton;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Option;
import org.venation.api.Progress;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.solve.Objective;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;

/**
 * A sample optimizer: limited-memory BFGS on the square roots of the conductivities, which keeps
 * them from turning negative and lets them reach 0. It needs only an objective's value and
 * subgradient, and proves nothing.
 */
@Component
public final class QuasiNewtonOptimizer implements Optimizer {
  static final Option<Integer> ITERATIONS =
      Option.integer("iterations", "The most steps to take.").atLeast(1).byDefault("2000");
  static final Option<Integer> MEMORY =
      Option.integer("memory", "How many past steps shape the next.")
          .atLeast(1)
          .atMost(1000)
          .byDefault("20");

  @Override
  public String id() {
    return "quasi-newton";
  }

  @Override
  public String description() {
    return "Limited-memory BFGS, for any functional; a sample plugin.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ITERATIONS, MEMORY);
  }

  @Override
  public Suitability suitability(Problem problem, Settings options) {
    if (problem.floor() > 0) {
      return Suitability.refuse("it can't keep a floor on the Fiedler number");
    }
    double edges = problem.network().edgeCount();
    return Suitability.of(
        Suitability.Fit.LAST_RESORT,
        2e-6 * edges * options.get(ITERATIONS),
        edges * (500 + 16.0 * options.get(MEMORY)));
  }

  @Override
  public Solution solve(Problem problem, RunContext context) {
    Objective objective = problem.objective();
    Curvature curvature = new Curvature(context.options().get(MEMORY));
    Iterate current = Iterate.uniform(objective, problem.network().edgeCount());
    int iterations = context.options().get(ITERATIONS);
    for (int iteration = 1; iteration <= iterations; iteration++) {
      context.offer(Solution.of(current.design()));
      if (context.cancelled()) {
        return Solution.of(current.design()).ended(Solution.Ending.STOPPED);
      }
      Iterate next = current.descend(objective, curvature.direction(current));
      if (next != current) {
        curvature.learn(current, next);
        current = next;
      } else if (!curvature.forget()) {
        break;
      }
      context.progress(new Progress("descent", iteration, current.value(), Double.NaN, Double.NaN));
    }
    return Solution.of(current.pruned(objective));
  }
}
