package org.venation.optimizer.interiorpoint.internal;

import org.osgi.service.component.annotations.Component;
import org.venation.api.Numbers;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Structure;

/**
 * Primal-dual path following with dense matrices, for γ ≥ 1.
 *
 * <p>It minimises E(C) − κ t subject to 𝓛(C) − t Π ⪰ 0, C ≥ 0 and t ≥ the floor, under any number
 * of load cases, and returns a design with exact zeros and a certificate. It takes some 10 to 40
 * iterations of O(m³) time and O(m²) memory for m edges, whatever the multiplicity of λ₂, so it
 * suits small or densely connected networks.
 *
 * <p>Where a solve takes only hundredths of a second, up to about 80 nodes on a sparse network, it
 * goes on past the tolerance to settle the weakest edges and the multiplicity of λ₂, and {@code
 * auto} prefers it. Where several designs are optimal it returns one from their middle, which has
 * the edges of them all.
 */
@Component(service = Optimizer.class)
public final class InteriorPointOptimizer implements Optimizer {
  /** The Newton matrix is one array. */
  private static final int MOST_EDGES = 46_000;

  @Override
  public String id() {
    return "interior-point";
  }

  @Override
  public String description() {
    return "Proves the optimum for γ ≥ 1 on small or densely connected networks, with a reward, a"
        + " floor and any number of loads.";
  }

  @Override
  public Suitability suitability(Problem problem, Settings options) {
    Structure structure = problem.structure().orElse(null);
    if (structure == null) {
      return Suitability.refuse("it needs a functional with the form of hu-cai or robust");
    }
    if (!structure.isConvex()) {
      return Suitability.refuse("it needs γ ≥ 1");
    }
    if (problem.network().edgeCount() > MOST_EDGES) {
      return Suitability.refuse("it takes at most " + Numbers.count(MOST_EDGES, "edge"));
    }
    Effort effort = Effort.of(problem, structure);
    Suitability.Fit fit =
        effort.isSlight() && !isTransport(problem, structure)
            ? Suitability.Fit.IDEAL
            : Suitability.Fit.GOOD;
    return Suitability.of(fit, effort.seconds(), effort.bytes()).withCertificate();
  }

  /** A minimum-cost flow has a forest among its optima, but ties leave this method with loops. */
  private static boolean isTransport(Problem problem, Structure structure) {
    return structure.gamma() == 1
        && structure.kappa() == 0
        && problem.floor() == 0
        && problem.network().loads().size() == 1;
  }

  @Override
  public Solution solve(Problem problem, RunContext context) {
    return new Run(problem, problem.structure().orElseThrow(), context).solve();
  }
}
