package org.venation.optimizer.tree.internal;

import org.venation.api.Progress;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;

/** Tells the engine how a method is getting on, in the terms of the original problem. */
final class Watch {
  private final TreeProblem problem;
  private final RunContext context;
  private volatile boolean stopped;
  private double offered = Double.POSITIVE_INFINITY;
  private long reports;

  Watch(TreeProblem problem, RunContext context) {
    this.problem = problem;
    this.context = context;
  }

  int threads() {
    return context.threads();
  }

  /** Whether to stop. Any thread may ask. */
  boolean cancelled() {
    if (!stopped && context.cancelled()) {
      stopped = true;
    }
    return stopped;
  }

  /** Whether a cost is well below that of the last tree offered. */
  boolean isNews(double cost) {
    return cost < offered * (1 - 1e-5);
  }

  /** Leaves a tree of the problem's transport with the engine, if it is much the best so far. */
  void offer(Tree tree) {
    double cost = tree.cost();
    if (isNews(cost)) {
      offered = cost;
      context.offer(problem.solution(tree, Solution.Ending.STOPPED));
    }
  }

  /** Reports the next iteration, with the best cost so far and the share of the work done. */
  void progress(String phase, double cost, double fraction) {
    context.progress(
        new Progress(phase, ++reports, problem.energy(cost), Double.NaN, Math.min(fraction, 1)));
  }

  /** The design of the final tree, with the given ending unless the work was cut short. */
  Solution finish(Tree tree, Solution.Ending ending) {
    return problem.solution(tree, stopped ? Solution.Ending.STOPPED : ending);
  }
}
