package org.venation.optimizer.lowrank.internal;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venation.api.run.Result;
import org.venation.api.solve.Certificate;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;
import org.venation.numerics.Certifier;
import org.venation.numerics.Flow;
import org.venation.numerics.Kirchhoff;

/** The best design and the best certificate so far, judged as the engine will judge them. */
final class Incumbent {
  /** The share of the tolerance to use, as the engine's evaluation rounds differently. */
  private static final double CAUTION = 0.95;

  private final Instance instance;
  private final RunContext context;
  private double[] design;
  private double objective = Double.POSITIVE_INFINITY;
  private @Nullable Certificate certificate;
  private double bound = Double.NEGATIVE_INFINITY;

  /** A design at its best multiple; the objective is −∞ if the multiples fall without limit. */
  record Candidate(double[] design, double objective) {}

  Incumbent(Instance instance, RunContext context) {
    this.instance = instance;
    this.context = context;
    design = instance.evenDesign();
  }

  /** Keeps a dual point if, once it is made valid, it proves the best bound so far. */
  void consider(Certificate rough) {
    Optional<Certificate> repaired =
        Certifier.repair(instance.network, instance.structure, instance.floor, rough);
    if (repaired.isPresent()) {
      double proven =
          Certifier.bound(instance.network, instance.structure, instance.floor, repaired.get());
      if (proven > bound) {
        bound = proven;
        certificate = repaired.get();
      }
    }
  }

  /** Keeps a design if it is the best so far. */
  void consider(Candidate candidate) {
    if (candidate.objective < objective) {
      design = candidate.design;
      objective = candidate.objective;
    }
  }

  /** Evaluates a design. */
  Candidate evaluate(double[] conductivities) {
    double fiedler =
        instance.isSpectral() ? context.spectra().fiedler(instance.graph, conductivities) : 0;
    Flow flow = Kirchhoff.solve(instance.network, conductivities);
    return evaluate(
        conductivities, flow.isFeasible() ? flow.kinetic() : Double.POSITIVE_INFINITY, fiedler);
  }

  /** Evaluates a design whose pumping energy and Fiedler number are known. */
  Candidate evaluate(double[] conductivities, double kinetic, double fiedler) {
    if (!Double.isFinite(kinetic) || (instance.floor > 0 && !(fiedler > 0))) {
      return new Candidate(conductivities, Double.POSITIVE_INFINITY);
    }
    double metabolic = instance.structure.metabolic(conductivities);
    double multiple = instance.bestMultiple(kinetic, metabolic, fiedler);
    if (multiple == Double.POSITIVE_INFINITY) {
      boolean clear = metabolic < instance.kappa * fiedler * (1 - 1e-9);
      return new Candidate(
          conductivities, clear ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY);
    }
    return new Candidate(
        Vectors.times(multiple, conductivities),
        (kinetic > 0 ? kinetic / multiple : 0)
            + Math.pow(multiple, instance.gamma) * metabolic
            - instance.kappa * multiple * fiedler);
  }

  /** Whether the best certificate proves a design optimal. */
  boolean proves(Candidate candidate) {
    return Double.isFinite(candidate.objective)
        && Result.gap(candidate.objective, bound) <= CAUTION * context.tolerance();
  }

  boolean isUnbounded() {
    return objective == Double.NEGATIVE_INFINITY;
  }

  /** Whether the best design is proven optimal. */
  boolean isProven() {
    return proves(new Candidate(design, objective));
  }

  /** The proven relative gap of the best design. */
  double gap() {
    return Result.gap(objective, bound);
  }

  /** A design that has not been evaluated, with the best certificate, as an offer. */
  Solution provisional(double[] conductivities) {
    return new Solution(conductivities, certificate, Solution.Ending.STOPPED);
  }

  /** A design that is proven optimal, as the answer. */
  Solution accept(Candidate candidate) {
    return new Solution(candidate.design, certificate, Solution.Ending.FINISHED);
  }

  /** The best so far, as the answer. */
  Solution solution() {
    if (isUnbounded()) {
      return new Solution(design.clone(), null, Solution.Ending.UNBOUNDED);
    }

    return new Solution(
        design.clone(),
        certificate,
        isProven() ? Solution.Ending.FINISHED : Solution.Ending.STOPPED);
  }
}
