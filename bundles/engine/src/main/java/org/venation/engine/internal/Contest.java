package org.venation.engine.internal;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venation.api.Numbers;
import org.venation.api.run.Evaluation;
import org.venation.api.run.Result;
import org.venation.api.run.Status;
import org.venation.api.solve.Certificate;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Structure;
import org.venation.model.Network;
import org.venation.numerics.Certifier;

/**
 * Runs the optimizers of a lineup until one settles the problem. It keeps the best design and the
 * best bound, each checked here and never taken on an optimizer's word, and decides the status.
 */
final class Contest {
  /**
   * How far a finished certificate may break its conditions before it is false, not just rounded.
   */
  private static final double FALSE_CERTIFICATE = 1e-6;

  private final Run run;
  private final Problem problem;
  private final Attempt.Role role;
  private final double tolerance;
  private final Evaluator evaluator;

  private @Nullable Entry best;
  private @Nullable Certificate certificate;
  private double bound = Double.NEGATIVE_INFINITY;
  private boolean finished;
  private boolean exhausted;
  private String stopReason = "";

  private record Entry(String optimizer, double[] design, Evaluation evaluation) {}

  Contest(Run run, Problem problem, Attempt.Role role, double tolerance) {
    this.run = run;
    this.problem = problem;
    this.role = role;
    this.tolerance = tolerance;
    evaluator = new Evaluator(run, problem.network(), problem.objective());
  }

  /** Lets an optimizer try. True if another would be of no use. */
  boolean admit(Candidate<Optimizer> candidate) {
    Optimizer optimizer = candidate.service();
    Attempt attempt = new Attempt(run, problem, optimizer, role, tolerance, null);
    double[] costs = costs().clone();
    Optional<Solution> outcome = attempt.supervise();
    if (!Arrays.equals(costs, costs())) {
      throw Kind.OPTIMIZER.fault(optimizer, "changed the costs of the problem");
    }
    if (outcome.isPresent()) {
      judge(candidate, outcome.get(), attempt.stopReason().isPresent());
    }
    stopReason = attempt.stopReason().orElse("");
    return finished || isProven() || !stopReason.isEmpty();
  }

  private double[] costs() {
    return problem.structure().map(Structure::costs).orElse(new double[0]);
  }

  private void judge(Candidate<Optimizer> candidate, Solution solution, boolean cutShort) {
    Optimizer optimizer = candidate.service();
    if (solution.ending() == Solution.Ending.UNBOUNDED) {
      return; // Only the critical μ decides that; if it is not so, this was a stall.
    }
    boolean complete = solution.ending() != Solution.Ending.STOPPED;
    Entry entry = enter(candidate.id(), solution.conductivities());
    String flaw = flaw(entry);
    if (!flaw.isEmpty() && complete) {
      throw Kind.OPTIMIZER.fault(optimizer, "returned a design that " + flaw);
    } else if (flaw.isEmpty()
        && (best == null || entry.evaluation.objective() < best.evaluation.objective())) {
      best = entry;
    }
    if (solution.certificate() != null) {
      weigh(optimizer, solution.certificate(), complete);
    }
    finished = complete && !cutShort && !candidate.suitability().certifies();
    if (solution.ending() == Solution.Ending.EXHAUSTED && ExactClaim.appliesTo(problem)) {
      ExactClaim.refutation(problem, entry.design, entry.evaluation)
          .ifPresent(
              reason -> {
                throw Kind.OPTIMIZER.fault(optimizer, "claimed an exact optimum, but " + reason);
              });
      exhausted = true;
    }
  }

  /** Evaluates a design, scaled up first if it is under the floor. */
  private Entry enter(String optimizer, double[] design) {
    Evaluation evaluation = evaluator.evaluate(design);
    double factor = problem.floor() / evaluation.fiedler();
    if (factor > 1 && Double.isFinite(factor)) {
      double[] raised = design.clone();
      Arrays.setAll(raised, edge -> design[edge] * factor * (1 + 1e-11));
      return new Entry(optimizer, raised, evaluator.evaluate(raised));
    }
    return new Entry(optimizer, design, evaluation);
  }

  private String flaw(Entry entry) {
    if (!Double.isFinite(entry.evaluation.kinetic())) {
      return "can't carry the supplies";
    }
    return problem.floor() > 0 && entry.evaluation.fiedler() == 0
        ? "is disconnected, and so under the floor"
        : "";
  }

  private void weigh(Optimizer optimizer, Certificate offered, boolean complete) {
    Network network = problem.network();
    Structure structure =
        problem
            .structure()
            .filter(Structure::isConvex)
            .orElseThrow(
                () ->
                    Kind.OPTIMIZER.fault(
                        optimizer,
                        "returned a false certificate: none can prove anything of this problem"));
    double violation =
        offered.potentials() == null || offered.embedding() == null
            ? Double.POSITIVE_INFINITY
            : Certifier.violation(network, structure, offered);
    if (Double.isInfinite(violation)) {
      throw Kind.OPTIMIZER.fault(
          optimizer,
          "returned a false certificate: it has the wrong shape or a number that is not finite");
    } else if (complete && violation > FALSE_CERTIFICATE) {
      throw Kind.OPTIMIZER.fault(
          optimizer,
          "returned a false certificate: it breaks its conditions by a share of "
              + Numbers.rounded(violation, 2));
    }
    Certificate valid =
        Certifier.bound(network, structure, problem.floor(), offered) > Double.NEGATIVE_INFINITY
            ? offered
            : Certifier.repair(network, structure, problem.floor(), offered).orElse(null);
    double proven =
        valid == null
            ? Double.NEGATIVE_INFINITY
            : Certifier.bound(network, structure, problem.floor(), valid);
    if (proven > bound) {
      bound = proven;
      certificate = valid;
    }
  }

  /** Whether the best design is proven optimal. */
  boolean isProven() {
    return exhausted
        || (best != null && Result.gap(best.evaluation.objective(), bound) <= tolerance);
  }

  /** The outcome so far. If no optimizer gave a usable design, it is the best uniform one. */
  Verdict verdict(String firstOptimizer) {
    Entry entry = best != null ? best : enter(firstOptimizer, UniformDesign.of(problem));
    double objective = entry.evaluation.objective();
    double lowerBound =
        exhausted ? objective : certificate == null ? Double.NaN : Math.min(bound, objective);
    Status status = isProven() ? Status.OPTIMAL : finished ? Status.BEST_FOUND : Status.STOPPED;
    return new Verdict(
        status,
        status == Status.STOPPED ? whyStopped(entry) : "",
        entry.optimizer,
        entry.design,
        entry.evaluation,
        certificate,
        lowerBound);
  }

  private String whyStopped(Entry entry) {
    String reason =
        stopReason.isEmpty()
            ? "the optimizer '" + entry.optimizer + "' could get no further"
            : stopReason;
    return "Stopped because "
        + reason
        + (best == null
            ? ". There was no design yet, so all edges are alike."
            : ". This is the best design so far.");
  }
}
