package org.venation.format.figure.internal;

import java.util.List;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.model.Network;

/** The options of a figure, in any format. */
final class FigureOptions {
  static final Option<String> COLOR =
      Option.choice(
              "color",
              "What the colours of a figure show. Damage is what the loss of each edge would do.",
              "none",
              "flux",
              "pressure",
              "fiedler",
              "damage")
          .byDefault("none");
  static final Option<String> ABSENT_EDGES =
      Option.choice(
              "absent-edges",
              "How a figure shows the edges that the design leaves out; auto hides them when"
                  + " they are many.",
              "auto",
              "faint",
              "hidden")
          .byDefault("auto");
  static final Option<String> LABELS =
      Option.choice(
              "labels",
              "Whether a figure shows the ids of the nodes; auto does for up to 30 nodes.",
              "auto",
              "on",
              "off")
          .byDefault("auto");
  static final Option<String> TITLE =
      Option.text("title", "The title of a figure; the network's name by default.");
  static final Option<Boolean> BARE =
      Option.flag("bare", "Draw the network alone, without title, legend and caption.");
  static final Option<Double> WIDTH =
      Option.number("figure-width", "The width of a figure in millimetres.")
          .labelled("MM")
          .atLeast(50)
          .atMost(2000)
          .byDefault("160");
  static final Option<Double> WIDEST =
      Option.number(
              "widest",
              "The conductivity that gets the widest line, to put several figures on one scale;"
                  + " the design's largest by default.")
          .labelled("C")
          .above(0);
  static final Option<Integer> DPI =
      Option.integer("dpi", "The pixels to the inch of a PNG figure.")
          .atLeast(30)
          .atMost(2400)
          .byDefault("300");

  static final List<Option<?>> ALL =
      List.of(COLOR, ABSENT_EDGES, LABELS, TITLE, BARE, WIDTH, WIDEST);

  private FigureOptions() {}

  /** The width of the page in points. */
  static double pageWidth(Settings options) {
    return options.get(WIDTH) * 72 / 25.4;
  }

  static boolean showsLabels(Network network, Settings options) {
    String labels = options.get(LABELS);
    return labels.equals("auto") ? network.nodeCount() <= 30 : labels.equals("on");
  }

  static boolean showsAbsentEdges(Network network, Settings options) {
    String absent = options.get(ABSENT_EDGES);
    return absent.equals("auto")
        ? network.edgeCount() <= Math.min(4L * network.nodeCount(), 30_000)
        : absent.equals("faint");
  }
}
