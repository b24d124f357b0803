package org.venation.ui.shell.internal;

import java.io.EOFException;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.FileSystemException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.felix.service.command.Job;
import org.apache.felix.service.command.JobListener;
import org.apache.felix.service.command.Result;
import org.venation.api.Monitor;
import org.venation.api.command.Terminal;
import org.venation.api.run.Status;
import org.venation.model.InputException;

/**
 * Follows Gogo's jobs. Gogo would end one by interrupting its threads, which loses the design, so
 * each gets a flag that its commands see as a cancellation.
 */
final class Jobs implements JobListener {
  private final Terminal terminal;
  private final PrintStream err;
  private final Map<Job, JobState> running = new ConcurrentHashMap<>();
  private final Map<Integer, JobState> background = new ConcurrentSkipListMap<>();

  /** The background jobs whose exit code nobody has taken on yet. */
  private final Set<JobState> unclaimed = ConcurrentHashMap.newKeySet();

  /** The foreground jobs of the statement under way. */
  private final List<JobState> statement = new CopyOnWriteArrayList<>();

  Jobs(Terminal terminal, PrintStream err) {
    this.terminal = terminal;
    this.err = err;
  }

  @Override
  public void jobChanged(Job job, Job.Status previous, Job.Status now) {
    if (job.parent() == null && previous == Job.Status.Created) {
      started(job, now == Job.Status.Background);
    } else if (job.parent() == null && now == Job.Status.Done) {
      ended(job);
    }
  }

  private void started(Job job, boolean inBackground) {
    JobState state = new JobState(job, inBackground ? background.size() + 1 : 0, terminal);
    running.put(job, state);
    if (inBackground) {
      background.put(background.size() + 1, state);
      unclaimed.add(state);
      announce(state.describe());
    } else {
      statement.add(state);
    }
  }

  private void ended(Job job) {
    JobState state = Objects.requireNonNull(running.remove(job));
    Result result = job.result();
    state.commandEnded(result.exception() == null ? result.error() : exitCode(result.exception()));
    if (state.isInBackground()) {
      if (result.exception() != null) {
        report(result.exception());
      }
      announce(state.describe(false));
    }
    state.end();
  }

  private void announce(String line) {
    if (!terminal.quiet()) {
      err.println(line);
    }
  }

  /** The job that the calling command belongs to. */
  JobState current() {
    Job job = Job.Utils.current();
    while (job.parent() != null) {
      job = job.parent();
    }
    // Only a job that a finished one had sent to the background is not known.
    return running.getOrDefault(job, new JobState(job, 0, terminal));
  }

  /**
   * The exit code of the statement that has just run: that of its first failure.
   *
   * @param forgiving whether only its last command counts, as after {@code ||}
   */
  int endOfStatement(boolean forgiving) {
    int exitCode = 0;
    for (JobState job : statement) {
      job.await(Monitor.NONE);
      exitCode = forgiving || exitCode == 0 ? job.exitCode() : exitCode;
    }
    statement.clear();
    return exitCode;
  }

  void cancelForeground() {
    statement.forEach(JobState::cancel);
  }

  int list(PrintStream out) {
    background.values().forEach(job -> out.println(job.describe()));
    return 0;
  }

  /** The command {@code wait}. */
  int await(List<String> numbers) {
    return await(chosen(numbers), current());
  }

  /** The command {@code cancel}. Being stopped on request is no failure of a script. */
  int cancel(List<String> numbers) {
    List<JobState> jobs = chosen(numbers);
    jobs.forEach(JobState::cancel);
    int exitCode = await(jobs, current());
    return exitCode == Status.STOPPED.exitCode() ? 0 : exitCode;
  }

  /** Lets the remaining jobs end, and returns the first failure among them. */
  int drain(boolean cancel) {
    List<JobState> jobs = chosen(List.of());
    if (cancel) {
      jobs.forEach(JobState::cancel);
    }
    return await(jobs, Monitor.NONE);
  }

  private int await(List<JobState> jobs, Monitor waiter) {
    int exitCode = 0;
    for (JobState job : jobs) {
      if (job != waiter) {
        if (!job.await(waiter)) {
          return Status.STOPPED.exitCode();
        }
        unclaimed.remove(job);
        exitCode = exitCode == 0 ? job.exitCode() : exitCode;
      }
    }
    return exitCode;
  }

  private List<JobState> chosen(List<String> numbers) {
    if (numbers.isEmpty()) {
      return background.values().stream().filter(unclaimed::contains).toList();
    }
    List<JobState> jobs = new ArrayList<>();
    for (String number : numbers) {
      JobState job =
          number.matches("%?\\d{1,9}")
              ? background.get(Integer.valueOf(number.replace("%", "")))
              : null;
      if (job == null) {
        throw new InputException("There is no background run " + number + ". 'jobs' lists them.");
      }
      jobs.add(job);
    }
    return jobs;
  }

  /** The exit code for what Gogo or a command of the shell threw. */
  static int exitCode(Exception failure) {
    if (failure instanceof CancellationException) {
      return Status.STOPPED.exitCode();
    }
    boolean usersFault =
        failure instanceof InputException
            || failure instanceof IllegalArgumentException
            || failure instanceof IOException;
    return usersFault ? 2 : 1;
  }

  /** Shows what was thrown, unless it only unwound a cancelled job. */
  void report(Exception failure) {
    if (!(failure instanceof CancellationException)) {
      err.println("Error: " + explain(failure));
    }
  }

  private static String explain(Exception failure) {
    if (failure instanceof EOFException) {
      return "The input ends inside a quote or a bracket.";
    }
    boolean plain = failure.getMessage() != null && !(failure instanceof FileSystemException);
    return plain ? String.valueOf(failure.getMessage()) : failure.toString();
  }
}
