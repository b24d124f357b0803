package org.venation.engine.internal;

import java.util.Optional;
import org.venation.api.Numbers;
import org.venation.api.eigen.EigenRequest;
import org.venation.api.eigen.Eigenpairs;
import org.venation.model.Graph;

/** Finds what is wrong with a backend's answer, in one pass over the edges for each pair. */
final class EigenpairCheck {
  private EigenpairCheck() {}

  /**
   * A deed such as "returned NaN", if the answer is malformed or its values don't fit its vectors.
   */
  static Optional<String> flaw(EigenRequest request, Eigenpairs pairs) {
    if (pairs.values().length != request.count() || pairs.vectors().length != request.count()) {
      return Optional.of(
          "returned "
              + pairs.values().length
              + " eigenvalues and "
              + pairs.vectors().length
              + " vectors where "
              + request.count()
              + " were asked for");
    }
    for (int pair = 0; pair < request.count(); pair++) {
      double value = pairs.values()[pair];
      double[] vector = pairs.vectors()[pair];
      if (!(value >= 0 && Double.isFinite(value))) {
        return Optional.of("returned the eigenvalue " + Numbers.exact(value));
      } else if (vector.length != request.graph().nodeCount()) {
        return Optional.of(
            "returned a vector of "
                + vector.length
                + " entries for "
                + request.graph().nodeCount()
                + " nodes");
      } else if (!isRayleighQuotient(request, value, vector)) {
        return Optional.of(
            "returned the eigenvalue "
                + Numbers.rounded(value, 8)
                + " with a vector that does not have it");
      }
    }
    return Optional.empty();
  }

  /** Whether Σ w Δv² = λ ‖v‖², up to the accuracy asked for and the rounding of a dense method. */
  private static boolean isRayleighQuotient(EigenRequest request, double value, double[] vector) {
    Graph graph = request.graph();
    double norm = 0;
    for (double entry : vector) {
      norm += entry * entry;
    }
    double form = 0;
    double largest = 0;
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      double difference = vector[graph.source(edge)] - vector[graph.target(edge)];
      form += request.weights()[edge] * difference * difference;
      largest = Math.max(largest, request.weights()[edge]);
    }
    return Math.abs(form / norm - value)
        <= (1e-5 + 100 * request.tolerance()) * value + 1e-11 * largest;
  }
}
