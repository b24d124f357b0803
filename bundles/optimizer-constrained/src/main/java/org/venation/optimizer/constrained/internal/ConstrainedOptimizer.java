package org.venation.optimizer.constrained.internal;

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
import org.venation.api.solve.Subproblem;
import org.venation.model.Network;

/**
 * Minimises the energy subject to λ₂ ≥ the floor, for every γ and any number of load cases, or
 * none.
 *
 * <p>For γ ≥ 1 that is one convex problem. It goes to the best convex optimizer installed, which
 * certifies it; {@code auto} calls that one directly.
 *
 * <p>For γ &lt; 1 there are many local optima and no certificate. The answer is the best design
 * found without the floor if that meets it, and otherwise the best that a seeded {@link
 * FloorSearch} finds. It meets the floor as written, and absent edges are exactly 0. The search
 * draws starts from the other optimizers and on smaller networks has them polish its result, but
 * works without them.
 *
 * <p>The search takes seconds on small networks and minutes on 10,000 nodes. Most of that is
 * annealing, which runs on several cores and grows in proportion to the option {@code effort}.
 */
@Component(service = Optimizer.class)
public final class ConstrainedOptimizer implements Optimizer {
  static final Option<Double> EFFORT =
      Option.number("effort", "How long to search for γ < 1, as a multiple of the usual work.")
          .above(0)
          .atMost(1e6)
          .byDefault("1");

  @Override
  public String id() {
    return "constrained";
  }

  @Override
  public String description() {
    return "Finds the least energy under a floor on the Fiedler number: proven for γ ≥ 1, by a"
        + " seeded search for γ < 1.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(EFFORT);
  }

  @Override
  public Suitability suitability(Problem problem, Settings options) {
    Structure structure = problem.structure().orElse(null);
    if (structure == null) {
      return Suitability.refuse("it needs a functional with the form of hu-cai or robust");
    }
    if (problem.floor() <= 0) {
      return Suitability.refuse("it needs a floor (--min-fiedler)");
    }
    if (structure.isConvex()) {
      // It only hands the problem on, so the convex optimizers come first and state the cost.
      return Suitability.of(Suitability.Fit.LAST_RESORT, 0, 0).withCertificate();
    }
    if (structure.kappa() > 0) {
      return Suitability.refuse("for γ < 1 a reward makes the objective unbounded");
    }
    Budget budget = Budget.of(problem.network(), options.get(EFFORT));
    return Suitability.of(
        Suitability.Fit.GOOD, 1.3e-9 * budget.work(), budget.anneals() ? 2 * budget.bytes() : 0);
  }

  @Override
  public Solution solve(Problem problem, RunContext context) {
    Network network = problem.network();
    Structure structure = problem.structure().orElseThrow();
    if (structure.isConvex()) {
      return context.solve(
          new Subproblem(network, structure, problem.floor(), context.tolerance()));
    }
    Task task = new Task(network, structure, problem.floor(), context);
    return new FloorSearch(task, Budget.of(network, context.options().get(EFFORT))).run();
  }
}
