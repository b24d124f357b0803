package org.venation.optimizer.tree.internal;

import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;

/** A seeded search for the best tree of a network of any size. It proves nothing. */
@Component
public final class TreeSearch implements Optimizer {
  static final Option<Double> EFFORT =
      Option.number("effort", "How long to search, as a multiple of the usual amount of work.")
          .above(0)
          .atMost(1e6)
          .byDefault("1");

  @Override
  public String id() {
    return "tree-search";
  }

  @Override
  public String description() {
    return "Anneals and recombines spanning trees, for γ < 1 on a network of any size.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(EFFORT);
  }

  @Override
  public Suitability suitability(Problem problem, Settings options) {
    Optional<Suitability> refusal = TreeProblem.refusal(problem);
    if (refusal.isPresent()) {
      return refusal.get();
    }
    int nodes = problem.network().nodeCount();
    int edges = problem.network().edgeCount();
    return Suitability.of(
        Suitability.Fit.GOOD,
        Search.SECONDS_PER_WORK * options.get(EFFORT) * Search.usualWork(nodes, edges),
        Search.bytes(nodes, edges));
  }

  @Override
  public Solution solve(Problem problem, RunContext context) {
    TreeProblem trees = new TreeProblem(problem);
    Transport transport = trees.transport();
    Watch watch = new Watch(trees, context);
    double work =
        context.options().get(EFFORT)
            * Search.usualWork(transport.nodeCount(), transport.edgeCount());
    Tree best = new Search(work, new SplittableRandom(context.seed()), watch).run(transport);
    return watch.finish(best, Solution.Ending.FINISHED);
  }
}
