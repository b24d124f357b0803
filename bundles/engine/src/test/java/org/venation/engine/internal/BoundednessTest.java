package org.venation.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.api.Monitor;
import org.venation.api.Settings;
import org.venation.api.run.Critical;
import org.venation.api.run.Origin;
import org.venation.api.run.Result;
import org.venation.api.run.Status;
import org.venation.api.solve.Certificate;
import org.venation.api.solve.Problem;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;

/** The unit triangle has the critical μ = ν. */
class BoundednessTest {
  private final AtomicInteger searches = new AtomicInteger();
  private final Bench bench =
      new Bench().add("scripted", Bench.GOOD.withCertificate(), this::solveTriangle);

  private Solution solveTriangle(Problem problem, RunContext context) {
    if (!problem.network().loads().isEmpty()) {
      return Solution.of(new double[] {1, 1, 1}).ended(Solution.Ending.UNBOUNDED);
    }
    searches.incrementAndGet();
    double side = Math.sqrt(problem.structure().orElseThrow().costs()[0]);
    double[][] simplex = {{0, side, side / 2}, {0, 0, side * Math.sqrt(0.75)}};
    return Solution.certified(
        new double[] {1.0 / 3, 1.0 / 3, 1.0 / 3}, new Certificate(new double[0][], simplex));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2", "3", "100%", "150%"})
  void atOrPastTheCriticalMuThereIsNoOptimum(String mu) {
    Result result = bench.solve("nu", "2", "mu", mu);
    assertEquals(Status.UNBOUNDED, result.status());
    assertEquals(2, result.criticalMu(), 1e-9);
    assertTrue(result.message().contains("critical μ = 2"), result.message());
  }

  @Test
  void aFalseClaimOfUnboundednessIsAStall() {
    assertEquals(Status.STOPPED, bench.solve("mu", "0.5").status());
    assertEquals(0, searches.get());
  }

  @Test
  void anyRewardIsUnboundedBelowGammaOne() {
    Result result = bench.solve("gamma", "0.5", "mu", "0.001");
    assertEquals(Status.UNBOUNDED, result.status());
    assertTrue(result.message().contains("--min-fiedler"));
  }

  @Test
  void sharesOfTheCriticalMuCostOneSearch() {
    assertEquals(
        0.3, bench.parameters(Bench.TRIANGLE, Settings.of("mu", "30%"), Monitor.NONE).mu(), 1e-9);
    assertEquals(
        2,
        bench.parameters(Bench.TRIANGLE, Settings.of("mu", "50%", "nu", "4"), Monitor.NONE).mu(),
        1e-9);
    assertEquals(1, searches.get());
  }

  @Test
  void theCriticalMuComesWithAResultThatVerifies() {
    Critical critical =
        bench.critical(Bench.TRIANGLE, Origin.NONE, Settings.of("nu", "3"), Monitor.NONE);
    assertEquals(3, critical.mu(), 1e-9);
    assertEquals(Status.OPTIMAL, critical.result().status());
    assertTrue(bench.verify(critical.result()).holds());
  }
}
