package org.venation.analyses.internal;

import java.util.concurrent.CancellationException;
import org.venation.api.Monitor;
import org.venation.model.Network;
import org.venation.numerics.Circuits;
import org.venation.numerics.Flow;
import org.venation.numerics.Kirchhoff;

/**
 * What pumping costs once an edge on a loop is lost. Taking out a conductance g = C/L is a rank-one
 * update of the Laplacian, which raises the pumping energy by g Σₖ wₖ ΔPₖ² / (1 − g R). R is the
 * effective resistance across the edge, and one factorisation gives it for all edges.
 */
final class Detours {
  /** With a weaker detour than this, 1 − g R has too few digits left, so the edge is solved for. */
  private static final double WEAKEST_DETOUR = 1e-11;

  private Detours() {}

  /** For each edge on a loop the relative rise in pumping energy; 0 for the others. */
  static double[] energyRise(
      Network network, double[] design, Flow flow, Bridges bridges, Monitor monitor) {
    double[] rise = new double[design.length];
    if (flow.kinetic() == 0) {
      return rise;
    }
    double[] conductances = new double[design.length];
    for (int edge = 0; edge < design.length; edge++) {
      conductances[edge] = design[edge] / network.length(edge);
    }
    double[] resistances = Circuits.resistances(network.graph(), conductances, monitor::cancelled);
    for (int edge = 0; edge < design.length; edge++) {
      double dissipated = design[edge] * network.length(edge) * flow.squaredGradient()[edge];
      if (dissipated > 0 && !bridges.contains(edge)) {
        double detour = 1 - conductances[edge] * resistances[edge];
        double added =
            detour >= WEAKEST_DETOUR
                ? dissipated / detour
                : kineticWithout(network, design, edge, monitor) - flow.kinetic();
        rise[edge] = Math.max(0, added / flow.kinetic());
      }
    }
    return rise;
  }

  private static double kineticWithout(
      Network network, double[] design, int edge, Monitor monitor) {
    if (monitor.cancelled()) {
      throw new CancellationException();
    }
    double[] damaged = design.clone();
    damaged[edge] = 0;
    return Kirchhoff.solve(network, damaged).kinetic();
  }
}
