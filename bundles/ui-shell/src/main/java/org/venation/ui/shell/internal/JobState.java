package org.venation.ui.shell.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.felix.service.command.Job;
import org.jspecify.annotations.Nullable;
import org.venation.api.Monitor;
import org.venation.api.Numbers;
import org.venation.api.Progress;

/** What the shell knows of one of Gogo's jobs, as the monitor of the commands in it. */
final class JobState implements Monitor {
  private final Job job;
  private final Monitor shell;
  private final int number;
  private final CompletableFuture<Integer> ended = new CompletableFuture<>();
  private final AtomicInteger failure = new AtomicInteger();
  private volatile boolean cancelled;
  private volatile boolean commandEnded;
  private volatile @Nullable Progress latest;

  /** Takes the number that users know a background job by; 0 for one in the foreground. */
  JobState(Job job, int number, Monitor shell) {
    this.job = job;
    this.number = number;
    this.shell = shell;
  }

  @Override
  public void progress(Progress progress) {
    latest = progress;
  }

  @Override
  public boolean cancelled() {
    return cancelled || shell.cancelled();
  }

  void cancel() {
    cancelled = true;
  }

  boolean isInBackground() {
    return number > 0;
  }

  boolean hasCommandEnded() {
    return commandEnded;
  }

  /** Notes an exit code. The first that is not 0 becomes the job's. */
  void commandEnded(int exitCode) {
    commandEnded = true;
    failure.compareAndSet(0, exitCode);
  }

  int exitCode() {
    return failure.get();
  }

  void end() {
    ended.complete(exitCode());
  }

  /** Waits for the end, or until the one who waits is cancelled; whether the job has ended. */
  boolean await(Monitor waiter) {
    while (!ended.isDone() && !waiter.cancelled()) {
      ended.copy().completeOnTimeout(0, 50, TimeUnit.MILLISECONDS).join();
    }
    return ended.isDone();
  }

  /** The job in a line, as running or as ended. */
  String describe(boolean running) {
    Progress progress = latest;
    String state = exitCode() == 0 ? "done" : "exit " + exitCode();
    String line =
        "[" + number + "] " + (running ? "running" : state) + "  " + Escapes.remove(job.command());
    if (!running || progress == null) {
      return line;
    }
    String objective =
        Double.isFinite(progress.objective())
            ? ", objective " + Numbers.rounded(progress.objective(), 8)
            : "";
    return line + "  (" + progress.phase() + " " + progress.iteration() + objective + ")";
  }

  String describe() {
    return describe(!ended.isDone());
  }
}
