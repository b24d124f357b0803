package org.venation.numerics;

import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.venation.api.eigen.DenseKernels;
import org.venation.model.Graph;
import org.venation.numerics.internal.Analysis;
import org.venation.numerics.internal.BlockFronts;
import org.venation.numerics.internal.Panels;
import org.venation.numerics.internal.Substitution;

/**
 * A supernodal Cholesky factor of a matrix with a Laplacian's pattern and k × k blocks.
 *
 * <p>An edge's symmetric block B is added on the diagonal at both its ends and subtracted between
 * them, so that xᵀ H x = Σ Δxᵀ B Δx + Σ xᵀ D x with a block D for each node. One node is grounded:
 * its unknowns are 0 and its equations are left out. A vector holds unknown {@code c} of a node at
 * {@code node * k + c}, and entry (r, c) of block {@code e} is at {@code (e * k + r) * k + c}.
 *
 * <p>The ordering is kept with the graph and shared by all block sizes, and memory is reused from
 * one factorisation to the next. No bit of a result depends on the number of threads. One thread
 * calls an instance at a time.
 */
public final class BlockCholesky {
  private final BlockFronts fronts;
  private final Substitution substitution;
  private final FactorCost cost;

  /**
   * Orders the graph and makes room for the factor.
   *
   * @param block the size k of the blocks
   * @param ground the node whose unknowns are 0
   * @param kernels single-threaded kernels for the large fronts
   * @param threads how many threads the factorisation and the solves may keep busy
   */
  public BlockCholesky(Graph graph, int block, int ground, DenseKernels kernels, int threads) {
    Analysis analysis = Analysis.forBlocks(graph, block, threads);
    Panels panels = new Panels(analysis.shape(graph, block), block, threads);
    fronts = new BlockFronts(graph, ground, panels, kernels);
    substitution = new Substitution(panels);
    cost = FactorCost.of(analysis.tree(), block);
  }

  /** What a factor would cost at most. The first call for a graph orders it quickly. */
  public static FactorCost estimate(Graph graph, int block) {
    return FactorCost.of(Analysis.of(graph).tree(), block);
  }

  /** What this factor costs. */
  public FactorCost cost() {
    return cost;
  }

  /**
   * Factors a positive definite matrix. A pivot that rounding has left tiny or negative is raised,
   * which gives the factor of a nearby positive definite matrix.
   *
   * @param edgeBlocks a full symmetric block for each edge
   * @param nodeBlocks a full symmetric block for each node, or null for none
   * @return the number of pivots that were raised
   */
  public int factor(double[] edgeBlocks, double @Nullable [] nodeBlocks) {
    return factor(edgeBlocks, nodeBlocks, () -> false);
  }

  /** The same, but it returns −1 and leaves no usable factor if it is cancelled on the way. */
  public int factor(
      double[] edgeBlocks, double @Nullable [] nodeBlocks, BooleanSupplier cancelled) {
    return fronts.factor(edgeBlocks, nodeBlocks, cancelled);
  }

  /** Solves H x = rhs with the latest factor. The two may be the same array. */
  public void solve(double[] rhs, double[] solution) {
    substitution.solve(rhs, solution);
  }
}
