package org.venation.optimizer.subgradient.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;
import org.venation.model.Network;

/**
 * The projected subgradient method. It needs only an objective's value and subgradient, so it
 * serves any functional. It proves nothing, and its error falls like 1/√k at best.
 */
@Component
public final class SubgradientOptimizer implements Optimizer {
  static final Option<Integer> ITERATIONS =
      Option.integer("iterations", "How many steps to take, those before a restart included.")
          .atLeast(1)
          .byDefault("30000");
  static final Option<Double> STEP =
      Option.number(
              "step",
              "The first step length τ₀; step k has length τ₀/√k. By default 0.1 where supplies"
                  + " and lengths are near 1, and the same in proportion for other units.")
          .above(0);

  @Override
  public String id() {
    return "subgradient";
  }

  @Override
  public String description() {
    return "The projected subgradient method: slow and without a proof, but it takes any"
        + " functional.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ITERATIONS, STEP);
  }

  @Override
  public Suitability suitability(Problem problem, Settings options) {
    if (problem.floor() > 0) {
      return Suitability.refuse("it can't keep a floor on the Fiedler number");
    }
    Network network = problem.network();
    double size = (double) network.edgeCount() + network.nodeCount();
    return Suitability.of(
        problem.structure().isPresent() ? Suitability.Fit.LAST_RESORT : Suitability.Fit.FAIR,
        options.get(ITERATIONS) * size * (5e-7 + 2e-8 * network.loads().size()),
        size * (400 + 8.0 * network.loads().size()));
  }

  @Override
  public Solution solve(Problem problem, RunContext context) {
    return new Descent(problem, context).run();
  }
}
