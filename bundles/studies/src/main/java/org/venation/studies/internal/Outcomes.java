package org.venation.studies.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.venation.api.Numbers;
import org.venation.api.command.Terminal;
import org.venation.api.io.AtomicFile;
import org.venation.api.run.Status;
import org.venation.api.study.Point;
import org.venation.api.study.Study;
import org.venation.model.Note;
import org.venation.model.Place;

/** Tells the user of the command how its sweeps ended. */
final class Outcomes {
  private static final int BAD_INPUT = 2;
  private static final int MOST_LINES = 25;

  private final Terminal terminal;
  private final boolean json;
  private final JsonArray points = new JsonArray();
  private final StringBuilder index = new StringBuilder();
  private int exitCode;

  Outcomes(Terminal terminal, boolean json) {
    this.terminal = terminal;
    this.json = json;
  }

  void add(StudyFile.Entry sweep, Study study) {
    String tally = Report.tally(study.points());
    if (json) {
      study.points().forEach(point -> points.add(toJson(sweep.name(), point)));
    } else if (sweep.name().isEmpty()
        && study.points().size() <= MOST_LINES
        && study.isComplete()) {
      tell(table(study));
    }
    tell((sweep.name().isEmpty() ? "" : sweep.name() + ": ") + tally);
    if (Files.exists(study.report())) {
      tell("Wrote " + study.summary() + " and " + study.report());
    }
    index.append("<h2><a href=\"").append(Markup.escape(sweep.name())).append("/report.html\">");
    index.append(
        Markup.escape(
            sweep
                .settings()
                .find(SweepOptions.TITLE)
                .filter(given -> !given.isBlank())
                .orElse(sweep.name())));
    index.append("</a></h2>\n<p>").append(tally).append("</p>\n");
    reportFailures(study);
  }

  private void reportFailures(Study study) {
    List<Point> failed =
        study.points().stream().filter(point -> point.status().equals(Point.FAILED)).toList();
    if (failed.isEmpty()) {
      return;
    }
    boolean all = failed.size() == study.points().size();
    exitCode = all ? BAD_INPUT : exitCode;
    terminal.note(
        new Note(
            all ? Note.Severity.ERROR : Note.Severity.WARNING,
            Place.NOWHERE,
            (all ? "Every point" : Numbers.count(failed.size(), "point"))
                + " failed; --retry tries them again. The first: "
                + failed.get(0).message()));
  }

  private static String table(Study study) {
    List<String> labels = new ArrayList<>(List.of(String.join(", ", study.axes())));
    for (Point point : study.points()) {
      labels.add(
          study.axes().stream()
              .flatMap(axis -> point.values().asMap().getOrDefault(axis, List.of()).stream())
              .collect(Collectors.joining(", ")));
    }
    int width = labels.stream().mapToInt(String::length).max().orElse(0);
    labels.replaceAll(label -> label + " ".repeat(width - label.length()));
    StringBuilder table = new StringBuilder();
    table.append(line(labels.get(0), "status", "objective", "energy", "fiedler", "edges", "loops"));
    for (Point point : study.points()) {
      table.append(
          line(
              labels.get(point.index() + 1),
              point.status(),
              number(point, "objective"),
              number(point, "energy"),
              number(point, "fiedler"),
              number(point, "activeEdges"),
              number(point, "loops")));
    }
    return table.toString();
  }

  private static String line(String label, String status, String... numbers) {
    StringBuilder line = new StringBuilder(label).append("  ").append(status);
    line.append(" ".repeat(Math.max(0, 10 - status.length())));
    for (int column = 0; column < numbers.length; column++) {
      line.append(" ".repeat(Math.max(1, (column < 3 ? 14 : 8) - numbers[column].length())));
      line.append(numbers[column]);
    }
    return line.toString().stripTrailing() + System.lineSeparator();
  }

  private static String number(Point point, String column) {
    return Double.isNaN(point.figure(column)) ? "" : Numbers.rounded(point.figure(column), 7);
  }

  private static JsonObject toJson(String sweep, Point point) {
    JsonObject json = new JsonObject();
    if (!sweep.isEmpty()) {
      json.addProperty("sweep", sweep);
    }
    json.addProperty("point", point.index());
    JsonObject values = new JsonObject();
    point.values().asMap().forEach((key, texts) -> values.addProperty(key, texts.get(0)));
    json.add("values", values);
    json.addProperty("optimizer", point.optimizer());
    json.addProperty("status", point.status());
    json.addProperty("message", point.message());
    json.addProperty("file", point.file().toString());
    for (String column : SummaryTable.COLUMNS) {
      if (Double.isFinite(point.figure(column))) {
        json.addProperty(column, new BigDecimal(Numbers.exact(point.figure(column))));
      }
    }
    return json;
  }

  /** Writes the page that leads to the reports of a study's sweeps. */
  void writeIndex(String title, SweepFolder folder) {
    try {
      AtomicFile.write(folder.report(), Markup.page(title.isEmpty() ? "Study" : title, index));
    } catch (IOException e) {
      throw folder.trouble(e);
    }
    tell("Wrote " + folder.report() + ", which leads to them all");
  }

  /** Ends the output and gives the exit code. */
  int finish() {
    if (json) {
      JsonObject all = new JsonObject();
      all.addProperty("format", "venation-sweep");
      all.addProperty("version", 1);
      all.add("points", points);
      terminal.out().println(all);
    }
    if (terminal.cancelled()) {
      terminal
          .err()
          .println("Stopped: the finished points are kept, and the same command does the rest.");
      return Status.STOPPED.exitCode();
    }
    return exitCode;
  }

  private void tell(String text) {
    if (!json && !terminal.quiet()) {
      terminal.out().println(text);
    }
  }
}
