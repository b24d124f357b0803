package org.venation.engine.internal;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venation.api.Numbers;
import org.venation.api.run.Origin;
import org.venation.api.run.Result;
import org.venation.api.run.RunOptions;
import org.venation.api.run.Status;
import org.venation.api.solve.Parameters;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Structure;
import org.venation.model.Network;

/**
 * Decides whether a problem has an optimum. With a reward it has none for γ &lt; 1, always one for
 * γ &gt; 1, and for γ = 1 one exactly when κ is below κ* = min { Σ cost · C : λ₂ ≥ 1 }.
 */
final class Boundedness {
  private final Run run;
  private final CriticalRewards criticalRewards;
  private final Problem problem;
  private final Parameters parameters;
  private final @Nullable Structure rewarded;
  private Optional<CriticalRewards.Bracket> critical = Optional.empty();
  private boolean searched;

  Boundedness(Run run, CriticalRewards criticalRewards, Problem problem, Parameters parameters) {
    this.run = run;
    this.criticalRewards = criticalRewards;
    this.problem = problem;
    this.parameters = parameters;
    rewarded = problem.structure().filter(structure -> structure.kappa() > 0).orElse(null);
  }

  /** Whether there is no optimum, as far as is known without a search. */
  boolean isKnownToFail() {
    return rewarded != null && (rewarded.gamma() < 1 || (isGivenAsShare() && fails()));
  }

  private boolean isGivenAsShare() {
    return run.settings().get(RunOptions.MU).percent();
  }

  /** Whether there is no optimum. It finds the critical μ if it must, and if an optimizer can. */
  boolean fails() {
    if (rewarded == null || rewarded.gamma() != 1) {
      return rewarded != null && rewarded.gamma() < 1;
    }
    Network network = problem.network();
    if (!searched
        && (isGivenAsShare()
            || rewarded.kappa() >= CriticalRewards.safeKappa(network, rewarded.costs()))) {
      searched = true;
      critical = criticalRewards.find(run, network, rewarded.costs());
    }
    return critical.isPresent() && critical.get().isReachedBy(rewarded.kappa());
  }

  /** The critical μ, if this run needed it; else NaN. */
  double criticalMu() {
    return rewarded == null || critical.isEmpty() || !critical.get().proven()
        ? Double.NaN
        : critical.get().upper() * parameters.mu() / rewarded.kappa();
  }

  Result unbounded(Origin origin) {
    return new Result(
        Status.UNBOUNDED,
        explanation(),
        parameters,
        problem.network().withoutConductivities(),
        null,
        Double.NaN,
        null,
        criticalMu(),
        List.of(),
        run.record("", origin));
  }

  private String explanation() {
    if (critical.isEmpty()) {
      return "The problem is unbounded: for γ < 1 any μ > 0 rewards thicker edges more than they"
          + " cost. Ask for robustness with --min-fiedler instead of --mu.";
    }
    String limit =
        Double.isNaN(criticalMu())
            ? "the critical μ"
            : "the critical μ = " + Numbers.rounded(criticalMu(), 7);
    return "The problem is unbounded: μ = "
        + Numbers.rounded(parameters.mu(), 7)
        + " is not below "
        + limit
        + ", so ever thicker edges earn at least what they cost. Take a smaller μ, such as --mu"
        + " 50%, or use --min-fiedler.";
  }
}
