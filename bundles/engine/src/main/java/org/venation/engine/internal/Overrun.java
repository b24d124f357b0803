package org.venation.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.venation.api.Contribution;
import org.venation.model.Network;

/**
 * Fails a run that a third party's code holds up after it should have ended. {@link Attempt} can
 * leave an optimizer behind, but binding the problem and judging the design call plugins too.
 */
final class Overrun {
  private static final long GRACE_MILLIS = 3000;

  private record Suspect(Kind kind, Contribution contribution) {
    boolean owns(StackTraceElement frame) {
      return frame.getClassName().startsWith(contribution.getClass().getPackageName() + ".");
    }
  }

  private final Run run;
  private final long graceNanos;
  private final List<Suspect> suspects = new ArrayList<>();
  private long lastClear = System.nanoTime();

  private Overrun(Run run, Network network) {
    this.run = run;
    graceNanos = TimeUnit.MILLISECONDS.toNanos(GRACE_MILLIS + network.edgeCount());
    suspect(Kind.FUNCTIONAL, run.services().functionals());
    suspect(Kind.OPTIMIZER, run.services().optimizers());
    suspect(Kind.EIGEN, run.services().eigenBackends());
    suspect(Kind.ANALYSIS, run.services().analyses());
  }

  /** Does a run's work, on a thread that can be left behind if a third party may take part. */
  static <T> T guard(Run run, Network network, Supplier<T> work) {
    Overrun overrun = new Overrun(run, network);
    return overrun.suspects.isEmpty() ? work.get() : Errand.await("run", work, overrun::watch);
  }

  private void suspect(Kind kind, List<? extends Contribution> installed) {
    for (Contribution contribution : installed) {
      Bundle bundle = FrameworkUtil.getBundle(contribution.getClass());
      if (bundle != null && !String.valueOf(bundle.getSymbolicName()).startsWith("org.venation.")) {
        suspects.add(new Suspect(kind, contribution));
      }
    }
  }

  private void watch(Thread worker) {
    Optional<String> reason = run.stopReason();
    Suspect culprit = reason.flatMap(overdue -> atWork(worker)).orElse(null);
    if (culprit == null) {
      lastClear = System.nanoTime();
    } else if (System.nanoTime() - lastClear > graceNanos) {
      throw culprit
          .kind()
          .fault(culprit.contribution(), "did not return after " + reason.orElseThrow());
    }
  }

  /** The innermost suspect that a thread is running. */
  private Optional<Suspect> atWork(Thread worker) {
    for (StackTraceElement frame : worker.getStackTrace()) {
      for (Suspect suspect : suspects) {
        if (suspect.owns(frame)) {
          return Optional.of(suspect);
        }
      }
    }
    return Optional.empty();
  }
}
