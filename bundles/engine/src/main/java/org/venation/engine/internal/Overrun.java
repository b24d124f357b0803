package org.venation.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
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
  private static final long POLL_MILLIS = 100;
  private static final long GRACE_MILLIS = 3000;

  private record Suspect(Kind kind, Contribution contribution) {
    boolean owns(StackTraceElement frame) {
      return frame.getClassName().startsWith(contribution.getClass().getPackageName() + ".");
    }
  }

  private final Run run;
  private final long graceNanos;
  private final List<Suspect> suspects = new ArrayList<>();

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
    return overrun.suspects.isEmpty() ? work.get() : overrun.watch(work);
  }

  private void suspect(Kind kind, List<? extends Contribution> installed) {
    for (Contribution contribution : installed) {
      Bundle bundle = FrameworkUtil.getBundle(contribution.getClass());
      if (bundle != null && !String.valueOf(bundle.getSymbolicName()).startsWith("org.venation.")) {
        suspects.add(new Suspect(kind, contribution));
      }
    }
  }

  private <T> T watch(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread worker = new Thread(task, "venation-run");
    worker.setDaemon(true);
    worker.start();
    try {
      return await(task, worker);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw (RuntimeException) Objects.requireNonNull(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      task.cancel(true);
    }
  }

  private <T> T await(FutureTask<T> task, Thread worker)
      throws ExecutionException, InterruptedException {
    long lastClear = System.nanoTime();
    while (true) {
      try {
        return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (TimeoutException e) {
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
