package org.venation.optimizer.lowrank.internal;

import java.util.Optional;
import org.venation.api.Suitability;
import org.venation.api.solve.Problem;
import org.venation.model.Graph;
import org.venation.numerics.BlockCholesky;
import org.venation.numerics.FactorCost;

/** What the optimizers of this bundle can solve, and about what it costs on one core. */
final class Estimates {
  private static final double SECONDS_PER_FLOP = 1.5e-10;
  private static final double SECONDS_PER_SOLVED_ENTRY = 1.5e-9;
  private static final double SECONDS_PER_STRAIN = 2e-7;

  /** The passes over all loads that a run with outer loads takes. */
  private static final double USUAL_ROUNDS = 500;

  private Estimates() {}

  static Suitability lowRank(Problem problem, int startingRank) {
    Optional<Suitability> refusal = refusal(problem);
    if (refusal.isPresent()) {
      return refusal.get();
    }
    Graph graph = problem.network().graph();
    int rank = rank(problem, startingRank);
    int width = Math.max(1, problem.network().loads().size() + rank);
    double iterations = 10 + 1.5 * Math.log(graph.nodeCount()) + rank;

    return Suitability.of(
            Suitability.Fit.GOOD,
            iterations * secondsPerIteration(graph, width, rank),
            lowRankBytes(graph, width))
        .withCertificate();
  }

  static Suitability manyLoads(Problem problem, int startingRank) {
    Optional<Suitability> refusal = refusal(problem);
    int loads = problem.network().loads().size();
    if (refusal.isPresent() || loads < 2) {
      return refusal.orElse(Suitability.refuse("it needs several load cases"));
    }
    Graph graph = problem.network().graph();
    int rank = rank(problem, startingRank);
    FactorCost scalar = BlockCholesky.estimate(graph, 1);
    double perLoad = 2 * scalar.entries() * SECONDS_PER_SOLVED_ENTRY + 1e-8 * graph.edgeCount();
    double perRound =
        loads * perLoad
            + (rank > 0 ? secondsPerIteration(graph, rank, rank) / 4 : 0)
            + 2e-7 * graph.edgeCount();
    // The pressures, the best certificate, and the copies that mending one takes.
    double numbers =
        5.0 * loads * graph.nodeCount() + 2.0 * CentralPath.MOST_ROUNDS * graph.edgeCount();
    double bytes =
        Double.BYTES * numbers + 4 * scalar.bytes() + lowRankBytes(graph, Math.max(1, rank));
    return Suitability.of(Suitability.Fit.GOOD, USUAL_ROUNDS * perRound, bytes).withCertificate();
  }

  private static double secondsPerIteration(Graph graph, int width, int rank) {
    FactorCost factor = BlockCholesky.estimate(graph, width);
    return factor.flops() * SECONDS_PER_FLOP
        + (rank > 0 ? 8 : 2) * factor.entries() * SECONDS_PER_SOLVED_ENTRY
        + (double) graph.edgeCount() * width * SECONDS_PER_STRAIN
        + (rank > 0 ? 1e-4 : 1e-5);
  }

  private static int rank(Problem problem, int startingRank) {
    Graph graph = problem.network().graph();
    return isSpectral(problem)
        ? Math.min(graph.nodeCount() - 1, Math.max(startingRank, likelyRank(graph)))
        : 0;
  }

  /** The memory of the low-rank method: the factor, the edges' arrays and some 50 nodal vectors. */
  static double lowRankBytes(Graph graph, int width) {
    double ofEdges = graph.edgeCount() * ((double) width * width + 2.0 * width + 20);
    return BlockCholesky.estimate(graph, width).bytes()
        + Double.BYTES * (ofEdges + 50.0 * graph.nodeCount() * width);
  }

  /**
   * The columns that the optimum is likely to need. A planar mesh, whose factor costs as much as a
   * dense one of about 4 √n rows, needs two; graphs without such small cuts need more.
   */
  private static int likelyRank(Graph graph) {
    double rows = Math.cbrt(3 * BlockCholesky.estimate(graph, 1).flops());
    return 2 + (int) (1.5 * Math.max(0, rows / Math.sqrt(graph.nodeCount()) - 4.5));
  }

  /** Whether a graph is as sparse and as easy to cut as a planar one, so that few columns do. */
  static boolean isThin(Graph graph) {
    return graph.edgeCount() <= 3L * graph.nodeCount() && likelyRank(graph) == 2;
  }

  private static Optional<Suitability> refusal(Problem problem) {
    if (problem.structure().isEmpty()) {
      return Optional.of(Suitability.refuse("it needs a functional that declares its structure"));
    }
    return problem.structure().get().isConvex()
        ? Optional.empty()
        : Optional.of(Suitability.refuse("it needs γ ≥ 1"));
  }

  private static boolean isSpectral(Problem problem) {
    return problem.floor() > 0 || problem.structure().orElseThrow().kappa() > 0;
  }
}
