package org.venation.api.solve;

import org.osgi.annotation.versioning.ConsumerType;
import org.venation.api.Contribution;
import org.venation.api.Settings;
import org.venation.api.Suitability;

/** Extension point: a method that finds conductivities. */
@ConsumerType
public interface Optimizer extends Contribution {
  /**
   * Whether and how well this method suits a problem, or why not. Every optimizer is asked before
   * every run and every subproblem, so the answer takes little time beside the solve.
   *
   * @param options the values of this optimizer's own options
   */
  Suitability suitability(Problem problem, Settings options);

  /**
   * Solves a problem that it called suitable. It checks {@link RunContext#cancelled()} often and
   * then returns its best design as stopped. It does not throw at an iteration limit or a stall.
   */
  Solution solve(Problem problem, RunContext context);
}
