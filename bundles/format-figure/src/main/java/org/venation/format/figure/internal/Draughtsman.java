package org.venation.format.figure.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.venation.api.Numbers;
import org.venation.api.Settings;
import org.venation.api.figure.Drawing;
import org.venation.api.figure.Drawing.Mark;
import org.venation.api.figure.Legend;
import org.venation.api.io.Document;
import org.venation.model.Geometry;
import org.venation.model.LoadCase;
import org.venation.model.Network;

/**
 * Decides the widths, colours and marks of a network. An edge's width is proportional to √C, down
 * to a hairline, and a mark's area to the node's supply. Both adapt to the spacing of the nodes.
 */
final class Draughtsman {
  /** The room around the network, in points. */
  static final double MARGIN = 12;

  /** The network is at most so many times as tall as the page is wide. */
  static final double MOST_ASPECT = 1.1;

  /** The marks together cover at most this share of the network's ground. */
  private static final double MOST_COVER = 0.04;

  /** The edges together cover at most this share of it. */
  private static final double MOST_INK = 0.3;

  private static final double LEAST_RADIUS = 0.3;

  private final Document document;
  private final Network network;
  private final Geometry positions;
  private final Coloring coloring;
  private final Settings options;
  private final double scale;

  /** The side of the square that a node would have to itself, in points. */
  private final double spacing;

  private final double[] widths;
  private final int[] colors;
  private final List<Legend.Line> samples = new ArrayList<>();

  Draughtsman(Document document, Geometry positions, Coloring coloring, Settings options) {
    this.document = document;
    this.positions = positions;
    this.coloring = coloring;
    this.options = options;
    network = document.network();
    widths = new double[network.edgeCount()];
    colors = new int[network.edgeCount()];
    Bounds bounds = Bounds.of(positions, network.edgeCount());
    double margin = FigureOptions.showsLabels(network, options) ? 2 * MARGIN : MARGIN;
    double room = FigureOptions.pageWidth(options) - 2 * margin;
    // A few nodes need no whole page.
    double height =
        Math.min(MOST_ASPECT * room, Math.max(260, 40 * Math.sqrt(network.nodeCount())));
    scale = bounds.breadth() > 0 ? Math.min(room / bounds.width(), height / bounds.height()) : 1;
    double ground = Math.max(scale * bounds.width(), 40) * Math.max(scale * bounds.height(), 40);
    spacing = Math.sqrt(0.6 * ground / Math.max(1, network.nodeCount()));
  }

  Drawing draw() {
    network.conductivities().ifPresentOrElse(this::drawDesign, this::drawCandidates);
    double[] supplies = supplies();
    List<Mark> marks =
        Arrays.stream(supplies)
            .mapToObj(supply -> supply > 0 ? Mark.SOURCE : supply < 0 ? Mark.SINK : Mark.JUNCTION)
            .toList();
    double[] radii = radii(supplies);
    long unmarked =
        IntStream.range(0, radii.length)
            .filter(node -> supplies[node] != 0 && radii[node] == 0)
            .count();
    Legend legend =
        new Legend(
            Caption.of(document, unmarked),
            samples,
            coloring.title(),
            coloring.colors(),
            coloring.ticks());
    return new Drawing(positions, scale, widths, colors, marks, radii, markColors(marks), legend);
  }

  private void drawCandidates() {
    double crowding = Math.max(1, network.edgeCount() / (3.0 * network.nodeCount()));
    Arrays.fill(widths, within(0.05, spacing / 12 / Math.sqrt(crowding), 0.7));
    Arrays.fill(colors, Palette.MUTED);
    if (widths.length > 0) {
      samples.add(new Legend.Line("candidate edge", widths[0], Palette.MUTED));
    }
  }

  private void drawDesign(double[] design) {
    var present = Arrays.stream(design).filter(value -> value > 0).summaryStatistics();
    double reference = options.find(FigureOptions.WIDEST).orElse(present.getMax());
    double widest = widest(design, reference);
    double hairline = within(0.04, spacing / 16, 0.25);
    double faint =
        FigureOptions.showsAbsentEdges(network, options)
            ? within(1.6 * hairline, spacing / 60, 1)
            : 0;
    for (int edge = 0; edge < design.length; edge++) {
      boolean kept = design[edge] > 0;
      widths[edge] =
          kept ? Math.max(hairline, widest * Math.sqrt(design[edge] / reference)) : faint;
      colors[edge] = kept ? coloring.edgeColor().applyAsInt(edge) : Palette.FAINT;
    }
    if (present.getCount() > 0) {
      double sample = ColorScale.roundDown(present.getMax());
      do {
        double width = Math.max(hairline, widest * Math.sqrt(sample / reference));
        samples.add(new Legend.Line("C = " + Numbers.rounded(sample, 1), width, Palette.INK));
        sample /= 10;
      } while (samples.size() < 3
          && sample >= present.getMin() / 3
          && widest * Math.sqrt(sample / reference) >= hairline);
    }
    if (faint > 0 && present.getCount() < design.length) {
      samples.add(new Legend.Line("absent", Math.max(faint, 0.8), Palette.FAINT));
    }
  }

  /** The width of the reference: less when many edges come near it, unless the scale is shared. */
  private double widest(double[] design, double reference) {
    double widest = within(5.5, 0.3 * spacing, 7);
    if (options.has(FigureOptions.WIDEST)) {
      return widest;
    }
    double[] shares = Arrays.stream(design).map(value -> Math.sqrt(value / reference)).toArray();
    double ink =
        IntStream.range(0, shares.length).mapToDouble(edge -> shares[edge] * span(edge)).sum();
    double mean = Arrays.stream(shares).filter(share -> share > 0).average().orElse(1);
    return Math.min(
        Math.min(widest, 3.5 / mean), MOST_INK * spacing * spacing * network.nodeCount() / ink);
  }

  /** The distance between an edge's ends on the page. */
  private double span(int edge) {
    int source = network.graph().source(edge);
    int target = network.graph().target(edge);
    return scale
        * StrictMath.hypot(
            positions.x(source) - positions.x(target), positions.y(source) - positions.y(target));
  }

  /** For each node the most that it feeds in any load case, or else the most that it drains. */
  private double[] supplies() {
    double[] supplies = new double[network.nodeCount()];
    for (LoadCase load : network.loads()) {
      for (int entry = 0; entry < load.size(); entry++) {
        double known = supplies[load.node(entry)];
        double amount = load.amount(entry);
        supplies[load.node(entry)] =
            known > 0 || amount > 0 ? Math.max(known, amount) : Math.min(known, amount);
      }
    }
    return supplies;
  }

  private double[] radii(double[] supplies) {
    double peak = Arrays.stream(supplies).map(Math::abs).max().orElse(0);
    double total = Arrays.stream(supplies).map(supply -> Math.abs(supply) / peak).sum();
    double covering = spacing * Math.sqrt(MOST_COVER * supplies.length / total);
    double largest = Math.min(within(4.5, 0.2 * spacing, 6.5), Math.max(covering, spacing / 6));
    double smallest = Math.min(2.2, spacing / 13);
    boolean fewSources = Arrays.stream(supplies).filter(supply -> supply > 0).count() <= 50;
    double[] radii = new double[supplies.length];
    for (int node = 0; node < radii.length; node++) {
      double radius;
      if (supplies[node] == 0) {
        radius = radii.length <= 200 || network.graph().degree(node) == 0 ? smallest : 0;
      } else {
        double least = supplies[node] > 0 && fewSources ? 2.5 : smallest;
        radius = Math.max(least, largest * Math.sqrt(Math.abs(supplies[node]) / peak));
      }
      radii[node] = radius < LEAST_RADIUS && network.graph().degree(node) > 0 ? 0 : radius;
    }
    return radii;
  }

  private int[] markColors(List<Mark> marks) {
    IntUnaryOperator byValue = coloring.nodeColor();
    boolean plain = coloring.title().isEmpty();
    return IntStream.range(0, marks.size())
        .map(byValue != null ? byValue : node -> markColor(marks.get(node), plain))
        .toArray();
  }

  /** Marks have colours of their own only while no scale gives colours a meaning. */
  static int markColor(Mark mark, boolean plain) {
    return switch (mark) {
      case SOURCE -> plain ? Palette.SOURCE : Palette.INK;
      case SINK -> plain ? Palette.SINK : Palette.MUTED;
      case JUNCTION -> Palette.MUTED;
    };
  }

  private static double within(double least, double value, double most) {
    return Math.max(least, Math.min(value, most));
  }
}
