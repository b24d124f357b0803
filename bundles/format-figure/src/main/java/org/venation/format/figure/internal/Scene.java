package org.venation.format.figure.internal;

import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.venation.api.Settings;
import org.venation.api.figure.Drawing;
import org.venation.api.figure.Drawing.Mark;
import org.venation.format.figure.internal.Canvas.Anchor;
import org.venation.model.Geometry;
import org.venation.model.Graph;
import org.venation.model.Network;

/** A drawing on a page: the title, the network, and the key under it. Every format paints this. */
final class Scene {
  private static final double TITLE_SIZE = 11;
  private static final double LABEL_SIZE = 8.5;

  private final Network network;
  private final Drawing drawing;
  private final Bounds bounds;
  private final boolean labelled;
  private final String title;
  private final @Nullable Key key;
  private final double width;
  private final double networkTop;
  private final double networkBottom;

  Scene(Network network, Drawing drawing, Settings options) {
    this.network = network;
    this.drawing = drawing;
    bounds = Bounds.of(drawing.positions(), network.edgeCount());
    labelled = FigureOptions.showsLabels(network, options);
    width = FigureOptions.pageWidth(options);
    boolean bare = options.get(FigureOptions.BARE);
    title =
        Texts.printable(
            options.find(FigureOptions.TITLE).orElse(bare ? "" : network.name()),
            (width - 2 * Draughtsman.MARGIN) / TITLE_SIZE - 1);
    boolean inMetres = Positions.usable(network).filter(Geometry::isGeographic).isPresent();
    key = bare ? null : new Key(drawing, inMetres, width);
    double margin = labelled ? 2 * Draughtsman.MARGIN : Draughtsman.MARGIN;
    networkTop = margin + (title.isEmpty() ? 0 : 2 * TITLE_SIZE);
    networkBottom = networkTop + drawing.scale() * bounds.height() + margin;
  }

  double width() {
    return width;
  }

  double height() {
    return networkBottom + (key == null ? 0 : key.height());
  }

  /** The title; may be empty. */
  String title() {
    return title;
  }

  void paint(Canvas canvas) throws IOException {
    canvas.box(0, 0, width, height(), Palette.WHITE);
    if (!title.isEmpty()) {
      canvas.text(title, Draughtsman.MARGIN, 18, TITLE_SIZE, Anchor.START, Palette.INK);
    }
    for (int edge : thinnestFirst()) {
      canvas.line(route(edge), drawing.edgeWidths()[edge], drawing.edgeColors()[edge]);
    }
    for (Mark mark : List.of(Mark.JUNCTION, Mark.SINK, Mark.SOURCE)) {
      for (int node = 0; node < network.nodeCount(); node++) {
        double radius = drawing.markRadii()[node];
        if (radius > 0 && drawing.marks().get(node) == mark) {
          paintMark(canvas, mark, x(node), y(node), radius, drawing.markColors()[node]);
        }
      }
    }
    for (int node = 0; labelled && node < network.nodeCount(); node++) {
      paintLabel(canvas, node);
    }
    if (key != null) {
      key.paint(canvas, networkBottom);
    }
  }

  /** The edges that show: absent ones at the back, then from thin to thick. */
  private int[] thinnestFirst() {
    double[] widths = drawing.edgeWidths();
    return IntStream.range(0, widths.length)
        .filter(edge -> widths[edge] > 0)
        .mapToLong(
            edge -> {
              boolean absent = drawing.edgeColors()[edge] == Palette.FAINT;
              return (absent ? 0L : Float.floatToIntBits((float) widths[edge])) << 32 | edge;
            })
        .sorted()
        .mapToInt(entry -> (int) entry)
        .toArray();
  }

  private double[] route(int edge) {
    double[] bends = drawing.positions().bends(edge);
    double[] points = new double[bends.length + 4];
    points[0] = x(network.graph().source(edge));
    points[1] = y(network.graph().source(edge));
    for (int at = 0; at < bends.length; at += 2) {
      points[at + 2] = pageX(bends[at]);
      points[at + 3] = pageY(bends[at + 1]);
    }
    points[bends.length + 2] = x(network.graph().target(edge));
    points[bends.length + 3] = y(network.graph().target(edge));
    return points;
  }

  /** A mark, with a white rim if it is large enough, to stand out from the edges under it. */
  static void paintMark(Canvas canvas, Mark mark, double x, double y, double radius, int color)
      throws IOException {
    if (radius >= 2) {
      paintShape(canvas, mark, x, y, radius + 0.6, Palette.WHITE);
    }
    paintShape(canvas, mark, x, y, radius, color);
    if (mark == Mark.JUNCTION) {
      canvas.disc(x, y, 0.6 * radius, Palette.WHITE);
    }
  }

  private static void paintShape(
      Canvas canvas, Mark mark, double x, double y, double radius, int color) throws IOException {
    if (mark == Mark.SOURCE) {
      double side = Math.sqrt(Math.PI) * radius;
      canvas.box(x - side / 2, y - side / 2, side, side, color);
    } else {
      canvas.disc(x, y, radius, color);
    }
  }

  private void paintLabel(Canvas canvas, int node) throws IOException {
    String text = Texts.printable(network.nodeId(node), 13);
    double half = Texts.width(text, LABEL_SIZE) / 2;
    double angle = freeDirection(node);
    double distance = Math.max(drawing.markRadii()[node], 3) + 3;
    double x = x(node) + StrictMath.cos(angle) * (distance + half);
    double y = y(node) + StrictMath.sin(angle) * (distance + LABEL_SIZE / 2);
    double inside = Math.max(half + 2, Math.min(x, width - half - 2));
    if (inside != x) {
      y = y(node) + Math.copySign(distance + LABEL_SIZE / 2, y - y(node));
    }
    if (network.graph().degree(node) > 4) {
      canvas.box(inside - half, y - 0.45 * LABEL_SIZE, 2 * half, 0.9 * LABEL_SIZE, Palette.WHITE);
    }
    canvas.text(text, inside, y + 0.35 * LABEL_SIZE, LABEL_SIZE, Anchor.MIDDLE, Palette.INK);
  }

  /** The middle of the widest angle between a node's edges. */
  private double freeDirection(int node) {
    Graph graph = network.graph();
    double[] angles =
        IntStream.range(0, graph.degree(node))
            .map(index -> graph.edgeAt(node, index))
            .filter(edge -> drawing.edgeColors()[edge] != Palette.FAINT)
            .map(edge -> graph.opposite(edge, node))
            .mapToDouble(other -> StrictMath.atan2(y(other) - y(node), x(other) - x(node)))
            .sorted()
            .toArray();
    double direction = -Math.PI / 2;
    double widest = 0;
    for (int index = 0; index < angles.length; index++) {
      double next = index + 1 < angles.length ? angles[index + 1] : angles[0] + 2 * Math.PI;
      if (next - angles[index] > widest) {
        widest = next - angles[index];
        direction = angles[index] + widest / 2;
      }
    }
    return direction;
  }

  private double x(int node) {
    return pageX(drawing.positions().x(node));
  }

  private double y(int node) {
    return pageY(drawing.positions().y(node));
  }

  private double pageX(double x) {
    return width / 2 + drawing.scale() * (x - bounds.left() - bounds.width() / 2);
  }

  private double pageY(double y) {
    return networkTop + drawing.scale() * (bounds.top() - y);
  }
}
