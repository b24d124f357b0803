package org.venation.engine.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import org.venation.api.eigen.EigenRequest;
import org.venation.api.eigen.Eigenpairs;
import org.venation.api.run.Evaluation;
import org.venation.api.run.RunOptions;
import org.venation.api.solve.Objective;
import org.venation.api.solve.Structure;
import org.venation.api.solve.Value;
import org.venation.model.Components;
import org.venation.model.Network;
import org.venation.model.Note;
import org.venation.numerics.Flow;
import org.venation.numerics.Inertia;
import org.venation.numerics.Kirchhoff;
import org.venation.numerics.StandardObjective;

/** Computes every reported figure of a design, from nothing but the design. */
final class Evaluator {
  /** Eigenvalues this close to λ₂, relatively, count toward its multiplicity. */
  private static final double CLUSTER = 1e-4;

  /** So many eigenvalues are computed even after a run should have ended. */
  private static final int FEW = 5;

  /** How long such a run still waits for more. */
  private static final long GRACE_NANOS = 1_500_000_000;

  private final Run run;
  private final Network network;
  private final Objective objective;

  Evaluator(Run run, Network network, Objective objective) {
    this.run = run;
    this.network = network;
    this.objective = objective;
  }

  Evaluation evaluate(double[] design) {
    int components = Components.of(network.graph(), design).count();
    int reported = Math.min(run.settings().get(RunOptions.EIGENVALUES), network.nodeCount() - 1);
    Eigenpairs pairs = spectrum(design, reported);
    double[] values = pairs.values();
    Flow flow = Kirchhoff.solve(network, design);
    Value value = value(design, flow.kinetic(), values.length == 0 ? Double.NaN : values[0]);
    int activeEdges = 0;
    for (double conductivity : design) {
      activeEdges += conductivity > 0 ? 1 : 0;
    }
    return new Evaluation(
        value.total(),
        flow.kinetic(),
        value.parts().getOrDefault(Value.METABOLIC, metabolic(design)),
        value.parts(),
        Arrays.copyOf(values, Math.min(reported, values.length)),
        components > 1 ? components - 1 : multiplicity(design, values),
        activeEdges,
        activeEdges - network.nodeCount() + components,
        flow.isFeasible() ? flow.flux() : new double[0],
        flow.isFeasible() ? flow.pressure() : new double[0],
        values.length == 0 ? new double[0] : pairs.vectors()[0]);
  }

  /** At least so many eigenpairs, and two if there are, to see whether λ₂ is repeated. */
  private Eigenpairs spectrum(double[] design, int wanted) {
    int count = Math.min(Math.max(wanted, 2), network.nodeCount() - 1);
    try {
      if (count > 0) {
        return count > FEW ? many(design, count) : smallest(design, count);
      }
    } catch (Halt halt) {
      run.note(
          Note.Severity.WARNING, "The eigenvalues are not known, since " + halt.getMessage() + ".");
    }
    return new Eigenpairs(new double[0], new double[0][]);
  }

  private Eigenpairs smallest(double[] design, int count) {
    return run.spectra().smallestAtAnyCost(EigenRequest.of(network.graph(), design, count));
  }

  /** Thousands of eigenvalues take minutes, so a run that must end makes do with a few. */
  private Eigenpairs many(double[] design, int count) {
    long start = System.nanoTime();
    try {
      return Errand.await(
          "eigenvalues",
          () -> smallest(design, count),
          worker -> {
            Optional<String> reason = run.stopReason();
            if (reason.isPresent() && System.nanoTime() - start > GRACE_NANOS) {
              throw new Halt(reason.get());
            }
          });
    } catch (Halt halt) {
      Eigenpairs few = smallest(design, FEW);
      run.note(
          Note.Severity.WARNING,
          "Only " + FEW + " eigenvalues are known, since " + halt.getMessage() + ".");
      return few;
    }
  }

  /**
   * The size of λ₂'s cluster. One that reaches past the known eigenvalues is counted by inertia.
   */
  private int multiplicity(double[] design, double[] values) {
    int size = 0;
    while (size < values.length && values[size] <= values[0] * (1 + CLUSTER)) {
      size++;
    }
    if (size == 0 || size < values.length || size == network.nodeCount() - 1) {
      return size;
    }
    return Math.max(
        size, Inertia.eigenvaluesBelow(network.graph(), design, values[0] * (1 + CLUSTER)) - 1);
  }

  private Value value(double[] design, double kinetic, double fiedler) {
    Optional<Value> declared =
        objective
            .structure()
            .map(structure -> StandardObjective.value(structure, design, kinetic, fiedler));
    if (objective instanceof GuardedObjective guarded) {
      try {
        Value value = guarded.evaluate(design.clone(), null);
        declared.ifPresent(wanted -> guarded.requireAgreement(value, wanted));
        return value;
      } catch (Halt halt) {
        return declared.orElse(new Value(Double.NaN, Map.of()));
      }
    }
    return declared.orElseThrow();
  }

  /** The Hu-Cai cost of upkeep, for a functional that names no such part. */
  private double metabolic(double[] design) {
    return Structure.of(
            network, run.settings().get(RunOptions.GAMMA), run.settings().get(RunOptions.NU), 0)
        .metabolic(design);
  }
}
