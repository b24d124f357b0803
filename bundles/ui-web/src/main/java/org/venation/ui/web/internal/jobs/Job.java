package org.venation.ui.web.internal.jobs;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.venation.api.Monitor;
import org.venation.api.Progress;
import org.venation.api.Settings;
import org.venation.model.Note;
import org.venation.ui.web.internal.http.Json;

/** One piece of long work, from its acceptance to its end. It is also the monitor of that work. */
public final class Job implements Monitor {
  private static final int MOST_NOTES = 100;

  /** Where a job stands. A run that was stopped and kept its best design is done. */
  public enum State {
    QUEUED,
    RUNNING,
    DONE,
    FAILED,
    CANCELLED
  }

  /**
   * What was asked for.
   *
   * @param preview whether someone is waiting for it and it leaves no file
   * @param study the path of a sweep's folder; else empty
   */
  public record Request(
      String kind, String network, Settings settings, boolean preview, String study) {}

  /** Does the work and says what came of it. */
  public interface Work {
    Json run(Job job) throws IOException;
  }

  private final long id;
  private final Request request;
  private final Trace trace = new Trace();
  private final List<Note> notes = new CopyOnWriteArrayList<>();
  private final CountDownLatch end = new CountDownLatch(1);
  private final AtomicReference<State> state = new AtomicReference<>(State.QUEUED);
  private volatile boolean cancelled;
  private volatile long startNanos;
  private volatile double seconds;
  private volatile @Nullable Progress progress;
  private volatile @Nullable Json outcome;

  Job(long id, Request request) {
    this.id = id;
    this.request = request;
  }

  void run(Work work, Function<Throwable, Json> describe) {
    startNanos = System.nanoTime();
    if (!state.compareAndSet(State.QUEUED, State.RUNNING)) {
      return;
    }
    State ending = State.FAILED;
    try {
      outcome = work.run(this);
      ending = State.DONE;
    } catch (CancellationException e) {
      ending = State.CANCELLED;
    } catch (IOException | RuntimeException | Error e) {
      outcome = describe.apply(e);
    } finally {
      seconds = seconds();
      state.set(ending);
      end.countDown();
    }
  }

  /** Asks the work to end. A job that has not started never will. */
  void cancel() {
    cancelled = true;
    if (state.compareAndSet(State.QUEUED, State.CANCELLED)) {
      end.countDown();
    }
  }

  /** Waits for the end, for a while at most, and says whether it came. */
  public boolean await(Duration time) throws InterruptedException {
    return end.await(time.toNanos(), TimeUnit.NANOSECONDS);
  }

  @Override
  public void progress(Progress step) {
    progress = step;
    sample(step.objective(), step.bound());
  }

  /** Adds a point to the chart, unless both values are unknown. */
  public void sample(double objective, double bound) {
    if (Double.isFinite(objective) || Double.isFinite(bound)) {
      trace.add(new Trace.Sample(seconds(), objective, bound));
    }
  }

  @Override
  public void note(Note note) {
    if (notes.size() < MOST_NOTES) {
      notes.add(note);
    }
  }

  @Override
  public boolean cancelled() {
    return cancelled;
  }

  public long id() {
    return id;
  }

  public Request request() {
    return request;
  }

  public State state() {
    return Objects.requireNonNull(state.get());
  }

  public boolean isOver() {
    return state() != State.QUEUED && state() != State.RUNNING;
  }

  /** For how long it has run. */
  public double seconds() {
    return state() == State.RUNNING ? (System.nanoTime() - startNanos) / 1e9 : seconds;
  }

  public Optional<Progress> latest() {
    return Optional.ofNullable(progress);
  }

  public Trace trace() {
    return trace;
  }

  public List<Note> notes() {
    return List.copyOf(notes);
  }

  /** What came of it, or why it failed. */
  public Optional<Json> outcome() {
    return Optional.ofNullable(outcome);
  }
}
