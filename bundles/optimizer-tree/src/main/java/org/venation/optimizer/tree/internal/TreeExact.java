package org.venation.optimizer.tree.internal;

import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Numbers;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;
import org.venation.model.LoadCase;

/**
 * The proven optimum by dynamic programming over the subsets of the k nodes with a supply, in O(3ᵏ
 * n + 2ᵏ m log n) time and O(2ᵏ n) memory.
 */
@Component
public final class TreeExact implements Optimizer {
  /** An exact method is the ideal one when it needs no longer than this on one core. */
  static final double QUICK_SECONDS = 30;

  private static final int MOST_TERMINALS = 20;

  @Override
  public String id() {
    return "tree-exact";
  }

  @Override
  public String description() {
    return "The proven optimum for γ < 1, for up to 20 nodes with a supply in a network of any"
        + " size.";
  }

  @Override
  public Suitability suitability(Problem problem, Settings options) {
    Optional<Suitability> refusal = TreeProblem.refusal(problem);
    if (refusal.isPresent()) {
      return refusal.get();
    }
    Transport core = new TreeProblem(problem).transport();
    int terminals = core.terminals().length;
    if (terminals > MOST_TERMINALS) {
      return Suitability.refuse(
          "it takes at most "
              + MOST_TERMINALS
              + " nodes with a supply, and the network has "
              + Numbers.count(suppliedNodes(problem.network().loads().get(0)), "such node"));
    }
    double subsets = Math.pow(2, terminals - 1);
    double splits = Math.pow(3, terminals - 1) / 2;
    double seconds =
        splits * (3e-8 + 4e-10 * core.nodeCount())
            + subsets * (8e-9 * core.edgeCount() + 1e-7 * core.nodeCount());
    return Suitability.of(
        seconds <= QUICK_SECONDS ? Suitability.Fit.IDEAL : Suitability.Fit.FAIR,
        seconds,
        subsets * (8.0 * core.nodeCount() + 48) + 300.0 * problem.network().edgeCount());
  }

  @Override
  public Solution solve(Problem problem, RunContext context) {
    TreeProblem trees = new TreeProblem(problem);
    Watch watch = new Watch(trees, context);
    Tree good = Search.glance(trees.transport(), watch);
    watch.offer(good);
    return watch.finish(new SubsetProgram(good, watch).run(), Solution.Ending.EXHAUSTED);
  }

  private static int suppliedNodes(LoadCase load) {
    int count = 0;
    for (int entry = 0; entry < load.size(); entry++) {
      count += load.amount(entry) == 0 ? 0 : 1;
    }
    return count;
  }
}
