package org.venation.studies.internal;

import static org.venation.studies.internal.Markup.escape;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.venation.api.Numbers;
import org.venation.api.Settings;
import org.venation.api.io.AtomicFile;
import org.venation.api.run.Origin;
import org.venation.api.study.Point;
import org.venation.model.Network;

/** report.html: the gallery, the charts and the table, in one file that needs no other. */
final class Report {
  private static final int MOST_TABLE_ROWS = 500;

  private record Column(String heading, String key, int digits) {}

  private static final List<Column> COLUMNS =
      List.of(
          new Column("Objective F", "objective", 7),
          new Column("Energy E", "energy", 6),
          new Column("Fiedler λ₂", "fiedler", 5),
          new Column("Multiplicity", "multiplicity", 9),
          new Column("Edges", "activeEdges", 9),
          new Column("Loops", "loops", 9),
          new Column("Gap", "gap", 2));

  private final Network network;
  private final Grid grid;
  private final SweepFolder folder;
  private final List<Row> rows;
  private final String title;
  private final StringBuilder html = new StringBuilder();
  private final Map<String, byte[]> chartFiles = new LinkedHashMap<>();

  Report(PointFiles files, Origin origin, List<Row> rows, Settings settings) {
    this.rows = rows;
    network = files.network();
    grid = files.grid();
    folder = files.folder();
    String name = network.name().isEmpty() ? origin.name() : network.name();
    title =
        settings
            .find(SweepOptions.TITLE)
            .filter(given -> !given.isBlank())
            .orElse(name.isEmpty() ? "Sweep" : "Sweep of " + name);
  }

  /** Writes the page and its images, and returns the files of the charts. */
  List<Path> write(Gallery gallery) throws IOException {
    introduce();
    section("Networks", gallery.remark(), "tiles", gallery.html());
    Charts charts = new Charts(network, grid, rows);
    section(
        "Along the sweep",
        "E is the energy of pumping and upkeep. F is what was minimised: E less any reward for the"
            + " Fiedler number λ₂, which measures how well the network holds together.",
        "tiles panels",
        render(charts.panels()));
    section(
        "What robustness costs",
        "The loss of one edge either cuts supply off or forces a detour, which raises the pumping"
            + " energy. The rise counts only edges that have a detour, so it jumps when one gets"
            + " its first, thin one."
            + (rows.stream().anyMatch(row -> !Double.isNaN(row.figure("bridges")))
                ? ""
                : " That damage was not computed; --analysis damage asks for it."),
        "tiles",
        render(charts.tradeOffs()));
    table();
    SweepFolder.replaceImages(folder.charts(), chartFiles);
    SweepFolder.replaceImages(folder.figures(), gallery.images());
    AtomicFile.write(folder.report(), Markup.page(title, html));
    return chartFiles.keySet().stream().map(folder.charts()::resolve).toList();
  }

  private void introduce() {
    paragraph(
        Numbers.count(network.nodeCount(), "node")
            + " and "
            + Numbers.count(network.edgeCount(), "candidate edge")
            + ". "
            + tally(rows.stream().map(Row::point).toList()));
    String varied =
        grid.axes().stream()
            .map(axis -> axis.symbol() + " = " + abridge(axis.values()))
            .collect(Collectors.joining("; "));
    String fixed =
        grid.common().asMap().entrySet().stream()
            .flatMap(entry -> entry.getValue().stream().map(value -> entry.getKey() + " " + value))
            .collect(Collectors.joining(", "));
    paragraph((varied.isEmpty() ? "" : "Varied: " + varied + ". ") + "Fixed: " + fixed + ".");
    if (rows.stream().anyMatch(row -> row.is(Point.PENDING))) {
      html.append(
          "<p class=\"notice\">This sweep is not complete. The same command finishes it.</p>\n");
    }
  }

  private static String abridge(List<String> values) {
    return values.size() <= 8
        ? String.join(", ", values)
        : String.join(", ", values.subList(0, 3)) + ", …, " + values.get(values.size() - 1);
  }

  /** How many points ended how, as in "21 points: 20 optimal, 1 unbounded." */
  static String tally(List<Point> points) {
    Map<String, Integer> counts = new LinkedHashMap<>();
    points.forEach(point -> counts.merge(point.status(), 1, Integer::sum));
    return Numbers.count(points.size(), "point")
        + counts.entrySet().stream()
            .map(entry -> entry.getValue() + " " + entry.getKey())
            .collect(Collectors.joining(", ", ": ", "."));
  }

  private Stream<String> render(List<Chart> charts) {
    List<String> tiles = new ArrayList<>();
    for (Chart chart : charts) {
      String svg = chart.svg();
      chartFiles.put(chart.fileName(), svg.getBytes(StandardCharsets.UTF_8));
      tiles.add(svg + "<figcaption>charts/" + chart.fileName() + "</figcaption>");
    }
    return tiles.stream();
  }

  private void section(String heading, String remark, String style, Stream<String> tiles) {
    String figures =
        tiles.map(tile -> "<figure>" + tile + "</figure>\n").collect(Collectors.joining());
    if (!figures.isEmpty() || !remark.isEmpty()) {
      html.append("<h2>").append(heading).append("</h2>\n");
      paragraph(remark);
      html.append("<div class=\"").append(style).append("\">\n").append(figures).append("</div>\n");
    }
  }

  private void paragraph(String text) {
    html.append("<p>").append(escape(text)).append("</p>\n");
  }

  private void table() {
    html.append("<h2>Points</h2>\n");
    paragraph(
        "The gap is how far from optimal a design can be at most. summary.csv has every column"
            + (rows.size() > MOST_TABLE_ROWS
                ? " and every point; here are " + MOST_TABLE_ROWS + "."
                : "."));
    html.append("<div class=\"scroll\"><table>\n<tr>");
    grid.axes().forEach(axis -> cell("th", axis.symbol()));
    cell("th", "Status");
    COLUMNS.forEach(column -> cell("th", column.heading()));
    cell("th", "Optimizer");
    html.append("</tr>\n");
    grid.spread(MOST_TABLE_ROWS).forEach(point -> tableRow(rows.get(point).point()));
    html.append("</table></div>\n");
  }

  private void tableRow(Point point) {
    html.append("<tr class=\"").append(point.status()).append("\">");
    grid.axes().forEach(axis -> cell("td", point.values().text(axis.option()).orElseThrow()));
    cell("td", point.status());
    if (Double.isNaN(point.figure("objective"))) {
      html.append("<td class=\"why\" colspan=\"").append(COLUMNS.size() + 1).append("\">");
      html.append(escape(point.message())).append("</td>");
    } else {
      for (Column column : COLUMNS) {
        double value = point.figure(column.key());
        cell("td", Double.isNaN(value) ? "" : Numbers.rounded(value, column.digits()));
      }
      cell("td", point.optimizer());
    }
    html.append("</tr>\n");
  }

  private void cell(String tag, String text) {
    html.append('<')
        .append(tag)
        .append('>')
        .append(escape(text))
        .append("</")
        .append(tag)
        .append('>');
  }
}
