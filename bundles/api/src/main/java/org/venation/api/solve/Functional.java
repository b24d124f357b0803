package org.venation.api.solve;

import org.osgi.annotation.versioning.ConsumerType;
import org.venation.api.Contribution;
import org.venation.api.Settings;
import org.venation.api.eigen.Spectra;
import org.venation.model.InputException;
import org.venation.model.Network;

/** Extension point: what is to be minimised. */
@ConsumerType
public interface Functional extends Contribution {
  /**
   * The objective on a network.
   *
   * @param options the values of this functional's own options
   * @param spectra where the objective gets its eigenvalues
   * @throws InputException if the parameters make no sense for this functional
   */
  Objective bind(Network network, Parameters parameters, Settings options, Spectra spectra);
}
