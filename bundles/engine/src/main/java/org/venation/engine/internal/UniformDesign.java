package org.venation.engine.internal;

import java.util.Arrays;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Structure;
import org.venation.model.Network;
import org.venation.numerics.Kirchhoff;

/** The design that a run falls back on when it was stopped before it had any. */
final class UniformDesign {
  private UniformDesign() {}

  /** The same conductivity c on every edge, where c minimises kinetic / c + metabolic · c^γ. */
  static double[] of(Problem problem) {
    Network network = problem.network();
    double[] design = new double[network.edgeCount()];
    Arrays.fill(design, 1);
    Structure structure = problem.structure().orElseGet(() -> Structure.of(network, 1, 1, 0));
    double ratio =
        Kirchhoff.solve(network, design).kinetic()
            / (structure.gamma() * structure.metabolic(design));
    Arrays.fill(design, ratio > 0 ? Math.pow(ratio, 1 / (1 + structure.gamma())) : 1);
    return design;
  }
}
