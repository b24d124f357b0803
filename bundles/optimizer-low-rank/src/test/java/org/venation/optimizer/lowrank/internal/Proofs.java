package org.venation.optimizer.lowrank.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.venation.api.run.Result;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Structure;
import org.venation.model.Network;
import org.venation.numerics.Certifier;
import org.venation.numerics.StandardObjective;
import org.venation.testkit.ReferenceSpectra;
import org.venation.testkit.TestContext;

/** Runs an optimizer and recomputes what its answer proves. */
final class Proofs {
  private Proofs() {}

  static Problem problem(Network network, Structure structure, double floor) {
    return new Problem(
        network, new StandardObjective(network, structure, new ReferenceSpectra()), floor);
  }

  static double objective(Problem problem, Solution solution) {
    return problem.objective().evaluate(solution.conductivities(), null).total();
  }

  /** The gap that a solution proves, after checking that it meets the floor. */
  static double gap(Problem problem, Solution solution) {
    double fiedler =
        new ReferenceSpectra().fiedler(problem.network().graph(), solution.conductivities());
    assertTrue(fiedler >= problem.floor() * (1 - 1e-9), "the design is under the floor");
    double bound =
        Certifier.bound(
            problem.network(),
            problem.structure().orElseThrow(),
            problem.floor(),
            solution.certificate());
    return Result.gap(objective(problem, solution), bound);
  }

  /** The low-rank method's answer, which must be proven within the default tolerance. */
  static Solution proven(Problem problem) {
    Solution solution = new LowRankOptimizer().solve(problem, new TestContext());
    assertEquals(Solution.Ending.FINISHED, solution.ending());
    assertEquals(0, gap(problem, solution), 1e-7);
    return solution;
  }

  static long activeEdges(Solution solution) {
    return Arrays.stream(solution.conductivities()).filter(value -> value > 0).count();
  }
}
