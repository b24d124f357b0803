package org.venation.engine.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.venation.engine.internal.Bench.assertFails;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.venation.api.Monitor;
import org.venation.api.Settings;
import org.venation.api.run.Origin;
import org.venation.api.run.Result;
import org.venation.api.run.Status;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;
import org.venation.model.InputException;
import org.venation.testkit.Networks;
import org.venation.testkit.ReferenceSpectra;

/** What happens when a run is cut short, or its services change under it. */
class StoppingTest {
  private static final double[] ONES = {1, 1, 1};

  private static Solution untilCancelled(RunContext context) {
    while (!context.cancelled()) {
      Thread.onSpinWait();
    }
    return Solution.of(ONES).ended(Solution.Ending.STOPPED);
  }

  @Test
  void aTimeLimitEndsWithTheBestDesign() {
    Result result =
        Bench.with((problem, context) -> untilCancelled(context)).solve("time-limit", "30ms");
    assertEquals(Status.STOPPED, result.status());
    assertTrue(result.message().contains("time limit of 30ms"));
    assertArrayEquals(ONES, result.network().conductivities().orElseThrow());
  }

  @Test
  void anOptimizerThatIgnoresCancellationIsLeftBehindWithItsLastOffer() {
    Semaphore release = new Semaphore(0);
    Bench bench =
        Bench.with(
            (problem, context) -> {
              context.offer(Solution.certified(new double[] {2, 0, 0}, Bench.PROOF));
              release.acquireUninterruptibly();
              return Bench.optimum();
            });
    Result result = bench.solve("time-limit", "10ms");
    release.release();
    assertEquals(Status.STOPPED, result.status());
    assertEquals(0.2, result.gap(), 1e-14);
  }

  @Test
  void aStoppedRunWithoutAUsableDesignWritesAUniformOne() {
    Result result =
        Bench.with((problem, context) -> Solution.of(new double[3]).ended(Solution.Ending.STOPPED))
            .solve();
    assertEquals(Status.STOPPED, result.status());
    assertEquals(2 * Math.sqrt(2), result.evaluation().objective(), 1e-12);
  }

  @Test
  void aBackendThatIsMadeActiveServesTheNextCall() {
    Bench bench = new Bench();
    bench.backends.add(new Bench.Backend("second", new ReferenceSpectra()));
    bench.add(
        "swapper",
        Bench.GOOD,
        (problem, context) -> {
          context.spectra().fiedler(problem.network().graph(), ONES);
          bench.useEigenBackend("second");
          return Bench.optimum();
        });
    assertEquals(List.of("first", "second"), bench.solve("eigen", "first").run().eigenBackends());
    assertEquals("second", bench.activeEigenBackend());
    assertFails(
        InputException.class, () -> bench.useEigenBackend("third"), "'third'", "first, second");
  }

  @Test
  void aBackendThatIsRemovedInMidCallIsReplaced() {
    Bench bench = Bench.with((problem, context) -> Bench.optimum());
    bench.backends.add(
        new Bench.Backend(
            "doomed",
            request -> {
              bench.backends.remove(1);
              throw new IllegalStateException("the bundle is gone");
            }));
    assertEquals(List.of("first"), bench.solve("eigen", "doomed").run().eigenBackends());
  }

  @Test
  void withNoBackendLeftTheRunStopsWithAllItsFigures() {
    Bench bench = new Bench();
    bench.add(
        "scripted",
        Bench.GOOD,
        (problem, context) -> {
          context.offer(Solution.of(ONES));
          bench.backends.clear();
          context.spectra().fiedler(problem.network().graph(), ONES);
          return Bench.optimum();
        });
    Result result = bench.solve();
    assertEquals(Status.STOPPED, result.status());
    assertTrue(result.message().contains("no eigen-backend is left"));
    assertEquals(3, result.evaluation().fiedler(), 1e-12);
  }

  @Test
  void aRunWhoseOptimizerIsRemovedStops() {
    Bench bench = new Bench();
    bench.add(
        "scripted",
        Bench.GOOD,
        (problem, context) -> {
          bench.optimizers.clear();
          return untilCancelled(context);
        });
    Result result = bench.solve();
    assertEquals(Status.STOPPED, result.status());
    assertTrue(result.message().contains("'scripted' was removed"));
  }

  @Test
  void aLongListOfEigenvaluesIsCutShortByTheTimeLimit() {
    Bench bench = new Bench();
    bench.backends.set(
        0,
        new Bench.Backend(
            "slow",
            request -> {
              while (request.count() > 5 && !Thread.currentThread().isInterrupted()) {
                LockSupport.park();
              }
              return new ReferenceSpectra().smallest(request);
            }));
    double[] ones = new double[Networks.seven().edgeCount()];
    Arrays.fill(ones, 1);
    Result result =
        bench.evaluate(
            Networks.seven().withConductivities(ones),
            Origin.NONE,
            Settings.of("eigenvalues", "6", "time-limit", "1ms"),
            Monitor.NONE);
    assertArrayEquals(new double[] {7, 7, 7, 7, 7}, result.evaluation().eigenvalues(), 1e-9);
    assertEquals(6, result.evaluation().multiplicity());
  }
}
