package org.venation.engine.internal;

import java.util.List;
import java.util.stream.Stream;
import org.venation.api.Amount;
import org.venation.api.Contribution;
import org.venation.api.Settings;
import org.venation.api.run.Origin;
import org.venation.api.run.Result;
import org.venation.api.run.RunOptions;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Parameters;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Structure;
import org.venation.model.Network;
import org.venation.numerics.StandardObjective;

/** The course of one solve: state the problem, rule out that it is unbounded, run, report. */
final class Solver {
  private final Run run;
  private final CriticalRewards criticalRewards;

  Solver(Run run, CriticalRewards criticalRewards) {
    this.run = run;
    this.criticalRewards = criticalRewards;
  }

  Result solve(Network given, Origin origin) {
    Requirements.checkSolvable(given, origin, run.settings().get(RunOptions.MIN_FIEDLER));
    refuseBeforeTheCriticalSearch(given);
    Parameters parameters = criticalRewards.parameters(run, given);
    Problem problem = new Problem(given, run.bind(given, parameters), parameters.minFiedler());
    Boundedness boundedness = new Boundedness(run, criticalRewards, problem, parameters);
    if (boundedness.isKnownToFail()) {
      return boundedness.unbounded(origin);
    }

    List<Candidate<Optimizer>> lineup =
        new Lineup(run, problem, List.of()).choose(run.settings().get(RunOptions.OPTIMIZER));
    run.options()
        .requireAllUsed(
            run.servicesBeside(
                Stream.<Contribution>concat(
                        Stream.of(lineup.get(0).service()), Analyses.named(run).stream())
                    .toList()));
    // A certificate proves that the problem is bounded, which saves finding the critical μ.
    if (!lineup.get(0).suitability().certifies() && boundedness.fails()) {
      return boundedness.unbounded(origin);
    }

    Contest contest = new Contest(run, problem, Attempt.Role.MAIN, run.tolerance());
    for (Candidate<Optimizer> candidate : lineup) {
      run.choose(candidate.service());
      boolean settled = contest.admit(candidate);
      if (!contest.isProven() && boundedness.fails()) {
        return boundedness.unbounded(origin);
      } else if (settled) {
        break;
      }
    }
    return contest
        .verdict(lineup.get(0).id())
        .toResult(run, parameters, given, boundedness.criticalMu(), origin);
  }

  /**
   * A share of the critical μ takes a solve of its own, which needs less memory than the real one.
   * What the real one needs does not depend on the size of its reward, so that is checked first.
   */
  private void refuseBeforeTheCriticalSearch(Network network) {
    Settings settings = run.settings();
    Amount mu = settings.get(RunOptions.MU);
    double gamma = settings.get(RunOptions.GAMMA);
    if (mu.percent()
        && mu.value() > 0
        && mu.value() < 100
        && gamma >= 1
        && !settings.has(RunOptions.FUNCTIONAL)) {
      Structure structure =
          Structure.of(network, gamma, settings.get(RunOptions.NU), Double.MIN_NORMAL);
      Problem alike =
          new Problem(
              network,
              new StandardObjective(network, structure, run.spectra()),
              settings.get(RunOptions.MIN_FIEDLER));
      Lineup lineup = new Lineup(run, alike, List.of());
      if (lineup.canCertify()) {
        lineup.choose(settings.get(RunOptions.OPTIMIZER));
      }
    }
  }
}
