package org.venation.engine.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Structure;
import org.venation.model.LoadCase;
import org.venation.model.Network;
import org.venation.numerics.Kirchhoff;

/** The design that a run falls back on when it was stopped before it had any. */
final class UniformDesign {
  /** The run is out of time, so of many load cases only a sample is solved for. */
  private static final int SAMPLED_LOADS = 16;

  private UniformDesign() {}

  /** The same conductivity c on every edge, where c minimises kinetic / c + metabolic · c^γ. */
  static double[] of(Problem problem) {
    Network network = problem.network();
    double[] design = new double[network.edgeCount()];
    Arrays.fill(design, 1);
    Structure structure = problem.structure().orElseGet(() -> Structure.of(network, 1, 1, 0));
    double ratio = kinetic(network, design) / (structure.gamma() * structure.metabolic(design));
    Arrays.fill(design, ratio > 0 ? Math.pow(ratio, 1 / (1 + structure.gamma())) : 1);
    return design;
  }

  private static double kinetic(Network network, double[] design) {
    List<LoadCase> loads = network.loads();
    int stride = 1 + loads.size() / SAMPLED_LOADS;
    List<LoadCase> sample =
        IntStream.range(0, loads.size())
            .filter(load -> load % stride == 0)
            .mapToObj(loads::get)
            .toList();
    return Kirchhoff.solve(network.withLoads(sample), design).kinetic()
        * weight(loads)
        / weight(sample);
  }

  private static double weight(List<LoadCase> loads) {
    return loads.stream().mapToDouble(LoadCase::weight).sum();
  }
}
