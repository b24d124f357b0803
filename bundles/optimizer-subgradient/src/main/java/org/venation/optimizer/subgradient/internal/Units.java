package org.venation.optimizer.subgradient.internal;

import java.util.Arrays;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Structure;
import org.venation.model.LoadCase;
import org.venation.model.Network;

/**
 * The sizes of a problem, each to the nearest power of ten. The method's constants suit supplies
 * and lengths near 1; in these units they suit metres and litres too.
 *
 * @param conductivity the size of the largest conductivity of a good design
 * @param slope the size of the objective's derivative in one conductivity, at that size
 */
record Units(double conductivity, double slope) {
  /** Without a structure the objective is taken to be sized like the Hu-Cai energy at γ = ν = 1. */
  static Units of(Problem problem) {
    Network network = problem.network();
    Structure structure = problem.structure().orElseGet(() -> Structure.of(network, 1, 1, 0));
    double cost = Arrays.stream(structure.costs()).average().orElse(1);
    double nu = cost / Arrays.stream(network.lengths()).average().orElse(1);
    double squaredFlux = 0;
    for (LoadCase load : network.loads()) {
      double fed = 0;
      for (int entry = 0; entry < load.size(); entry++) {
        fed += Math.max(load.amount(entry), 0);
      }
      squaredFlux += load.weight() * fed * fed;
    }
    double conductivity = decade(Math.pow(squaredFlux / nu, 1 / (1 + structure.gamma())));
    return new Units(conductivity, decade(cost * Math.pow(conductivity, structure.gamma() - 1)));
  }

  /** The first step length τ₀ that moves a conductivity by about a tenth of its size. */
  double step() {
    return 0.1 * conductivity / slope;
  }

  private static double decade(double size) {
    return size > 0 && Double.isFinite(size) ? Math.pow(10, Math.rint(Math.log10(size))) : 1;
  }
}
