package org.venation.eigen.openblas.internal;

import org.osgi.service.component.annotations.Component;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.eigen.EigenBackend;
import org.venation.api.eigen.EigenRequest;
import org.venation.api.eigen.Eigenpairs;
import org.venation.model.InputException;
import org.venation.numerics.LowSpectrum;

/** Eigenpairs from LAPACK's divide and conquer, applied to the Laplacian's pseudo-inverse. */
@Component
public final class OpenBlasBackend implements EigenBackend {
  private static final double LOADING_SECONDS = 0.4;

  /** From this size, and this share of the spectrum, a dense method repays the loading. */
  private static final int REPAYING_NODES = 700;

  private static final double REPAYING_SHARE = 0.05;

  private final Natives lapack;
  private final OpenBlasKernels kernels = new OpenBlasKernels(Natives.BLAS, 1);

  /** The backend as a service. */
  public OpenBlasBackend() {
    this(Natives.LAPACK);
  }

  OpenBlasBackend(Natives lapack) {
    this.lapack = lapack;
  }

  @Override
  public String id() {
    return "openblas";
  }

  @Override
  public String description() {
    return "Full eigen-decomposition with OpenBLAS, for many eigenvalues of a mid-sized network.";
  }

  @Override
  public Suitability suitability(EigenRequest request) {
    double nodes = request.graph().nodeCount();
    if (nodes > Lapack.LARGEST) {
      return Suitability.refuse("it takes at most " + Lapack.LARGEST + " nodes");
    }
    // Where auto might choose this backend, it must first be known to work.
    boolean repays = nodes >= REPAYING_NODES && request.count() >= REPAYING_SHARE * nodes;
    if (repays ? !lapack.load() : lapack.failure() != null) {
      return Suitability.refuse("its native library does not load here (" + lapack.failure() + ")");
    }
    return Suitability.of(
        repays ? Suitability.Fit.GOOD : Suitability.Fit.LAST_RESORT,
        LOADING_SECONDS + nodes * nodes * (6e-8 + 1e-10 * nodes),
        48 * nodes * nodes);
  }

  @Override
  public Eigenpairs smallest(EigenRequest request, Settings options) {
    if (!lapack.load()) {
      throw new InputException(
          "The native library of the eigen-backend openblas does not load here ("
              + lapack.failure()
              + "). Use --eigen auto, dense or lanczos.");
    }
    return LowSpectrum.dense(request, kernels);
  }
}
