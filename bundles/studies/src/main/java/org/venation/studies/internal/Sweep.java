package org.venation.studies.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.venation.api.Monitor;
import org.venation.api.Numbers;
import org.venation.api.PluginException;
import org.venation.api.Progress;
import org.venation.api.Settings;
import org.venation.api.io.Document;
import org.venation.api.run.Origin;
import org.venation.api.run.Result;
import org.venation.api.run.RunOptions;
import org.venation.api.run.Status;
import org.venation.api.study.Batch;
import org.venation.api.study.Point;
import org.venation.model.InputException;
import org.venation.model.Note;
import org.venation.model.Place;

/**
 * A sweep under way: it knows which points are finished, and solves others on request. All points
 * use one network object, for which the engine finds the ordering once. The critical μ is found
 * once for the folder.
 */
final class Sweep implements Batch {
  private static final int MOST_NOTES = 10;

  /**
   * Results are kept for the gallery on networks of up to so many edges, and read again on others.
   */
  private static final int KEPT_EDGES = 20_000;

  private final Services services;
  private final PointFiles files;
  private final Grid grid;
  private final Origin origin;
  private final CriticalFile critical;
  private final Monitor monitor;
  private final Consumer<Point> listener;
  private final Settings analyses;
  private final Pace pace;
  private final Map<Integer, Row> rows = new ConcurrentHashMap<>();
  private final Map<Integer, Result> kept = new ConcurrentHashMap<>();
  private final Set<Integer> toKeep = ConcurrentHashMap.newKeySet();
  private final Set<String> notes = ConcurrentHashMap.newKeySet();
  private final ReadWriteLock memory = new ReentrantReadWriteLock(true);
  private volatile boolean broken;

  Sweep(
      Services services,
      PointFiles files,
      Manifest manifest,
      Monitor monitor,
      Consumer<Point> listener) {
    this.services = services;
    this.files = files;
    this.monitor = monitor;
    this.listener = listener;
    origin = manifest.origin();
    critical = new CriticalFile(files.folder().critical(), manifest.fingerprint());
    grid = files.grid();
    pace = new Pace(monitor, grid.size());
    analyses =
        !grid.common().has(RunOptions.ANALYSIS) && services.isQuick(Row.DAMAGE, files.network())
            ? Settings.of(RunOptions.ANALYSIS.key(), Row.DAMAGE)
            : Settings.NONE;
  }

  /** Asks that these points' results stay at hand for {@link #result}. */
  void keep(List<Integer> points) {
    if (files.network().edgeCount() <= KEPT_EDGES) {
      toKeep.addAll(points);
    }
  }

  /** Takes in the points of earlier runs, but for those that are to be tried again. */
  void resume(boolean retry) throws IOException {
    int damaged = 0;
    for (int point : onDisk()) {
      Optional<Row> row = monitor.cancelled() ? Optional.empty() : load(point);
      if (row.isEmpty()) {
        damaged++;
      } else if (retry && (row.get().is(Point.FAILED) || row.get().is(Status.STOPPED.id()))) {
        kept.remove(point);
        Files.delete(files.file(point));
      } else {
        finish(row.get());
      }
    }
    if (damaged > 0 && !monitor.cancelled()) {
      note(
          Note.Severity.WARNING,
          "Damaged, and to be solved again: " + Numbers.count(damaged, "point") + ".");
    }
    if (!rows.isEmpty()) {
      note(
          Note.Severity.INFO,
          "The folder already has "
              + rows.size()
              + " of "
              + Numbers.count(grid.size(), "point")
              + ".");
    }
    pace.start();
  }

  /** The unfinished points that have a file. */
  private List<Integer> onDisk() throws IOException {
    Set<Path> present = new HashSet<>(SweepFolder.list(files.folder().points(), "*.json"));
    return present.isEmpty()
        ? List.of()
        : unfinished().stream().filter(point -> present.contains(files.file(point))).toList();
  }

  private List<Integer> unfinished() {
    return IntStream.range(0, grid.size())
        .filter(point -> !rows.containsKey(point))
        .boxed()
        .toList();
  }

  /** The row of a point whose file is sound. */
  Optional<Row> load(int point) {
    Path file = files.file(point);
    return PointFiles.failureIn(file)
        .map(message -> Row.without(grid, point, file, Point.FAILED, message))
        .or(() -> files.read(point).map(result -> row(point, result)));
  }

  private Row row(int point, Result result) {
    if (toKeep.contains(point)) {
      kept.put(point, result);
    }
    return Row.of(grid, point, files.file(point), result);
  }

  private void finish(Row row) {
    if (rows.putIfAbsent(row.point().index(), row) == null) {
      listener.accept(row.point());
      pace.finishOne();
    }
  }

  @Override
  public Path folder() {
    return files.folder().root().toAbsolutePath();
  }

  @Override
  public List<Integer> missing() {
    try {
      for (int point : onDisk()) {
        if (!monitor.cancelled()) {
          load(point).ifPresent(this::finish);
        }
      }
    } catch (IOException e) {
      throw files.folder().trouble(e);
    }
    pace.beat();
    return unfinished();
  }

  @Override
  public void solve(int point, int threads) {
    if (isCancelled()) {
      return;
    }
    Result result;
    try {
      result = solveWithinMemory(point, threads);
    } catch (RuntimeException | OutOfMemoryError e) {
      String message =
          e instanceof InputException || e instanceof PluginException
              ? String.valueOf(e.getMessage())
              : e.toString();
      store(
          () -> {
            files.writeFailure(point, message);
            return Row.without(grid, point, files.file(point), Point.FAILED, message);
          });
      return;
    }
    store(
        () -> {
          files.write(point, result);
          return row(point, result);
        });
  }

  /**
   * Writes a point, unless a cancellation may have cut it short. A failure ends the other points.
   */
  private void store(Supplier<Row> writing) {
    try {
      if (!isCancelled()) {
        finish(writing.get());
      }
    } catch (RuntimeException e) {
      broken = true;
      throw e;
    }
  }

  /** A point that runs out of memory beside others gets a second try alone. */
  private Result solveWithinMemory(int point, int threads) {
    try {
      return solveUnder(memory.readLock(), point, threads);
    } catch (RuntimeException | OutOfMemoryError e) {
      if (Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
          .limit(20)
          .noneMatch(OutOfMemoryError.class::isInstance)) {
        throw e;
      }
      return solveUnder(memory.writeLock(), point, threads);
    }
  }

  private Result solveUnder(Lock lock, int point, int threads) {
    Settings settings =
        grid.settings(point)
            .with(analyses)
            .with(RunOptions.THREADS.key(), Integer.toString(threads));
    lock.lock();
    try {
      return services
          .engine()
          .solve(files.network(), origin, settings, new PointMonitor(point), critical);
    } finally {
      lock.unlock();
    }
  }

  private boolean isCancelled() {
    return broken || monitor.cancelled();
  }

  private void note(Note.Severity severity, String text) {
    monitor.note(new Note(severity, Place.NOWHERE, text));
  }

  /** Passes on a point's warnings, each once, and only a few in all. */
  private final class PointMonitor implements Monitor {
    private final int point;

    PointMonitor(int point) {
      this.point = point;
    }

    @Override
    public void progress(Progress progress) {
      pace.beat();
    }

    @Override
    public void note(Note note) {
      if (note.severity() != Note.Severity.INFO
          && !isCancelled()
          && notes.size() < MOST_NOTES
          && notes.add(note.text())) {
        Sweep.this.note(note.severity(), "At " + grid.label(point) + ": " + note.message());
      }
    }

    @Override
    public boolean cancelled() {
      return isCancelled();
    }
  }

  @Override
  public List<String> workerCommand() {
    List<String> command = new ArrayList<>(services.launchCommand());
    services.files().write(Document.of(files.network()), files.folder().network(), Settings.NONE);
    command.addAll(List.of(TaskCommand.ID, folder().toString()));
    return command;
  }

  /** Every point's row, the pending ones included. */
  List<Row> rows() {
    return IntStream.range(0, grid.size())
        .mapToObj(
            point ->
                Objects.requireNonNullElseGet(
                    rows.get(point),
                    () -> Row.without(grid, point, files.file(point), Point.PENDING, "")))
        .toList();
  }

  /** The result of a finished point that has one. */
  Optional<Result> result(int point) {
    return rows.containsKey(point)
        ? Optional.ofNullable(kept.get(point)).or(() -> files.read(point))
        : Optional.empty();
  }
}
