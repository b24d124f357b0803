package org.venation.numerics.internal;

import org.venation.numerics.Kernels;

/**
 * Factors a Laplacian without a subtraction. Entries off the diagonal only grow more negative, and
 * rows keep adding up to 0, so each pivot is the sum of the magnitudes below it. The last node of
 * each component has none, which grounds it.
 */
public final class LaplacianFronts extends Multifrontal {
  private final double[] weights;

  private LaplacianFronts(Panels panels, double[] weights) {
    super(panels, Kernels.plain());
    this.weights = weights;
  }

  /** The factor of the Laplacian with some weights. */
  public static Panels factor(Supernodes shape, double[] weights) {
    Panels panels = new Panels(shape, 1, 1);
    new LaplacianFronts(panels, weights).run(() -> false);
    return panels;
  }

  @Override
  void assemble(int supernode, double[] panel, int offset, int height) {
    addWeights(shape, weights, supernode, panel, offset, height);
  }

  /** Adds the Laplacian's entries below the diagonal to a supernode's columns. */
  static void addWeights(
      Supernodes shape, double[] weights, int supernode, double[] panel, int offset, int height) {
    int at = offset;
    for (int column = shape.first[supernode]; column < shape.first[supernode + 1]; column++) {
      for (int entry = shape.edgeStart[column]; entry < shape.edgeStart[column + 1]; entry++) {
        if (shape.edgeRows[entry] >= 0) {
          panel[at + shape.edgeRows[entry]] -= weights[shape.edges[entry]];
        }
      }
      at += height;
    }
  }

  @Override
  double pivot(int unknown, double[] panel, int at, int rows) {
    double sum = 0;
    for (int i = at + 1; i < at + rows; i++) {
      sum -= panel[i];
    }
    return sum;
  }
}
