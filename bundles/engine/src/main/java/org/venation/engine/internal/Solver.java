package org.venation.engine.internal;

import java.util.List;
import java.util.stream.Stream;
import org.venation.api.Contribution;
import org.venation.api.run.Origin;
import org.venation.api.run.Result;
import org.venation.api.run.RunOptions;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Parameters;
import org.venation.api.solve.Problem;
import org.venation.model.Network;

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
}
