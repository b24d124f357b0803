package org.venation.optimizer.constrained.internal;

import java.util.Arrays;
import java.util.Optional;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Structure;
import org.venation.api.solve.Subproblem;
import org.venation.model.Graph;
import org.venation.model.InputException;
import org.venation.model.Network;
import org.venation.numerics.Kirchhoff;

/** The problem under a floor, with the terms that all parts of the search use. */
record Task(Network network, Structure structure, double floor, RunContext context) {
  /** A design that meets the floor, with its energy. */
  record Design(double[] conductivities, double energy) {
    Design better(Design other) {
      return other.energy < energy ? other : this;
    }
  }

  Graph graph() {
    return network.graph();
  }

  double gamma() {
    return structure.gamma();
  }

  /** The design that another optimizer finds for a subproblem; empty if none can take it. */
  Optional<double[]> delegate(Subproblem subproblem) {
    try {
      return Optional.of(context.solve(subproblem).conductivities());
    } catch (InputException noOptimizer) {
      return Optional.empty();
    }
  }

  /** The share of a local optimum's upkeep that only the floor calls for; 0 if that is slack. */
  double floorShare(Design design) {
    double metabolic = structure.metabolic(design.conductivities());
    return 1 - (design.energy() - metabolic) / (gamma() * metabolic);
  }

  /** The best design whose edges are all alike. */
  Design uniform() {
    double[] ones = new double[network.edgeCount()];
    Arrays.fill(ones, 1);
    return fit(ones);
  }

  /** The best multiple of some conductivities that meets the floor; infinite if there is none. */
  Design fit(double[] conductivities) {
    double fiedler = context.spectra().fiedler(graph(), conductivities);
    if (!(fiedler > 0)) {
      return new Design(conductivities, Double.POSITIVE_INFINITY);
    }
    double kinetic = Kirchhoff.solve(network, conductivities).kinetic();
    double metabolic = structure.metabolic(conductivities);
    double unconstrained = Math.pow(kinetic / (gamma() * metabolic), 1 / (1 + gamma()));
    double factor = Math.max(unconstrained, floor / fiedler);
    double[] scaled = new double[conductivities.length];
    Arrays.setAll(scaled, edge -> factor * conductivities[edge]);
    return new Design(scaled, kinetic / factor + metabolic * Math.pow(factor, gamma()));
  }
}
