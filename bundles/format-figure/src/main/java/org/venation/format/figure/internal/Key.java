package org.venation.format.figure.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.venation.api.Numbers;
import org.venation.api.figure.Drawing;
import org.venation.api.figure.Drawing.Mark;
import org.venation.api.figure.Legend;
import org.venation.format.figure.internal.Canvas.Anchor;

/** What stands under the network: samples of lines and marks, the colour scale and the caption. */
final class Key {
  private static final double SIZE = 8;
  private static final double ROW = 14;
  private static final double LEADING = 11;
  private static final double LEFT = Draughtsman.MARGIN;

  /** Paints a symbol that starts at x and is centred on y. */
  private interface Symbol {
    void paint(Canvas canvas, double x, double y) throws IOException;
  }

  private record Entry(Symbol symbol, double breadth, String label, double x, int row) {}

  private final Legend legend;
  private final double room;
  private final List<Entry> entries = new ArrayList<>();
  private final List<String> scaleTitle;
  private final List<String> caption;
  private double cursor;
  private int rows = 1;

  Key(Drawing drawing, boolean inMetres, double pageWidth) {
    legend = drawing.legend();
    room = pageWidth - 2 * LEFT;
    legend.lines().forEach(this::addLine);
    for (Mark mark : Mark.values()) {
      if (IntStream.range(0, drawing.marks().size())
          .anyMatch(node -> drawing.markRadii()[node] > 0 && drawing.marks().get(node) == mark)) {
        addMark(mark);
      }
    }
    if (inMetres) {
      addScaleBar(drawing.scale());
    }
    scaleTitle = Texts.wrap(legend.colorTitle(), SIZE, room);
    caption =
        legend.caption().stream()
            .flatMap(line -> Texts.wrap(Texts.printable(line, 200), SIZE, room).stream())
            .toList();
  }

  private void addLine(Legend.Line line) {
    double inset = line.width() / 2;
    add(
        (canvas, x, y) ->
            canvas.line(new double[] {x + inset, y, x + 18 - inset, y}, line.width(), line.color()),
        18,
        line.label());
  }

  private void addMark(Mark mark) {
    int color = Draughtsman.markColor(mark, legend.colors().isEmpty());
    double radius = mark == Mark.SOURCE ? 3.4 : 2.5;
    add(
        (canvas, x, y) -> Scene.paintMark(canvas, mark, x + 3, y, radius, color),
        6,
        mark.name().toLowerCase(Locale.ROOT));
  }

  private void addScaleBar(double pointsToAMetre) {
    double metres = ColorScale.roundDown(60 / pointsToAMetre);
    double length = metres * pointsToAMetre;
    add(
        (canvas, x, y) ->
            canvas.line(
                new double[] {x, y - 2, x, y + 2, x + length, y + 2, x + length, y - 2},
                0.6,
                Palette.INK),
        length,
        metres < 1000
            ? Numbers.rounded(metres, 1) + " m"
            : Numbers.rounded(metres / 1000, 1) + " km");
  }

  private void add(Symbol symbol, double breadth, String label) {
    double needed = breadth + 4 + Texts.width(label, SIZE);
    if (cursor > 0 && cursor + needed > room) {
      cursor = 0;
      rows++;
    }
    entries.add(new Entry(symbol, breadth, label, LEFT + cursor, rows - 1));
    cursor += needed + 11;
  }

  double height() {
    return rows * ROW + scaleHeight() + caption.size() * LEADING + LEFT;
  }

  private double scaleHeight() {
    return legend.colors().isEmpty() ? 0 : scaleTitle.size() * LEADING + 26;
  }

  void paint(Canvas canvas, double top) throws IOException {
    for (Entry entry : entries) {
      double y = top + (entry.row() + 0.5) * ROW;
      entry.symbol().paint(canvas, entry.x(), y);
      double x = entry.x() + entry.breadth() + 4;
      canvas.text(entry.label(), x, y + 0.35 * SIZE, SIZE, Anchor.START, Palette.INK);
    }
    double y = top + rows * ROW;
    if (!legend.colors().isEmpty()) {
      paintLines(canvas, scaleTitle, y);
      paintScale(canvas, y + scaleTitle.size() * LEADING + 4);
    }
    paintLines(canvas, caption, y + scaleHeight());
  }

  private static void paintLines(Canvas canvas, List<String> lines, double top) throws IOException {
    for (int line = 0; line < lines.size(); line++) {
      canvas.text(
          lines.get(line), LEFT, top + (line + 1) * LEADING, SIZE, Anchor.START, Palette.INK);
    }
  }

  private void paintScale(Canvas canvas, double top) throws IOException {
    double length = Math.min(room, 300);
    double step = length / legend.colors().size();
    for (int index = 0; index < legend.colors().size(); index++) {
      // Each box runs under the next, so that no seam shows.
      double breadth = Math.min(2 * step, length - index * step);
      canvas.box(LEFT + index * step, top, breadth, 7, legend.colors().get(index));
    }
    double taken = 0;
    for (Legend.Tick tick : legend.ticks()) {
      double x = LEFT + tick.at() * length;
      double half = Texts.width(tick.label(), SIZE - 1) / 2;
      double centre = Math.max(half + 2, Math.min(x, 2 * LEFT + room - half - 2));
      if (centre - half > taken) {
        canvas.line(new double[] {x, top + 7, x, top + 9.5}, 0.4, Palette.INK);
        canvas.text(tick.label(), centre, top + 17, SIZE - 1, Anchor.MIDDLE, Palette.INK);
        taken = centre + half + 4;
      }
    }
  }
}
