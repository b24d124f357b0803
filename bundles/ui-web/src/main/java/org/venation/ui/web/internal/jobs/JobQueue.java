package org.venation.ui.web.internal.jobs;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import org.venation.ui.web.internal.http.HttpError;
import org.venation.ui.web.internal.http.Json;

/**
 * Runs jobs in the order of their arrival. A job is either refused at once or kept until it has
 * ended. Previews have workers of their own, so that the slider answers while long runs go on.
 */
public final class JobQueue implements AutoCloseable {
  static final int WORKERS = 2;
  static final int WAITING_RUNS = 64;
  static final int WAITING_PREVIEWS = 8;
  static final int ENDED_KEPT = 500;
  private static final Duration GRACE = Duration.ofSeconds(10);

  private final ThreadPoolExecutor runs = lane(WAITING_RUNS);
  private final ThreadPoolExecutor previews = lane(WAITING_PREVIEWS);
  private final Map<Long, Job> jobs = new LinkedHashMap<>();
  private final Function<Throwable, Json> describe;
  private long lastId;

  private record Task(Job job, Job.Work work, Function<Throwable, Json> describe)
      implements Runnable {
    @Override
    public void run() {
      job.run(work, describe);
    }
  }

  /** Takes the function that says why a job failed. */
  public JobQueue(Function<Throwable, Json> describe) {
    this.describe = describe;
  }

  private static ThreadPoolExecutor lane(int waiting) {
    return new ThreadPoolExecutor(
        WORKERS,
        WORKERS,
        0,
        TimeUnit.SECONDS,
        new ArrayBlockingQueue<>(waiting),
        task -> {
          Thread worker = new Thread(task, "venation-web-job");
          worker.setDaemon(true);
          return worker;
        });
  }

  public synchronized Job submit(Job.Request request, Job.Work work) {
    Job job = new Job(lastId + 1, request);
    try {
      laneOf(job).execute(new Task(job, work, describe));
    } catch (RejectedExecutionException e) {
      throw new HttpError(
          HttpError.BUSY, "The job queue is full. Wait for a job to end, or stop one.");
    }
    jobs.put(++lastId, job);
    // Previews are counted apart, so that a drag of the slider pushes out no run.
    List<Job> ended =
        jobs.values().stream()
            .filter(other -> other.isOver() && other.request().preview() == request.preview())
            .toList();
    ended.subList(0, Math.max(0, ended.size() - ENDED_KEPT)).forEach(old -> jobs.remove(old.id()));
    return job;
  }

  private ThreadPoolExecutor laneOf(Job job) {
    return job.request().preview() ? previews : runs;
  }

  public synchronized Optional<Job> find(long id) {
    return Optional.ofNullable(jobs.get(id));
  }

  /** The jobs, oldest first. */
  public synchronized List<Job> all() {
    return List.copyOf(jobs.values());
  }

  /** Stops a job. One that was waiting frees its place at once. */
  public void stop(Job job) {
    job.cancel();
    laneOf(job).getQueue().removeIf(task -> ((Task) task).job == job);
  }

  public synchronized void forgetEnded() {
    jobs.values().removeIf(Job::isOver);
  }

  /** Stops every job, and gives those under way the time to save their best designs. */
  @Override
  public void close() {
    runs.shutdown();
    previews.shutdown();
    all().forEach(Job::cancel);
    try {
      runs.awaitTermination(GRACE.toSeconds(), TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
