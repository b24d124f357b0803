package org.venation.api.run;

import java.util.Map;

/**
 * The figures of a design. Where the design can't carry the supplies, the energies that include
 * pumping are +∞ and the fluxes and pressures are empty.
 *
 * @param objective F, the functional's value
 * @param kinetic the pumping energy
 * @param metabolic the cost of upkeep
 * @param parts the functional's named terms
 * @param eigenvalues λ₂, λ₃, …; empty if no backend was left to compute them
 * @param multiplicity how many eigenvalues lie within 1e-4 relative of λ₂
 * @param activeEdges the number of edges with C &gt; 0
 * @param loops the cycle rank of those edges
 * @param flux for each edge, from source to target; with several loads the weighted root mean
 *     square
 * @param pressure for each node; with several loads the weighted mean
 * @param fiedlerVector a unit eigenvector of λ₂; empty if unknown
 */
public record Evaluation(
    double objective,
    double kinetic,
    double metabolic,
    Map<String, Double> parts,
    double[] eigenvalues,
    int multiplicity,
    int activeEdges,
    int loops,
    double[] flux,
    double[] pressure,
    double[] fiedlerVector) {

  /** E, the pumping energy plus the cost of upkeep. */
  public double energy() {
    return kinetic + metabolic;
  }

  /** The Fiedler number λ₂; NaN if unknown. */
  public double fiedler() {
    return eigenvalues.length == 0 ? Double.NaN : eigenvalues[0];
  }
}
