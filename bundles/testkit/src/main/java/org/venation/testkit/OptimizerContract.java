package org.venation.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.venation.api.Suitability;
import org.venation.api.run.Result;
import org.venation.api.solve.Certificate;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Solution;
import org.venation.model.Network;
import org.venation.numerics.Certifier;

/**
 * What every optimizer must do. Extend it and return your optimizer. It is tried on each of a range
 * of small problems that it calls suitable, and must call at least one so.
 */
public abstract class OptimizerContract {
  /** The optimizer under test. */
  protected abstract Optimizer optimizer();

  /** The context of a run. Override it to set options that make runs short, or delegates. */
  protected TestContext context() {
    return new TestContext();
  }

  /** The problems to try. Override it if the optimizer suits none of these. */
  protected List<Problem> problems() {
    Network seven = Networks.seven();
    Network threeLoads = Networks.random(8, 6, 3, 1);
    return List.of(
        TestContext.problem(Networks.triangle(1, -1, 0), 1, 0, 0),
        TestContext.problem(seven, 1, 0, 0),
        TestContext.problem(seven, 1, 0.8, 0),
        TestContext.problem(seven, 1, 0, 0.3),
        TestContext.problem(seven, 1.5, 4, 0),
        TestContext.problem(seven, 0.5, 0, 0),
        TestContext.problem(seven, 0.5, 0, 0.5),
        TestContext.problem(seven.withLoads(List.of()), 1, 0, 1),
        TestContext.problem(Networks.grid(2, 1), 1, 0, 0),
        TestContext.problem(Networks.grid(3, 3), 0.75, 0, 0),
        TestContext.problem(threeLoads, 1, 0.5, 0),
        TestContext.problem(threeLoads, 0.5, 0, 0));
  }

  private Suitability suitability(Problem problem) {
    return optimizer().suitability(problem, context().options());
  }

  private List<Problem> suitableProblems() {
    List<Problem> suitable =
        problems().stream().filter(problem -> suitability(problem).isSuitable()).toList();
    assertFalse(suitable.isEmpty(), "the optimizer suits none of the problems");
    return suitable;
  }

  @Test
  void describesItself() {
    Descriptors.check(optimizer());
  }

  @Test
  void estimatesItsCostOrSaysWhyNot() {
    for (Problem problem : problems()) {
      Suitability answer = suitability(problem);
      if (answer.isSuitable()) {
        assertTrue(answer.seconds() >= 0 && answer.bytes() >= 0, "an estimate is negative or NaN");
      } else {
        assertFalse(answer.reason().isBlank(), "a refusal has no reason");
      }
    }
  }

  @Test
  void returnsFeasibleDesignsAndTrueCertificates() {
    for (Problem problem : suitableProblems()) {
      Solution solution = optimizer().solve(problem, context());
      assertTrue(
          solution.ending() == Solution.Ending.FINISHED
              || solution.ending() == Solution.Ending.EXHAUSTED,
          () -> "a small bounded problem ended as " + solution.ending());
      double objective = checkFeasible(problem, solution);
      double fiedler =
          new ReferenceSpectra().fiedler(problem.network().graph(), solution.conductivities());
      assertTrue(fiedler >= problem.floor() * (1 - 1e-6), "the design is under the floor");
      checkCertificate(problem, solution, objective);
    }
  }

  private void checkCertificate(Problem problem, Solution solution, double objective) {
    Certificate certificate = solution.certificate();
    boolean promised = suitability(problem).certifies();
    if (certificate == null) {
      assertFalse(promised, "the certificate that was promised is missing");
      return;
    }
    double bound =
        Certifier.bound(
            problem.network(), problem.structure().orElseThrow(), problem.floor(), certificate);
    assertTrue(
        Double.isFinite(bound), "the certificate is not valid; Certifier.repair may mend it");
    double gap = Result.gap(objective, bound);
    assertTrue(!promised || gap <= context().tolerance(), () -> "the proven gap is " + gap);
  }

  private static double checkFeasible(Problem problem, Solution solution) {
    double[] design = solution.conductivities();
    assertEquals(
        problem.network().edgeCount(), design.length, "a design has an entry for each edge");
    assertTrue(
        Arrays.stream(design).allMatch(value -> value >= 0 && Double.isFinite(value)),
        "a conductivity is negative or not finite");
    double objective = problem.objective().evaluate(design, null).total();
    assertTrue(Double.isFinite(objective), "the design can't carry the supplies");
    return objective;
  }

  @Test
  void givesTheSameDesignForTheSameSeedOnAnyNumberOfThreads() {
    List<Problem> first = suitableProblems();
    List<Problem> second = suitableProblems();
    for (int index = 0; index < first.size(); index++) {
      assertArrayEquals(
          optimizer().solve(first.get(index), context().withSeed(7)).conductivities(),
          optimizer()
              .solve(second.get(index), context().withSeed(7).withThreads(3))
              .conductivities());
    }
  }

  @Test
  void returnsAUsableDesignWhenCancelled() {
    for (Problem problem : suitableProblems()) {
      for (int checks : new int[] {0, 3}) {
        TestContext context = context().cancelledAfter(checks);
        checkFeasible(problem, optimizer().solve(problem, context));
        context.offers().forEach(offer -> checkFeasible(problem, offer));
      }
    }
  }
}
