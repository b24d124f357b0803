package org.venation.studies.internal;

import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Monitor;
import org.venation.api.Settings;
import org.venation.api.run.RunOptions;
import org.venation.api.study.Batch;
import org.venation.api.study.SweepExecutor;

/** Solves points side by side in this process. With fewer points than cores, each gets several. */
@Component
public final class LocalExecutor implements SweepExecutor {
  @Override
  public String id() {
    return "local";
  }

  @Override
  public String description() {
    return "Solves the points on the cores of this machine.";
  }

  @Override
  public void execute(Batch batch, Settings options, Monitor monitor) {
    solveAll(batch, batch.missing(), options, monitor);
  }

  static void solveAll(Batch batch, List<Integer> points, Settings options, Monitor monitor) {
    int threads =
        options.find(RunOptions.THREADS).orElse(Runtime.getRuntime().availableProcessors());
    int workers = Math.min(threads, points.size());
    Queue<Integer> queue = new ConcurrentLinkedQueue<>(points);
    AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
    Runnable work =
        () -> {
          try {
            Integer point;
            while (!monitor.cancelled()
                && failure.get() == null
                && (point = queue.poll()) != null) {
              batch.solve(point, threads / workers);
            }
          } catch (RuntimeException | Error e) {
            failure.compareAndSet(null, e);
          }
        };
    CompletableFuture.allOf(
            IntStream.range(0, workers)
                .mapToObj(
                    n ->
                        CompletableFuture.runAsync(
                            work, task -> new Thread(task, "sweep-" + n).start()))
                .toArray(CompletableFuture<?>[]::new))
        .join();
    if (failure.get() instanceof RuntimeException problem) {
      throw problem;
    } else if (failure.get() instanceof Error error) {
      throw error;
    }
  }
}
