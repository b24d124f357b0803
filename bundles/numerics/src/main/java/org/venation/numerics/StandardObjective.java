package org.venation.numerics;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venation.api.eigen.EigenRequest;
import org.venation.api.eigen.Eigenpairs;
import org.venation.api.eigen.Spectra;
import org.venation.api.solve.Objective;
import org.venation.api.solve.Structure;
import org.venation.api.solve.Value;
import org.venation.model.Graph;
import org.venation.model.Network;

/**
 * The objective F(C) = Σₖ wₖ Sₖ·Pₖ + (1/γ) Σ cost · C^γ − κ λ₂(C) of a {@link Structure}.
 *
 * <p>Its subgradient is −Σₖ wₖ ΔPₖ² / L + cost · C^(γ−1) − κ Δv², with v a unit Fiedler vector. An
 * evaluation costs one factorisation and, with a reward, one eigenvalue call, which starts from the
 * vector of the call before.
 */
public final class StandardObjective implements Objective {
  /**
   * The accuracy of λ₂ where a subgradient is wanted. That is for a step, which needs no more, and
   * at full accuracy an iterative backend can't trust a start.
   */
  private static final double STEP_ACCURACY = 1e-7;

  private final Network network;
  private final Structure structure;
  private final Spectra spectra;
  private double[][] lastVectors = new double[0][];

  /** The objective of a structure on a network. */
  public StandardObjective(Network network, Structure structure, Spectra spectra) {
    this.network = network;
    this.structure = structure;
    this.spectra = spectra;
  }

  /** The value that a structure gives a design whose pumping energy and λ₂ are known. */
  public static Value value(
      Structure structure, double[] conductivities, double kinetic, double fiedler) {
    Value energy =
        Value.ZERO
            .plus(Value.KINETIC, kinetic)
            .plus(Value.METABOLIC, structure.metabolic(conductivities));
    return structure.kappa() > 0
        ? energy.plus(Value.REWARD, 0 - structure.kappa() * fiedler)
        : energy;
  }

  @Override
  public Value evaluate(double[] conductivities, double @Nullable [] subgradient) {
    Flow flow = Kirchhoff.solve(network, conductivities);
    double fiedler = 0;
    if (structure.kappa() > 0) {
      EigenRequest request =
          EigenRequest.of(network.graph(), conductivities, 1).startingFrom(lastVectors);
      Eigenpairs pairs =
          spectra.smallest(subgradient == null ? request : request.within(STEP_ACCURACY));
      lastVectors = pairs.vectors();
      fiedler = pairs.values()[0];
    }
    if (subgradient != null && flow.isFeasible()) {
      differentiate(conductivities, flow.squaredGradient(), subgradient);
    }
    return value(structure, conductivities, flow.kinetic(), fiedler);
  }

  private void differentiate(
      double[] conductivities, double[] squaredGradient, double[] subgradient) {
    Graph graph = network.graph();
    double gamma = structure.gamma();
    for (int edge = 0; edge < subgradient.length; edge++) {
      double upkeep =
          structure.costs()[edge] * (gamma == 1 ? 1 : Math.pow(conductivities[edge], gamma - 1));
      subgradient[edge] = upkeep - network.length(edge) * squaredGradient[edge];
      if (structure.kappa() > 0) {
        double difference = lastVectors[0][graph.source(edge)] - lastVectors[0][graph.target(edge)];
        subgradient[edge] -= structure.kappa() * difference * difference;
      }
    }
  }

  @Override
  public Optional<Structure> structure() {
    return Optional.of(structure);
  }
}
