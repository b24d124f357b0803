package org.venation.eigen.lanczos.internal;

import org.osgi.service.component.annotations.Component;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.eigen.EigenBackend;
import org.venation.api.eigen.EigenRequest;
import org.venation.api.eigen.Eigenpairs;
import org.venation.numerics.FactorCost;
import org.venation.numerics.LaplacianFactor;
import org.venation.numerics.LowSpectrum;

/** Eigenpairs from a block Lanczos method on the sparse factor's inverse. */
@Component
public final class LanczosBackend implements EigenBackend {
  @Override
  public String id() {
    return "lanczos";
  }

  @Override
  public String description() {
    return "Block Lanczos on a sparse Cholesky factor, for a few eigenvalues of any network.";
  }

  @Override
  public Suitability suitability(EigenRequest request) {
    FactorCost factor = LaplacianFactor.estimate(request.graph(), request.weights());
    double nodes = request.graph().nodeCount();
    double basis = Math.min(nodes, BlockLanczos.capacity(request.count()));
    double steps = Math.min(nodes, 10 + 10.0 * request.count());
    double seconds =
        2e-10 * factor.flops()
            + steps * (2e-9 * factor.entries() + nodes * (3e-8 + 5e-10 * basis))
            + 4e-9 * Math.pow(Math.min(basis, steps), 3);
    return Suitability.of(
        Suitability.Fit.GOOD, seconds, factor.bytes() + 8 * basis * (1.2 * nodes + 4 * basis));
  }

  @Override
  public Eigenpairs smallest(EigenRequest request, Settings options) {
    return LowSpectrum.smallest(request, new BlockLanczos(request));
  }
}
