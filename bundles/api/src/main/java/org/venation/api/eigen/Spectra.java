package org.venation.api.eigen;

import org.osgi.annotation.versioning.ConsumerType;
import org.venation.model.Graph;

/**
 * The handle through which a run gets eigenvalues. Each call goes to the backend that is active at
 * that moment, which is what lets a backend be swapped in the middle of a run.
 */
@ConsumerType
@FunctionalInterface
public interface Spectra {
  /** The smallest eigenpairs orthogonal to the constants. */
  Eigenpairs smallest(EigenRequest request);

  /** The Fiedler number λ₂ at full accuracy; 0 for a single node. */
  default double fiedler(Graph graph, double[] weights) {
    return graph.nodeCount() < 2 ? 0 : smallest(EigenRequest.of(graph, weights, 1)).values()[0];
  }
}
