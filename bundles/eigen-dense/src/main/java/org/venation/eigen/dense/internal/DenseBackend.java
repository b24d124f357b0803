package org.venation.eigen.dense.internal;

import org.osgi.service.component.annotations.Component;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.eigen.EigenBackend;
import org.venation.api.eigen.EigenRequest;
import org.venation.api.eigen.Eigenpairs;
import org.venation.numerics.Kernels;
import org.venation.numerics.LowSpectrum;

/** Eigenpairs from EJML's symmetric QR algorithm, applied to the Laplacian's pseudo-inverse. */
@Component
public final class DenseBackend implements EigenBackend {
  /** The most rows whose square fits in an array. */
  private static final int MOST_NODES = 46_000;

  @Override
  public String id() {
    return "dense";
  }

  @Override
  public String description() {
    return "Full eigen-decomposition with EJML, for small networks or many eigenvalues.";
  }

  @Override
  public Suitability suitability(EigenRequest request) {
    double nodes = request.graph().nodeCount();
    if (nodes > MOST_NODES) {
      return Suitability.refuse("it takes at most " + MOST_NODES + " nodes");
    }
    return Suitability.of(
        Suitability.Fit.GOOD, nodes * nodes * (6e-8 + 1e-9 * nodes), 40 * nodes * nodes);
  }

  @Override
  public Eigenpairs smallest(EigenRequest request, Settings options) {
    return LowSpectrum.dense(request, Kernels.plain());
  }
}
