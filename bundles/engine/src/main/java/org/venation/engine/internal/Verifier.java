package org.venation.engine.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.venation.api.Numbers;
import org.venation.api.Settings;
import org.venation.api.eigen.EigenRequest;
import org.venation.api.eigen.Eigenpairs;
import org.venation.api.run.Evaluation;
import org.venation.api.run.Result;
import org.venation.api.run.RunOptions;
import org.venation.api.run.Status;
import org.venation.api.run.Verification;
import org.venation.api.solve.Certificate;
import org.venation.api.solve.Parameters;
import org.venation.api.solve.Problem;
import org.venation.model.InputException;
import org.venation.model.Network;
import org.venation.numerics.Certifier;

/** Recomputes each claim of a result from its network, its design and its certificate. */
final class Verifier {
  /** Two backends, or two machines, may differ by this share in a figure. */
  private static final double AGREEMENT = 1e-8;

  /** A Fiedler number that falls short of a floor by this share still meets it. */
  static final double FLOOR_SLACK = 1e-9;

  private final Run run;
  private final Result result;
  private final Network network;
  private final List<Verification.Check> checks = new ArrayList<>();

  Verifier(Run run, Result result) {
    this.run = run;
    this.result = result;
    network = result.network();
  }

  /** The settings under which a result's figures come about: none that choose a method. */
  static Settings settingsOf(Result result) {
    Evaluation stated = result.evaluation();
    Settings settings =
        RunOptions.stating(result.problem())
            .with(
                RunOptions.EIGENVALUES.key(),
                Integer.toString(Math.max(1, stated == null ? 0 : stated.eigenvalues().length)));
    String tolerance = result.run().options().get(RunOptions.TOLERANCE.key());
    if (tolerance != null) {
      settings = settings.with(RunOptions.TOLERANCE.key(), tolerance);
    }
    for (Map.Entry<String, String> option : result.run().serviceOptions().entrySet()) {
      if (option.getKey().startsWith(result.problem().functional() + ".")) {
        settings = settings.plus(RunOptions.SET.key(), option.getKey() + "=" + option.getValue());
      }
    }
    return settings;
  }

  Verification verify() {
    Evaluation stated = result.evaluation();
    Optional<double[]> design = network.conductivities();
    if (stated == null || design.isEmpty() || result.status() == Status.UNBOUNDED) {
      throw new InputException(
          "The result holds no design to verify. To check that its problem is unbounded, compare"
              + " its μ with the command critical.");
    }
    Problem problem =
        new Problem(network, run.bind(network, result.problem()), result.problem().minFiedler());
    Evaluation actual = new Evaluator(run, network, problem.objective()).evaluate(design.get());
    compareFigures(stated, actual, Arrays.stream(design.get()).max().orElse(0));
    compareFlow(stated, actual, design.get());
    checkFiedlerVector(stated.fiedlerVector(), actual.fiedler(), design.get());
    if (result.status() != Status.EVALUATED) {
      check("network", Double.isFinite(actual.kinetic()), "the design must carry the supplies");
      if (problem.floor() > 0) {
        check(
            "minFiedler",
            actual.fiedler() >= problem.floor() * (1 - FLOOR_SLACK),
            "the Fiedler number "
                + show(actual.fiedler())
                + " must reach the floor "
                + show(problem.floor()));
      }
    }
    checkProof(problem, design.get(), actual);
    return new Verification(List.copyOf(checks), unchecked());
  }

  /** A result without a reward has a critical μ only if it is that of the command critical. */
  private boolean provesCriticalMu() {
    return !Double.isNaN(result.criticalMu()) && result.problem().mu() == 0;
  }

  private List<String> unchecked() {
    List<String> keys = new ArrayList<>();
    if (!Double.isNaN(result.criticalMu()) && !provesCriticalMu()) {
      keys.add("criticalMu");
    }
    if (!result.analyses().isEmpty()) {
      keys.add("analyses");
    }
    return List.copyOf(keys);
  }

  /** A repeated eigenvalue has many vectors, so the one that is stated is tested, not compared. */
  private void checkFiedlerVector(double[] vector, double fiedler, double[] design) {
    if (vector.length > 0 && !Double.isNaN(fiedler)) {
      Eigenpairs pair = new Eigenpairs(new double[] {fiedler}, new double[][] {vector});
      check(
          "fiedlerVector",
          EigenpairCheck.flaw(EigenRequest.of(network.graph(), design, 1), pair).isEmpty(),
          "its Rayleigh quotient must be the Fiedler number");
    }
  }

  private void compareFigures(Evaluation stated, Evaluation actual, double largestConductivity) {
    double size = actual.parts().values().stream().mapToDouble(Math::abs).sum();
    compare("objective", stated.objective(), actual.objective(), size);
    compare("energy", stated.energy(), actual.energy(), 0);
    compare("kinetic", stated.kinetic(), actual.kinetic(), 0);
    compare("metabolic", stated.metabolic(), actual.metabolic(), 0);
    stated
        .parts()
        .forEach(
            (name, value) ->
                compare("parts." + name, value, actual.parts().getOrDefault(name, 0.0), size));
    if (provesCriticalMu()) {
      compare(
          "criticalMu",
          result.criticalMu(),
          actual.objective() / Parameters.kappaPerMu(network),
          0);
    }
    if (actual.eigenvalues().length > 0) {
      compare("fiedler", stated.fiedler(), actual.fiedler(), 1e-7 * largestConductivity);
      compare("multiplicity", stated.multiplicity(), actual.multiplicity(), 0);
    }
    compareAll("eigenvalues", stated.eigenvalues(), actual.eigenvalues());
    compare("activeEdges", stated.activeEdges(), actual.activeEdges(), 0);
    compare("loops", stated.loops(), actual.loops(), 0);
  }

  private void compareFlow(Evaluation stated, Evaluation actual, double[] design) {
    compareAll("flux", stated.flux(), actual.flux());
    compareAll("pressure", drops(stated.pressure(), design), drops(actual.pressure(), design));
  }

  /** Pressures are fixed only up to a constant in each component, so their drops are compared. */
  private double[] drops(double[] pressure, double[] design) {
    double[] drops = new double[pressure.length == network.nodeCount() ? design.length : 0];
    Arrays.setAll(
        drops,
        edge ->
            design[edge] > 0
                ? pressure[network.graph().source(edge)] - pressure[network.graph().target(edge)]
                : 0);
    return drops;
  }

  private void checkProof(Problem problem, double[] design, Evaluation actual) {
    double proven = provenBound(problem, design, actual);
    double stated = result.lowerBound();
    if (!Double.isNaN(stated) || !Double.isNaN(result.gap())) {
      check(
          "lowerBound",
          stated <= proven + 0.01 * AGREEMENT * Math.abs(actual.objective()),
          "the result says "
              + show(stated)
              + (Double.isFinite(proven)
                  ? ", and " + show(proven) + " is proven"
                  : ", and nothing is proven"));
      double gap = Result.gap(actual.objective(), stated);
      check(
          "gap",
          Math.abs(gap - result.gap()) <= 0.1 * AGREEMENT * (1 + Math.abs(gap)),
          "the result says "
              + Numbers.rounded(result.gap(), 3)
              + ", and its bound gives "
              + Numbers.rounded(gap, 3));
    }
    if (result.status() == Status.OPTIMAL) {
      double gap = Result.gap(actual.objective(), proven);
      check(
          "status",
          gap <= 1.01 * run.tolerance(),
          "optimal needs a proven gap within the tolerance "
              + Numbers.exact(run.tolerance())
              + ", and the gap is "
              + Numbers.rounded(gap, 3));
    }
  }

  private double provenBound(Problem problem, double[] design, Evaluation actual) {
    Certificate certificate = result.certificate();
    if (certificate != null) {
      double bound =
          problem
              .structure()
              .map(structure -> Certifier.bound(network, structure, problem.floor(), certificate))
              .orElse(Double.NEGATIVE_INFINITY);
      check(
          "certificate",
          Double.isFinite(bound),
          Double.isFinite(bound)
              ? "it meets its conditions on every edge"
              : "it breaks its conditions");
      return bound;
    } else if (result.status() == Status.OPTIMAL && ExactClaim.appliesTo(problem)) {
      Optional<String> refutation = ExactClaim.refutation(problem, design, actual);
      check(
          "exact",
          refutation.isEmpty(),
          refutation.orElse(
              "no exchange of edges that was tried improves the tree; the search of all trees by '"
                  + result.run().optimizer()
                  + "' is not repeated"));
      return refutation.isEmpty() ? actual.objective() : Double.NEGATIVE_INFINITY;
    }
    return Double.NEGATIVE_INFINITY;
  }

  private void compare(String subject, double stated, double actual, double scale) {
    boolean holds =
        Double.isFinite(actual)
            ? Math.abs(stated - actual) <= AGREEMENT * Math.max(Math.abs(actual), scale)
            : !Double.isFinite(stated);
    check(
        subject,
        holds,
        holds
            ? "it is " + show(actual)
            : "the result says " + show(stated) + ", but it is " + show(actual));
  }

  private void compareAll(String subject, double[] stated, double[] actual) {
    double largest = Arrays.stream(actual).map(Math::abs).max().orElse(0);
    long wrong =
        IntStream.range(0, stated.length)
            .filter(
                index ->
                    index >= actual.length
                        || !(Math.abs(stated[index] - actual[index]) <= 10 * AGREEMENT * largest))
            .count();
    if (stated.length > 0) {
      check(
          subject,
          wrong == 0,
          wrong == 0
              ? "all " + stated.length + " agree"
              : wrong + " of " + stated.length + " disagree");
    }
  }

  private void check(String subject, boolean holds, String detail) {
    checks.add(new Verification.Check(subject, holds, detail));
  }

  private static String show(double value) {
    return Numbers.rounded(value, 11);
  }
}
