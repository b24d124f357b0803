package org.venation.studies.internal;

import org.venation.api.Monitor;
import org.venation.api.Numbers;
import org.venation.api.Progress;
import org.venation.model.Note;
import org.venation.model.Place;

/** Reports how far a sweep has come and how long it will still take. */
final class Pace {
  /** A log gets no line of progress, so it gets a note this often. */
  private static final long NOTE_NANOSECONDS = 60_000_000_000L;

  private static final long BEAT_NANOSECONDS = 200_000_000;

  private final Monitor monitor;
  private final int total;
  private int finished;
  private int finishedBefore;
  private long started = System.nanoTime();
  private long lastFinish = started;
  private long lastNote = started;
  private volatile long lastReport = started;

  Pace(Monitor monitor, int total) {
    this.monitor = monitor;
    this.total = total;
  }

  /** Starts the clock, so that points from earlier runs don't count as quick ones. */
  synchronized void start() {
    finishedBefore = finished;
    started = System.nanoTime();
    report();
  }

  synchronized void finishOne() {
    finished++;
    lastFinish = System.nanoTime();
    report();
  }

  /** Keeps the display alive during a long point. It is cheap to call often. */
  void beat() {
    if (System.nanoTime() - lastReport > BEAT_NANOSECONDS) {
      report();
    }
  }

  private synchronized void report() {
    long now = System.nanoTime();
    lastReport = now;
    String left = "";
    if (finished > finishedBefore && finished < total) {
      double each = (lastFinish - started) / 1e9 / (finished - finishedBefore);
      double since = Math.min(each, (now - lastFinish) / 1e9);
      left = ", about " + time(each * (total - finished) - since) + " left";
    }
    String points = Numbers.count(total, "point");
    monitor.progress(
        new Progress(
            points + left + (finished > 0 ? ", finished" : ""),
            finished,
            Double.NaN,
            Double.NaN,
            (double) finished / total));
    if (now - lastNote > NOTE_NANOSECONDS) {
      lastNote = now;
      monitor.note(
          new Note(
              Note.Severity.INFO,
              Place.NOWHERE,
              finished + " of " + points + " done" + left + "."));
    }
  }

  static String time(double seconds) {
    if (seconds < 90) {
      return Math.max(1, Math.round(seconds)) + " s";
    }
    return seconds < 5400
        ? Math.round(seconds / 60) + " min"
        : Numbers.rounded(seconds / 3600, 2) + " h";
  }
}
