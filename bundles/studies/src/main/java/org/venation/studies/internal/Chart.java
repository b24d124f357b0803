package org.venation.studies.internal;

import static org.venation.studies.internal.Markup.at;
import static org.venation.studies.internal.Markup.escape;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * A line chart as SVG. Curves differ in dashes and markers too, so that it can be printed in grey.
 */
final class Chart {
  /** The look of a curve: a colour as 0xRRGGBB, and a number that picks its dashes and marker. */
  record Pen(int color, int pattern) {}

  /** A curve. A value that is not finite leaves a gap. */
  record Curve(Pen pen, double[] x, double[] y) {
    IntStream known() {
      return IntStream.range(0, x.length).filter(this::isKnown);
    }

    boolean isKnown(int index) {
      return index >= 0
          && index < x.length
          && Double.isFinite(x[index])
          && Double.isFinite(y[index]);
    }
  }

  private record Label(String text, double x, double y) {}

  private static final double WIDTH = 400;
  private static final double PLOT_HEIGHT = 200;
  private static final double LETTER = 6.2;
  private static final int MOST_MARKERS = 60;
  private static final List<String> DASHES = List.of("none", "6 3", "1.5 3");
  private static final List<String> MARKERS =
      List.of("m-2.6 0a2.6 2.6 0 1 0 5.2 0a2.6 2.6 0 1 0-5.2 0", "m-3-3h6v6h-6z", "m0-4.2l4 7h-8z");

  private final String name;
  private final String title;
  private final String across;
  private final String up;
  private final List<Curve> curves = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();
  private final Map<String, Pen> legend = new LinkedHashMap<>();

  /** Takes the name of its file, its title, and what its two axes show. */
  Chart(String name, String title, String across, String up) {
    this.name = name;
    this.title = title;
    this.across = across;
    this.up = up;
  }

  String fileName() {
    return name + ".svg";
  }

  /** Adds a curve, and says whether it has anything to show. */
  boolean add(Curve curve) {
    return curve.known().findAny().isPresent() && curves.add(curve);
  }

  void explain(String label, Pen pen) {
    legend.put(label, pen);
  }

  /** Writes a text beside a point of a curve. */
  void label(String text, double x, double y) {
    labels.add(new Label(text, x, y));
  }

  boolean isEmpty() {
    return curves.isEmpty();
  }

  String svg() {
    StringBuilder body = new StringBuilder();
    text(body, title, 10, 20, "font-size=\"13\" font-weight=\"bold\"");
    double top = drawLegend(body) + 14;
    Scale x =
        Scale.of(
            curves.stream().flatMapToDouble(c -> c.known().mapToDouble(i -> c.x()[i])).toArray());
    Scale y =
        Scale.of(
            curves.stream().flatMapToDouble(c -> c.known().mapToDouble(i -> c.y()[i])).toArray());
    Frame frame = new Frame(x, y, 34 + widestLabel(y), WIDTH - 10 - widestLabel(x) / 2, top);
    drawAxes(body, frame);
    for (int index = curves.size() - 1; index >= 0; index--) {
      drawCurve(body, frame, curves.get(index));
    }
    labels.forEach(label -> drawLabel(body, frame, label));
    String size = at(WIDTH) + " " + at(frame.bottom() + 46);
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
        + at(WIDTH)
        + "\" height=\""
        + at(frame.bottom() + 46)
        + "\" viewBox=\"0 0 "
        + size
        + "\" role=\"img\" font-family=\"Liberation Sans, Arial, Helvetica, sans-serif\""
        + " font-size=\"11\" fill=\"#1f2933\">\n"
        + "<title>"
        + escape(title)
        + "</title>\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
        + body
        + "</svg>\n";
  }

  /** The plotting area and its scales. */
  private record Frame(Scale across, Scale up, double left, double right, double top) {
    double bottom() {
      return top + PLOT_HEIGHT;
    }

    double x(double value) {
      return left + (right - left) * across.place(value);
    }

    double y(double value) {
      return bottom() - PLOT_HEIGHT * up.place(value);
    }
  }

  private static double widestLabel(Scale scale) {
    return LETTER
        * scale.ticks().stream().mapToInt(tick -> Scale.label(tick).length()).max().orElse(0);
  }

  /** Draws the legend in rows under the title, and returns where it ends. */
  private double drawLegend(StringBuilder out) {
    double x = 10;
    double y = 36;
    for (Map.Entry<String, Pen> entry : legend.entrySet()) {
      double needed = 31 + 0.92 * LETTER * entry.getKey().length();
      if (x > 10 && x + needed > WIDTH) {
        x = 10;
        y += 15;
      }
      stroke(out, "M" + at(x) + " " + at(y) + "h26", entry.getValue());
      markers(out, List.of(at(x + 13) + " " + at(y)), entry.getValue());
      text(out, entry.getKey(), x + 31, y + 4, "");
      x += needed + 12;
    }
    return y + 4;
  }

  private void drawAxes(StringBuilder out, Frame frame) {
    StringBuilder grid = new StringBuilder();
    boolean crowded =
        (widestLabel(frame.across()) + 8) * frame.across().ticks().size() > WIDTH - 50;
    for (int index = 0; index < frame.across().ticks().size(); index++) {
      double tick = frame.across().ticks().get(index);
      grid.append("M" + at(frame.x(tick)) + " " + at(frame.top()) + "V" + at(frame.bottom()));
      if (!crowded || index % 2 == 0) {
        text(out, Scale.label(tick), frame.x(tick), frame.bottom() + 17, "text-anchor=\"middle\"");
      }
    }
    for (double tick : frame.up().ticks()) {
      grid.append("M" + at(frame.left()) + " " + at(frame.y(tick)) + "H" + at(frame.right()));
      text(out, Scale.label(tick), frame.left() - 7, frame.y(tick) + 4, "text-anchor=\"end\"");
    }
    out.append("<path d=\"" + grid + "\" stroke=\"#e4e7eb\" fill=\"none\"/>\n");
    out.append(
        "<path d=\"M"
            + at(frame.left())
            + " "
            + at(frame.top())
            + "V"
            + at(frame.bottom())
            + "H"
            + at(frame.right())
            + "\" stroke=\"#616e7c\" fill=\"none\"/>\n");
    text(
        out,
        across,
        (frame.left() + frame.right()) / 2,
        frame.bottom() + 36,
        "text-anchor=\"middle\"");
    text(
        out,
        up,
        -frame.top() - PLOT_HEIGHT / 2,
        18,
        "text-anchor=\"middle\" transform=\"rotate(-90)\"");
  }

  private static void drawCurve(StringBuilder out, Frame frame, Curve curve) {
    StringBuilder path = new StringBuilder();
    List<String> marked = new ArrayList<>();
    for (int index : curve.known().toArray()) {
      String place = at(frame.x(curve.x()[index])) + " " + at(frame.y(curve.y()[index]));
      path.append(curve.isKnown(index - 1) ? 'L' : 'M').append(place);
      if (curve.x().length <= MOST_MARKERS
          || !(curve.isKnown(index - 1) || curve.isKnown(index + 1))) {
        marked.add(place);
      }
    }
    stroke(out, path, curve.pen());
    markers(out, marked, curve.pen());
  }

  /** A label stands above its point, and inside the frame. */
  private static void drawLabel(StringBuilder out, Frame frame, Label label) {
    double place = frame.across().place(label.x());
    int side = place > 0.5 ? -1 : place < 0.06 ? 1 : 0;
    text(
        out,
        label.text(),
        frame.x(label.x()) + 5 * side,
        frame.y(label.y()) - 8,
        "text-anchor=\"" + List.of("end", "middle", "start").get(side + 1) + "\"");
  }

  private static void stroke(StringBuilder out, CharSequence path, Pen pen) {
    out.append(
        "<path d=\""
            + path
            + "\" fill=\"none\" stroke=\""
            + color(pen)
            + "\" stroke-width=\"1.5\" stroke-linejoin=\"round\" stroke-dasharray=\""
            + DASHES.get(pen.pattern() % DASHES.size())
            + "\"/>\n");
  }

  /** The first kind of marker is filled and the others are open, so that equal values all show. */
  private static void markers(StringBuilder out, List<String> places, Pen pen) {
    if (!places.isEmpty()) {
      String shape = MARKERS.get(pen.pattern() % MARKERS.size());
      out.append("<path d=\"");
      places.forEach(place -> out.append('M').append(place).append(shape));
      out.append(pen.pattern() == 0 ? "\" fill=\"" : "\" fill=\"#fff\" stroke=\"")
          .append(color(pen))
          .append("\"/>\n");
    }
  }

  private static String color(Pen pen) {
    return "#" + Integer.toHexString(0x1000000 | pen.color()).substring(1);
  }

  private static void text(StringBuilder out, String text, double x, double y, String style) {
    out.append(
        "<text x=\""
            + at(x)
            + "\" y=\""
            + at(y)
            + "\" "
            + style
            + ">"
            + escape(text)
            + "</text>\n");
  }
}
