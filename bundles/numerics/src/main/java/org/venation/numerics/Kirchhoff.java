package org.venation.numerics;

import org.venation.model.Network;

/** Kirchhoff's law 𝓛(C/L) P = S, for every load case of a network. */
public final class Kirchhoff {
  private Kirchhoff() {}

  /**
   * The flow through a design, which may be disconnected.
   *
   * @param conductivities finite and 0 or more for each edge; not changed
   */
  public static Flow solve(Network network, double[] conductivities) {
    double[] conductances = new double[network.edgeCount()];
    for (int edge = 0; edge < conductances.length; edge++) {
      conductances[edge] = conductivities[edge] / network.length(edge);
    }
    return new Flow(network, conductances);
  }
}
