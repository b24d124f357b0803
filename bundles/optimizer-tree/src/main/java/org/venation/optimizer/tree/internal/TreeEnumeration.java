package org.venation.optimizer.tree.internal;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Numbers;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;
import org.venation.model.Graph;
import org.venation.model.Network;
import org.venation.numerics.Circuits;
import org.venation.numerics.LaplacianFactor;

/** Tries every spanning tree, after counting them with the matrix-tree theorem. */
@Component
public final class TreeEnumeration implements Optimizer {
  static final Option<Double> MAX_TREES =
      Option.number("max-trees", "The most spanning trees to try; a network with more is refused.")
          .atLeast(1)
          .byDefault("1e8");

  /** Beyond so many edges, or operations to factor the Laplacian, a count is not had at once. */
  private static final int COUNTING_EDGES = 100_000;

  private static final double COUNTING_FLOPS = 2e9;

  @Override
  public String id() {
    return "tree-enumeration";
  }

  @Override
  public String description() {
    return "Tries every spanning tree: the proven optimum for γ < 1 on a network with few loops.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(MAX_TREES);
  }

  @Override
  public Suitability suitability(Problem problem, Settings options) {
    Optional<Suitability> refusal = TreeProblem.refusal(problem);
    if (refusal.isPresent()) {
      return refusal.get();
    }
    Network network = problem.network();
    double limit = options.get(MAX_TREES);
    double logLimit = Math.log(limit) + 1e-10;
    double logLeast = logLeastTrees(network.graph());
    if (logLeast > logLimit && isSlowToCount(network)) {
      return tooMany("at least " + count(logLeast), limit);
    }
    double logCount = Circuits.logSpanningTrees(network.graph());
    if (logCount > logLimit) {
      return tooMany(count(logCount), limit);
    }
    Transport core = new TreeProblem(problem).transport();
    double seconds = 1e-3 + treeCount(core) * (2e-7 + 1e-8 * core.nodeCount());
    return Suitability.of(
        seconds <= TreeExact.QUICK_SECONDS ? Suitability.Fit.IDEAL : Suitability.Fit.FAIR,
        seconds,
        300.0 * network.edgeCount() + 4.0 * core.loopCount() * core.nodeCount());
  }

  @Override
  public Solution solve(Problem problem, RunContext context) {
    TreeProblem trees = new TreeProblem(problem);
    Watch watch = new Watch(trees, context);
    Tree best = new Enumeration(trees.transport(), watch, treeCount(trees.transport())).run();
    return watch.finish(best, Solution.Ending.EXHAUSTED);
  }

  private static Suitability tooMany(String trees, double limit) {
    return Suitability.refuse(
        "the network has " + trees + " spanning trees, and max-trees is " + count(Math.log(limit)));
  }

  private static boolean isSlowToCount(Network network) {
    return network.edgeCount() > COUNTING_EDGES
        || LaplacianFactor.estimate(network.graph(), network.lengths()).flops() > COUNTING_FLOPS;
  }

  /**
   * A lower bound on the logarithm of the number of spanning trees. Each node may hang from any
   * neighbour that a breadth-first search reaches before it.
   */
  private static double logLeastTrees(Graph graph) {
    int[] queue = new int[graph.nodeCount()];
    int[] parents = new int[graph.nodeCount()];
    boolean[] done = new boolean[graph.nodeCount()];
    double sum = 0;
    for (int head = 0, reached = 1; head < reached; head++) {
      int node = queue[head];
      done[node] = true;
      sum += Math.log(Math.max(parents[node], 1));
      for (int index = 0; index < graph.degree(node); index++) {
        int next = graph.opposite(graph.edgeAt(node, index), node);
        if (!done[next] && parents[next]++ == 0) {
          queue[reached++] = next;
        }
      }
    }
    return sum;
  }

  private static double treeCount(Transport transport) {
    return transport.loopCount() == 0 ? 1 : Math.exp(Circuits.logSpanningTrees(transport.graph()));
  }

  /** A count from its logarithm: in full, or to three digits when it is large. */
  private static String count(double logarithm) {
    double digits = logarithm / Math.log(10);
    if (digits < 11) {
      return String.format(Locale.ROOT, "%,d", Math.round(Math.exp(logarithm)));
    }
    long exponent = (long) (digits - Math.log10(0.9995));
    return Numbers.rounded(Math.pow(10, digits - (double) exponent), 3) + "e" + exponent;
  }
}
