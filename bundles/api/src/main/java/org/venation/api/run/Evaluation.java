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
 * @param energy E, the pumping energy plus the cost of upkeep
 * @param fiedler the Fiedler number λ₂; NaN if unknown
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
    double[] fiedlerVector,
    double energy,
    double fiedler) {

  /** Figures whose energy and Fiedler number follow from the others. */
  public Evaluation(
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
    this(
        objective,
        kinetic,
        metabolic,
        parts,
        eigenvalues,
        multiplicity,
        activeEdges,
        loops,
        flux,
        pressure,
        fiedlerVector,
        kinetic + metabolic,
        eigenvalues.length == 0 ? Double.NaN : eigenvalues[0]);
  }
}
