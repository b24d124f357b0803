package org.venation.optimizer.flow.internal;

import org.osgi.service.component.annotations.Component;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Structure;

/**
 * For γ = 1, one load and neither reward nor floor, the problem is a minimum-cost flow.
 *
 * <p>An edge that carries Q costs w L Q² / C + cost · C, which is least at C = |Q| √(w L / cost),
 * where it is 2 w |Q| √(L · cost / w). With that root as the edge's price, the optimal flow runs on
 * a forest and its potentials are the certificate.
 */
@Component
public final class FlowOptimizer implements Optimizer {
  @Override
  public String id() {
    return "flow";
  }

  @Override
  public String description() {
    return "Exact minimum-cost flow by network simplex, for γ = 1 with one load and μ = 0.";
  }

  @Override
  public Suitability suitability(Problem problem, Settings options) {
    Structure structure = problem.structure().orElse(null);
    if (structure == null) {
      return Suitability.refuse("it needs a functional of the standard form");
    }
    if (structure.gamma() != 1) {
      return Suitability.refuse("it needs γ = 1");
    }
    if (structure.kappa() > 0 || problem.floor() > 0) {
      return Suitability.refuse("it needs μ = 0 and no floor on the Fiedler number");
    }
    if (problem.network().loads().size() != 1) {
      return Suitability.refuse("it needs exactly one load case");
    }
    double edges = problem.network().edgeCount();
    double nodes = problem.network().nodeCount();
    return Suitability.of(
            Suitability.Fit.IDEAL, 2e-8 * edges * Math.sqrt(nodes), 120 * edges + 250 * nodes)
        .withCertificate();
  }

  @Override
  public Solution solve(Problem problem, RunContext context) {
    return new FlowRun(problem.network(), problem.structure().orElseThrow(), context).solve();
  }
}
