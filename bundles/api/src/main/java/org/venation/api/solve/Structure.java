package org.venation.api.solve;

import org.venation.model.Network;

/**
 * Declares that an objective is exactly F(C) = Σₖ wₖ Sₖ·Pₖ + (1/γ) Σ cost · C^γ − κ λ₂(C). The fast
 * optimizers and the certificate need this form.
 *
 * @param gamma the metabolic exponent γ
 * @param costs a positive cost for each edge, ν L in the Hu-Cai energy; not to be changed
 * @param kappa the factor κ of the reward, 0 or more
 */
public record Structure(double gamma, double[] costs, double kappa) {
  /** The structure with costs ν L. */
  public static Structure of(Network network, double gamma, double nu, double kappa) {
    double[] costs = network.lengths();
    for (int edge = 0; edge < costs.length; edge++) {
      costs[edge] *= nu;
    }
    return new Structure(gamma, costs, kappa);
  }

  /** Whether the objective is convex, which is so for γ ≥ 1. */
  public boolean isConvex() {
    return gamma >= 1;
  }

  /** The metabolic energy (1/γ) Σ cost · C^γ of a design. */
  public double metabolic(double[] conductivities) {
    double sum = 0;
    for (int edge = 0; edge < costs.length; edge++) {
      sum +=
          costs[edge] * (gamma == 1 ? conductivities[edge] : Math.pow(conductivities[edge], gamma));
    }
    return sum / gamma;
  }
}
