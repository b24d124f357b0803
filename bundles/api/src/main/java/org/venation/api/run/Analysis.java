package org.venation.api.run;

import org.osgi.annotation.versioning.ConsumerType;
import org.venation.api.Contribution;
import org.venation.api.Monitor;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.eigen.Spectra;
import org.venation.model.Network;

/** Extension point: something to learn about a design. */
@ConsumerType
public interface Analysis extends Contribution {
  /** What it would cost on a network. {@code evaluate} runs the analyses that are quick. */
  Suitability suitability(Network network);

  /**
   * Analyses a design, which may be disconnected and may have no supplies.
   *
   * @param network the network with its conductivities
   * @param evaluation the design's figures
   * @param options the values of this analysis's own options
   * @param monitor says when to give up, by throwing a {@code CancellationException}
   */
  Findings analyse(
      Network network, Evaluation evaluation, Settings options, Spectra spectra, Monitor monitor);
}
