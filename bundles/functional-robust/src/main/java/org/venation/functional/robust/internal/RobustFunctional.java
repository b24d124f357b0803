package org.venation.functional.robust.internal;

import org.osgi.service.component.annotations.Component;
import org.venation.api.Settings;
import org.venation.api.eigen.Spectra;
import org.venation.api.solve.Functional;
import org.venation.api.solve.Objective;
import org.venation.api.solve.Parameters;
import org.venation.api.solve.Structure;
import org.venation.model.Network;
import org.venation.numerics.StandardObjective;

/**
 * F(C) = E(C) − κ λ₂(C) with κ = μ · min L · (n − 1) / 2, after Haskovec and Vybíral. It is convex
 * for γ ≥ 1, and bounded for γ &gt; 1, or for γ = 1 up to the critical μ.
 */
@Component
public final class RobustFunctional implements Functional {
  @Override
  public String id() {
    return "robust";
  }

  @Override
  public String description() {
    return "The Hu-Cai energy less a reward, weighted by μ, for the Fiedler number.";
  }

  @Override
  public Objective bind(Network network, Parameters parameters, Settings options, Spectra spectra) {
    Structure structure =
        Structure.of(network, parameters.gamma(), parameters.nu(), parameters.kappa(network));
    return new StandardObjective(network, structure, spectra);
  }
}
