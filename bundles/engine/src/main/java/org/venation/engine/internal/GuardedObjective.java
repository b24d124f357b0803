package org.venation.engine.internal;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venation.api.Numbers;
import org.venation.api.Settings;
import org.venation.api.eigen.Spectra;
import org.venation.api.solve.Functional;
import org.venation.api.solve.Objective;
import org.venation.api.solve.Parameters;
import org.venation.api.solve.Structure;
import org.venation.api.solve.Value;
import org.venation.model.Network;
import org.venation.numerics.StandardObjective;

/** A functional's objective, with each of its faults turned into a failure that names it. */
final class GuardedObjective implements Objective {
  private final Functional functional;
  private final Objective inner;
  private final Optional<Structure> structure;

  private GuardedObjective(Functional functional, Objective inner) {
    this.functional = functional;
    this.inner = inner;
    structure = Objects.requireNonNull(inner.structure(), "structure is null");
  }

  /** Binds a functional. The standard objective needs no guard, and is returned as it is. */
  static Objective bind(
      Functional functional,
      Network network,
      Parameters parameters,
      Settings options,
      Spectra spectra) {
    try {
      Objective objective =
          Objects.requireNonNull(
              functional.bind(network, parameters, options, spectra), "the objective is null");
      if (objective.structure().isPresent() && !isValid(objective.structure().get(), network)) {
        throw Kind.FUNCTIONAL.fault(
            functional,
            "declared a structure without a positive γ, a κ of 0 or more and a positive cost for"
                + " each edge");
      }
      return objective instanceof StandardObjective
          ? objective
          : new GuardedObjective(functional, objective);
    } catch (RuntimeException | Error e) {
      throw Kind.FUNCTIONAL.blame(functional, e);
    }
  }

  private static boolean isValid(Structure structure, Network network) {
    boolean valid =
        structure.gamma() > 0
            && structure.kappa() >= 0
            && structure.costs().length == network.edgeCount();
    for (double cost : structure.costs()) {
      valid &= cost > 0 && Double.isFinite(cost);
    }
    return valid;
  }

  @Override
  public Value evaluate(double[] conductivities, double @Nullable [] subgradient) {
    try {
      Value value = inner.evaluate(conductivities, subgradient);
      if (Double.isNaN(value.total())) {
        throw Kind.FUNCTIONAL.fault(functional, "returned NaN");
      }
      for (int edge = 0;
          subgradient != null && Double.isFinite(value.total()) && edge < subgradient.length;
          edge++) {
        if (Double.isNaN(subgradient[edge])) {
          throw Kind.FUNCTIONAL.fault(functional, "returned NaN in its subgradient");
        }
      }
      return value;
    } catch (RuntimeException | Error e) {
      throw Kind.FUNCTIONAL.blame(functional, e);
    }
  }

  @Override
  public Optional<Structure> structure() {
    return structure;
  }

  /** Fails unless a value is the one that the declared structure gives, on which proofs rest. */
  void requireAgreement(Value value, Value declared) {
    double size = declared.parts().values().stream().mapToDouble(Math::abs).sum();
    if (value.total() != declared.total()
        && !(Math.abs(value.total() - declared.total()) <= 1e-8 * size)) {
      throw Kind.FUNCTIONAL.fault(
          functional,
          "gave "
              + Numbers.rounded(value.total(), 10)
              + " where its declared structure gives "
              + Numbers.rounded(declared.total(), 10));
    }
  }
}
