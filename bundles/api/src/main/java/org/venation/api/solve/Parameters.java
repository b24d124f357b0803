package org.venation.api.solve;

import org.venation.model.Network;

/**
 * The parameters of a problem, as a result file states them.
 *
 * @param functional the functional's id
 * @param gamma the metabolic exponent γ
 * @param nu the metabolic coefficient ν
 * @param mu the weight μ of the reward, absolute
 * @param minFiedler the floor φ on the Fiedler number; 0 for none
 */
public record Parameters(String functional, double gamma, double nu, double mu, double minFiedler) {
  /** The factor of the Fiedler number in the objective: κ = μ · min L · (n − 1) / 2. */
  public double kappa(Network network) {
    return mu * kappaPerMu(network);
  }

  /** The ratio κ / μ on a network. */
  public static double kappaPerMu(Network network) {
    return network.minLength() * (network.nodeCount() - 1) / 2;
  }
}
