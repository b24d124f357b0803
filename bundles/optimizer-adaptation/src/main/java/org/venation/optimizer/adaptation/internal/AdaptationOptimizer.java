package org.venation.optimizer.adaptation.internal;

import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Structure;
import org.venation.model.Network;

/**
 * Repeats C ← (Σₖ wₖ Qₖ² / ν)^(1/(1+γ)) from several starts. It ends at a local minimum and proves
 * nothing. It is the method of choice for γ &lt; 1 under several loads, where optima have loops. A
 * step costs one sparse factorisation, and one solve for each load.
 */
@Component
public final class AdaptationOptimizer implements Optimizer {
  static final Option<Integer> STARTS =
      Option.integer("starts", "How many random starts to try for γ < 1.")
          .atLeast(1)
          .atMost(1e6)
          .byDefault("8");
  static final Option<Integer> ITERATIONS =
      Option.integer(
              "iterations",
              "The most steps in which a design settles. By default 10,000, and fewer where steps"
                  + " are costly.")
          .atLeast(1);
  static final Option<Boolean> REFINE =
      Option.flag(
              "refine",
              "Let each start grow under a fading background flux, then disturb the best design and"
                  + " let it heal. With false the dynamics run from the random starts alone.")
          .byDefault("true");

  @Override
  public String id() {
    return "adaptation";
  }

  @Override
  public String description() {
    return "The Hu-Cai adaptation dynamics from several starts, for γ < 1 under several loads.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(STARTS, ITERATIONS, REFINE);
  }

  @Override
  public Suitability suitability(Problem problem, Settings options) {
    Structure structure = problem.structure().orElse(null);
    if (structure == null) {
      return Suitability.refuse("it needs a functional that declares the Hu-Cai structure");
    } else if (structure.kappa() > 0) {
      return Suitability.refuse("it needs μ = 0");
    } else if (problem.floor() > 0) {
      return Suitability.refuse("it can't keep a floor on the Fiedler number");
    }
    Network network = problem.network();
    int loads = network.loads().size();
    double step = Currents.work(network, loads);
    double start =
        Starts.GROWTH_STEPS * Currents.work(network, Math.min(loads, Loads.SAMPLE)) + 10 * step;
    double wounds = Math.min(Starts.WORK, 200 * step * network.edgeCount());
    return Suitability.of(
        !structure.isConvex() && loads > 1 ? Suitability.Fit.GOOD : Suitability.Fit.FAIR,
        2.5e-8
            * (structure.isConvex()
                ? 1000 * step
                : options.get(STARTS) * start + wounds + 30 * step),
        1500.0 * network.nodeCount() + 600.0 * network.edgeCount());
  }

  @Override
  public Solution solve(Problem problem, RunContext context) {
    return new Starts(problem, context).run();
  }
}
