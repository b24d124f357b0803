package org.venation.functional.hucai.internal;

import org.osgi.service.component.annotations.Component;
import org.venation.api.Settings;
import org.venation.api.eigen.Spectra;
import org.venation.api.solve.Functional;
import org.venation.api.solve.Objective;
import org.venation.api.solve.Parameters;
import org.venation.api.solve.Structure;
import org.venation.model.InputException;
import org.venation.model.Network;
import org.venation.numerics.StandardObjective;

/** E(C) = Σₖ wₖ Sₖ·Pₖ + (ν/γ) Σ L C^γ, for any γ &gt; 0. It is convex for γ ≥ 1. */
@Component
public final class HuCaiFunctional implements Functional {
  @Override
  public String id() {
    return "hu-cai";
  }

  @Override
  public String description() {
    return "The energy of pumping the supplies through the network plus the cost of its upkeep.";
  }

  @Override
  public Objective bind(Network network, Parameters parameters, Settings options, Spectra spectra) {
    if (parameters.mu() > 0) {
      throw new InputException(
          "The functional hu-cai has no reward, so it can't take a μ above 0. Use --functional"
              + " robust, or leave out --mu.");
    }
    return new StandardObjective(
        network, Structure.of(network, parameters.gamma(), parameters.nu(), 0), spectra);
  }
}
