package org.venation.launcher.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.venation.api.Monitor;
import org.venation.api.Progress;
import org.venation.api.Settings;
import org.venation.api.host.Plugins;
import org.venation.api.run.Engine;
import org.venation.api.run.Origin;
import org.venation.api.run.Result;
import org.venation.api.run.Status;
import org.venation.launcher.Embedded;
import org.venation.testkit.Networks;

/** Eigen-backends and optimizers that come and go in the middle of a run. */
class SwapTest {
  private static final Settings SHORT =
      Settings.of(
          "mu", "0.2", "optimizer", "subgradient", "eigen", "dense", "set", "iterations=3000");
  private static final Settings ENDLESS =
      SHORT.with("set", "iterations=2e9").with("time-limit", "2m");

  private final Embedded venation = Embedded.start("--features", "core");
  private final Engine engine = venation.service(Engine.class);
  private final Plugins plugins = venation.service(Plugins.class);

  @AfterEach
  void stop() {
    venation.close();
  }

  /** Solves, and acts once when the optimizer has begun to report. */
  private Result solve(Settings settings, Runnable action) {
    AtomicBoolean done = new AtomicBoolean();
    Monitor monitor =
        new Monitor() {
          @Override
          public void progress(Progress progress) {
            boolean due = !progress.phase().contains("critical") && progress.iteration() > 3;
            if (due && done.compareAndSet(false, true)) {
              action.run();
            }
          }
        };
    Result result = engine.solve(Networks.seven(), Origin.NONE, settings, monitor);
    assertTrue(done.get(), "the run reported no progress");
    return result;
  }

  private void reachesTheOptimumWithBoth(Result swapped) {
    assertEquals(List.of("dense", "lanczos"), swapped.run().eigenBackends());
    Result proven =
        engine.solve(Networks.seven(), Origin.NONE, Settings.of("mu", "0.2"), Monitor.NONE);
    assertEquals(Status.OPTIMAL, proven.status());
    assertEquals(proven.evaluation().objective(), swapped.evaluation().objective(), 1e-3);
  }

  @Test
  void aSwapTakesEffectInMidRunAndChangesNothingElse() {
    Result undisturbed = solve(SHORT, () -> {});
    assertEquals(List.of("dense"), undisturbed.run().eigenBackends());
    Result swapped = solve(SHORT, () -> engine.useEigenBackend("lanczos"));
    reachesTheOptimumWithBoth(swapped);
    assertEquals(undisturbed.evaluation().objective(), swapped.evaluation().objective(), 1e-6);
  }

  @Test
  void stoppingABackendMovesTheRunToAnother() {
    reachesTheOptimumWithBoth(solve(SHORT, () -> plugins.stop("eigen-dense")));
  }

  @Test
  void withNoBackendLeftTheRunStopsWithItsBestDesign() {
    plugins.stop("eigen-lanczos");
    isStoppedWithADesign(solve(ENDLESS, () -> plugins.stop("eigen-dense")), "eigen-backend");
  }

  @Test
  void withItsOptimizerRemovedTheRunStopsWithItsBestDesign() {
    isStoppedWithADesign(
        solve(ENDLESS, () -> plugins.uninstall("optimizer-subgradient")), "subgradient");
  }

  private static void isStoppedWithADesign(Result result, String reason) {
    assertEquals(Status.STOPPED, result.status());
    Checks.mentions(result.message(), reason);
    assertTrue(Double.isFinite(result.evaluation().objective()));
  }
}
