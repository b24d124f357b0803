package org.venation.format.figure.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.venation.api.Numbers;
import org.venation.api.figure.Legend;
import org.venation.api.run.Evaluation;
import org.venation.api.run.Findings;
import org.venation.api.run.Result;
import org.venation.model.Graph;
import org.venation.model.Network;

/**
 * The colours that show one quantity.
 *
 * @param edgeColor for each edge that is present
 * @param nodeColor for each node, if the quantity belongs to the nodes
 */
record Coloring(
    IntUnaryOperator edgeColor,
    @Nullable IntUnaryOperator nodeColor,
    String title,
    List<Integer> colors,
    List<Legend.Tick> ticks) {
  static final String DAMAGE = "damage";
  static final Coloring PLAIN = new Coloring(edge -> Palette.INK, null, "", List.of(), List.of());

  private static final int STEPS = 64;

  /** The colouring that {@code --color} names, if the result has the values for it. */
  static Optional<Coloring> of(String key, Result result) {
    Evaluation figures = result.evaluation();
    Network network = result.network();
    if (figures == null) {
      return Optional.empty();
    }
    boolean several = network.loads().size() > 1;
    return switch (key) {
      case "flux" -> known(figures.flux()).map(flux -> byFlux(flux, several));
      case "pressure" -> known(figures.pressure()).map(at -> byPressure(network, at, several));
      case "fiedler" -> known(figures.fiedlerVector()).map(at -> byFiedlerVector(network, at));
      default -> result.analysis(DAMAGE).flatMap(found -> byDamage(network, found));
    };
  }

  private static Optional<double[]> known(double[] values) {
    return values.length == 0 ? Optional.empty() : Optional.of(values);
  }

  private static Coloring byFlux(double[] flux, boolean severalLoads) {
    ColorScale scale = ColorScale.ofMagnitudes(Palette.RISING, Arrays.stream(flux).map(Math::abs));
    String title = severalLoads ? "Flux, root mean square of the loads" : "Flux";
    return on(scale, title, edge -> scale.color(Math.abs(flux[edge])), null);
  }

  private static Coloring byPressure(Network network, double[] pressure, boolean severalLoads) {
    Graph graph = network.graph();
    DoubleStream reached =
        present(network)
            .flatMap(edge -> IntStream.of(graph.source(edge), graph.target(edge)))
            .mapToDouble(node -> pressure[node]);
    String title = severalLoads ? "Pressure, mean of the loads" : "Pressure";
    return byNodes(graph, pressure, ColorScale.linear(Palette.RISING, reached), title);
  }

  /** The vector's sign is arbitrary; its largest entry is shown as positive. */
  private static Coloring byFiedlerVector(Network network, double[] vector) {
    double peak = Arrays.stream(vector).reduce(0, (a, b) -> Math.abs(b) > Math.abs(a) ? b : a);
    return byNodes(
        network.graph(),
        Arrays.stream(vector).map(entry -> entry * Math.signum(peak)).toArray(),
        new ColorScale(Palette.SIGNED, -Math.abs(peak), Math.abs(peak), false),
        "Fiedler vector");
  }

  private static Coloring byNodes(Graph graph, double[] values, ColorScale scale, String title) {
    return on(
        scale,
        title,
        edge -> scale.color((values[graph.source(edge)] + values[graph.target(edge)]) / 2),
        node -> scale.color(values[node]));
  }

  private static Coloring on(
      ColorScale scale, String title, IntUnaryOperator edges, @Nullable IntUnaryOperator nodes) {
    return new Coloring(
        edges,
        nodes,
        title,
        scale.colors(STEPS).toList(),
        scale.ticks(value -> Numbers.rounded(value, 6)).toList());
  }

  /** Blues for the edges that have a detour, and reds for those whose loss cuts off supply. */
  private static Optional<Coloring> byDamage(Network network, Findings damage) {
    double[] cutOff = damage.edgeValues().get("supplyCutOff");
    double[] rise = damage.edgeValues().get("energyRise");
    if (cutOff == null || rise == null) {
      return Optional.empty();
    }
    ColorScale cuts = ColorScale.ofMagnitudes(Palette.REDS, Arrays.stream(cutOff));
    ColorScale rises = ColorScale.ofMagnitudes(Palette.BLUES, Arrays.stream(rise));
    boolean anyCut = cuts.high() > 0;
    boolean anyDetour = !anyCut || present(network).anyMatch(edge -> cutOff[edge] == 0);
    List<ColorScale> parts =
        anyCut && anyDetour ? List.of(rises, cuts) : List.of(anyCut ? cuts : rises);
    List<Legend.Tick> ticks = new ArrayList<>();
    for (int part = 0; part < parts.size(); part++) {
      for (Legend.Tick tick : parts.get(part).ticks(Coloring::percent).toList()) {
        ticks.add(new Legend.Tick(tick.label(), (part + tick.at()) / parts.size()));
      }
    }
    return Optional.of(
        new Coloring(
            edge -> cutOff[edge] > 0 ? cuts.color(cutOff[edge]) : rises.color(rise[edge]),
            null,
            "If the edge is lost: "
                + (parts.size() == 2
                    ? "rise in pumping energy (blue), supply cut off (red)"
                    : anyCut ? "supply cut off" : "rise in pumping energy"),
            parts.stream().flatMap(scale -> scale.colors(STEPS / parts.size())).toList(),
            ticks));
  }

  private static String percent(double share) {
    return Numbers.rounded(100 * share, 4) + "%";
  }

  private static IntStream present(Network network) {
    double[] design = network.conductivities().orElseThrow();
    return IntStream.range(0, design.length).filter(edge -> design[edge] > 0);
  }
}
