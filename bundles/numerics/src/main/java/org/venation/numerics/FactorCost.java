package org.venation.numerics;

import org.venation.numerics.internal.EliminationTree;

/**
 * What a sparse factor costs.
 *
 * @param flops the operations of one factorisation
 * @param entries the numbers in the factor; a solve takes four operations for each
 * @param bytes about how much memory the factor and its work arrays take
 */
public record FactorCost(double flops, double entries, double bytes) {
  static FactorCost of(EliminationTree tree, int block) {
    return new FactorCost(tree.flops(block), tree.entries(block), tree.bytes(block));
  }
}
