package org.venation.numerics;

import org.venation.model.Graph;
import org.venation.numerics.internal.Analysis;
import org.venation.numerics.internal.ShiftedElimination;

/** Counts eigenvalues without finding them, by Sylvester's law of inertia. */
public final class Inertia {
  private Inertia() {}

  /**
   * How many eigenvalues of a Laplacian lie below a shift, its zeros included: λ₁ = 0 counts. It
   * costs one sparse factorisation. The shift should not be an eigenvalue to within rounding.
   */
  public static int eigenvaluesBelow(Graph graph, double[] weights, double shift) {
    return shift > 0
        ? new ShiftedElimination(Analysis.of(graph, weights).shape(graph, 1), weights, shift, false)
            .negativePivots()
        : 0;
  }
}
