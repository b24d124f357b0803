package org.venation.ui.cli.internal;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.venation.api.Monitor;
import org.venation.api.Numbers;
import org.venation.api.Progress;
import org.venation.api.command.Terminal;
import org.venation.api.run.Result;
import org.venation.model.InputException;
import org.venation.model.Note;
import org.venation.model.Place;

/** The terminal of one command: UTF-8 streams, notes, and a line of progress that is redrawn. */
final class Console implements Terminal {
  private static final long FIRST_DRAW_NANOSECONDS = 400_000_000;
  private static final long REDRAW_NANOSECONDS = 100_000_000;
  private static final int WIDTH = 79;

  private final OutputStream rawErr;
  private final Clearing outBytes;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean live;
  private final boolean quiet;
  private final Monitor watcher;
  private final long started = System.nanoTime();
  private volatile long nextDraw = started + FIRST_DRAW_NANOSECONDS;
  private int drawnWidth;
  private boolean finished;

  /** A stream that wipes the progress line before it writes. */
  private final class Clearing extends FilterOutputStream {
    volatile @Nullable IOException failure;

    Clearing(OutputStream stream) {
      super(stream);
    }

    @Override
    public void write(int value) throws IOException {
      write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      synchronized (Console.this) {
        draw("");
        try {
          this.out.write(bytes, offset, length);
        } catch (IOException e) {
          failure = e;
          throw e;
        }
      }
    }

    @Override
    public void close() throws IOException {
      flush();
    }
  }

  Console(OutputStream out, OutputStream err, boolean live, boolean quiet, Monitor watcher) {
    rawErr = err;
    outBytes = new Clearing(out);
    this.out = new PrintWriter(new OutputStreamWriter(outBytes, StandardCharsets.UTF_8), true);
    this.err =
        new PrintWriter(new OutputStreamWriter(new Clearing(err), StandardCharsets.UTF_8), true);
    this.live = live;
    this.quiet = quiet;
    this.watcher = watcher;
  }

  @Override
  public PrintWriter out() {
    return out;
  }

  @Override
  public OutputStream outBytes() {
    out.flush();
    return outBytes;
  }

  @Override
  public PrintWriter err() {
    return err;
  }

  @Override
  public boolean quiet() {
    return quiet;
  }

  @Override
  public boolean cancelled() {
    return watcher.cancelled();
  }

  @Override
  public void note(Note note) {
    watcher.note(note);
    if (!quiet || note.severity() == Note.Severity.ERROR) {
      String label =
          switch (note.severity()) {
            case INFO -> "Note: ";
            case WARNING -> "Warning: ";
            case ERROR -> "Error: ";
          };
      err.println(label + Summary.printable(note.message()));
    }
  }

  @Override
  public void progress(Progress progress) {
    watcher.progress(progress);
    long now = System.nanoTime();
    if (live && !quiet && now - nextDraw >= 0) {
      nextDraw = now + REDRAW_NANOSECONDS;
      String line = (cancelled() ? "stopping; " : "") + describe(progress, (now - started) / 1e9);
      draw(line.substring(0, Math.min(line.length(), WIDTH)));
    }
  }

  /** Wipes the progress and flushes. A reader that left early is no failure, but a full disk is. */
  void finish() {
    synchronized (this) {
      draw("");
      finished = true;
    }
    out.flush();
    err.flush();
    IOException failure = outBytes.failure;
    if (failure != null
        && !String.valueOf(failure.getMessage()).toLowerCase(Locale.ROOT).contains("pipe")) {
      throw new InputException(
          Place.NOWHERE, "Standard output can't be written: " + failure.getMessage(), failure);
    }
  }

  static String describe(Progress progress, double seconds) {
    StringBuilder line = new StringBuilder(clock(seconds) + "  " + progress.phase());
    if (progress.iteration() > 0) {
      line.append(String.format(Locale.ROOT, " %,d", progress.iteration()));
    }
    if (Double.isFinite(progress.fraction())) {
      line.append("  ").append((int) (100 * progress.fraction())).append('%');
    }
    if (Double.isFinite(progress.objective())) {
      line.append("  objective ").append(Numbers.rounded(progress.objective(), 8));
      double gap = Result.gap(progress.objective(), progress.bound());
      if (Double.isFinite(gap)) {
        line.append("  gap ").append(Numbers.rounded(Math.abs(gap), 2));
      }
    }
    return line.toString();
  }

  private static String clock(double seconds) {
    return String.format(Locale.ROOT, "%d:%02d", (long) seconds / 60, (long) seconds % 60);
  }

  /** Overwrites the progress line, by means that every terminal has. */
  private synchronized void draw(String line) {
    if (finished || (line.isEmpty() && drawnWidth == 0)) {
      return;
    }
    String padding = " ".repeat(Math.max(0, drawnWidth - line.length()));
    drawnWidth = line.length();
    try {
      rawErr.write(("\r" + line + padding + "\r").getBytes(StandardCharsets.UTF_8));
      rawErr.flush();
    } catch (IOException e) {
      finished = true;
    }
  }
}
