package org.venation.slurm.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.venation.api.Monitor;
import org.venation.api.Numbers;
import org.venation.api.Settings;
import org.venation.api.study.Batch;
import org.venation.model.InputException;
import org.venation.model.Note;
import org.venation.model.Place;

/**
 * One visit to the cluster. It submits each missing point that no queued task has, at most once,
 * and unless it detaches it watches until no task is left that could still bring a point.
 */
final class Submission {
  private static final long FIRST_PAUSE_MILLISECONDS = 300;
  private static final long LONGEST_PAUSE_MILLISECONDS = 30_000;

  /**
   * A shared file system may show a task's last point some time after the task has left the queue.
   */
  private static final int LOOKS_BEFORE_GIVING_UP = 3;

  /** So many queries in a row may fail while waiting, as when the controller restarts. */
  private static final int MOST_FAILURES = 10;

  private final Cluster cluster;
  private final Batch batch;
  private final Settings options;
  private final Monitor monitor;
  private final Path folder;
  private final List<Job> jobs = new ArrayList<>();
  private final Map<Integer, Path> logOfSubmitted = new HashMap<>();
  private long pause = FIRST_PAUSE_MILLISECONDS;

  Submission(Cluster cluster, Batch batch, Settings options, Monitor monitor) {
    this.cluster = cluster;
    this.batch = batch;
    this.options = options;
    this.monitor = monitor;
    folder = batch.folder().resolve(SlurmExecutor.ID);
  }

  void run() throws IOException {
    Files.createDirectories(folder);
    jobs.addAll(Job.recordedIn(folder));
    Set<Integer> queued = queuedPoints();
    if (!queued.isEmpty()) {
      note("Tasks from before are still in the queue, and are not submitted again.");
    }
    int idleLooks = 0;
    while (!monitor.cancelled()) {
      // The queue is read before the folder: a task that ends in between is then in one of them.
      List<Integer> missing = batch.missing();
      if (missing.isEmpty()) {
        return;
      }
      boolean submitted = submitUnclaimed(missing, queued);
      if (options.get(SlurmOptions.DETACH)) {
        break;
      }
      idleLooks = submitted || missing.stream().anyMatch(queued::contains) ? 0 : idleLooks + 1;
      if (idleLooks == LOOKS_BEFORE_GIVING_UP) {
        throw lost(missing);
      }
      queued = awaitQueue(queued);
    }
    if (!jobs.isEmpty()) {
      note(
          "The tasks go on, and the same command collects their results. To end them: scancel"
              + " --name "
              + jobs.stream().map(Job::name).collect(Collectors.joining("; scancel --name ")));
    }
  }

  /** The points of the tasks in the queue. Jobs that have left it are not asked for again. */
  private Set<Integer> queuedPoints() {
    Set<Cluster.Task> tasks =
        jobs.isEmpty() ? Set.of() : cluster.queued(jobs.stream().map(Job::name).toList());
    jobs.removeIf(job -> tasks.stream().noneMatch(task -> task.job().equals(job.name())));
    Set<Integer> points = new HashSet<>();
    for (Job job : jobs) {
      for (int index = 0; index < job.tasks().size(); index++) {
        if (tasks.contains(new Cluster.Task(job.name(), index))) {
          points.addAll(job.tasks().get(index));
        }
      }
    }
    return points;
  }

  /** Reads the queue after a pause, which grows so that a long wait does not burden the cluster. */
  private Set<Integer> awaitQueue(Set<Integer> known) {
    for (int failures = 0; sleep(); failures++) {
      try {
        return queuedPoints();
      } catch (InputException e) {
        if (failures == MOST_FAILURES && !monitor.cancelled()) {
          throw e;
        }
      }
    }
    return known;
  }

  private boolean sleep() {
    try {
      for (long slept = 0; slept < pause && !monitor.cancelled(); slept += 100) {
        Thread.sleep(100);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new InputException(Place.NOWHERE, "The wait was interrupted. The tasks go on.", e);
    }
    pause = Math.min(LONGEST_PAUSE_MILLISECONDS, pause + pause / 8);
    return !monitor.cancelled();
  }

  private boolean submitUnclaimed(List<Integer> missing, Set<Integer> queued) throws IOException {
    List<Integer> points =
        missing.stream()
            .filter(point -> !queued.contains(point) && !logOfSubmitted.containsKey(point))
            .toList();
    if (points.isEmpty() || monitor.cancelled()) {
      return false;
    }
    int limit = cluster.arrayLimit();
    if (limit == 0) {
      throw new InputException(
          "This cluster allows no job arrays. Run the sweep inside one job, without --executor.");
    }
    int each =
        Math.max(
            Math.min(points.size(), options.get(SlurmOptions.POINTS_PER_TASK)),
            (points.size() + limit - 1) / limit);
    Job job = Job.of(folder, points, each);
    List<String> arguments = SlurmOptions.arguments(options);
    arguments.addAll(job.arguments());
    job.write(batch.workerCommand(), SlurmOptions.threads(options));
    String id = cluster.submit(arguments);
    jobs.add(job);
    for (int place = 0; place < points.size(); place++) {
      logOfSubmitted.put(points.get(place), job.log(place / each));
    }
    note(
        "Submitted "
            + Numbers.count(points.size(), "point")
            + " as Slurm job "
            + id
            + ", in "
            + Numbers.count(job.tasks().size(), "task")
            + ".");
    return true;
  }

  private InputException lost(List<Integer> missing) {
    Path log = logOfSubmitted.getOrDefault(missing.get(0), folder);
    return new InputException(
        "The tasks ended without "
            + Numbers.count(missing.size(), "point")
            + ", as when one is cancelled or runs out of time or memory; "
            + (Files.exists(log)
                ? "see " + log
                : "one left no log in " + folder + ", which all nodes must share")
            + ". The finished points are kept, and the same command submits the rest again.");
  }

  private void note(String text) {
    monitor.note(new Note(Note.Severity.INFO, Place.NOWHERE, text));
  }
}
