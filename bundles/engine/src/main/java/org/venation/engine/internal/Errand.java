package org.venation.engine.internal;

import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Work that can't be asked to stop, done on a daemon thread so that it can be left behind. */
final class Errand {
  private static final long POLL_MILLIS = 100;

  private Errand() {}

  /**
   * Waits for the work, and passes on its answer or its failure.
   *
   * @param watch is shown the working thread every so often, and throws to give up on it
   */
  static <T> T await(String name, Supplier<T> work, Consumer<Thread> watch) {
    FutureTask<T> task = new FutureTask<>(work::get);
    Thread worker = new Thread(task, "venation-" + name);
    worker.setDaemon(true);
    worker.start();
    try {
      while (true) {
        try {
          return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
        } catch (TimeoutException e) {
          watch.accept(worker);
        }
      }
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
}
