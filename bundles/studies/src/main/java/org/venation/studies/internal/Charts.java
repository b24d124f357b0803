package org.venation.studies.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.venation.model.Network;

/**
 * The charts of a sweep. They run along its main axis, with a curve for each combination of values
 * on the other axes.
 */
final class Charts {
  /** The colours of Okabe and Ito, which readers with colour blindness can tell apart. */
  private static final List<Integer> COLORS =
      List.of(0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000);

  private static final int GREY = 0x52606d;

  private record Quantity(String label, ToDoubleFunction<Row> value) {
    static Quantity of(String label, String column) {
      return new Quantity(label, row -> row.figure(column));
    }
  }

  private static final Quantity ENERGY = Quantity.of("energy E", "energy");

  private final Network network;
  private final Grid grid;
  private final Quantity along;
  private final Map<String, List<Row>> groups = new LinkedHashMap<>();

  Charts(Network network, Grid grid, List<Row> rows) {
    this.network = network;
    this.grid = grid;
    Optional<Axis> main = grid.mainAxis();
    along = main.map(Charts::quantity).orElse(new Quantity("point", row -> row.point().index()));
    List<Axis> others =
        main.map(axis -> grid.axes().stream().filter(other -> other != axis).toList())
            .orElse(List.of());
    for (Row row : rows) {
      groups
          .computeIfAbsent(grid.label(row.point().index(), others), key -> new ArrayList<>())
          .add(row);
    }
    groups.values().forEach(group -> group.sort(Comparator.comparingDouble(along.value())));
  }

  private static Quantity quantity(Axis axis) {
    boolean shares =
        axis.values().stream().allMatch(value -> value.endsWith("%") || value.equals("0"));
    return switch (axis.key()) {
      case "gamma" -> Quantity.of("metabolic exponent γ", "gamma");
      case "nu" -> Quantity.of("metabolic coefficient ν", "nu");
      case "mu" ->
          shares
              ? new Quantity(
                  "reward μ, in % of the critical μ",
                  row -> row.point().figures().getOrDefault("muPercent", 0.0))
              : Quantity.of("reward μ", "mu");
      default -> Quantity.of("floor on the Fiedler number", "minFiedler");
    };
  }

  /** The four panels of Haskovec and Vybíral, and on a tiny network each edge's conductivity. */
  List<Chart> panels() {
    return shown(
        panel(
            "energy-and-objective",
            "Energy and objective",
            "value",
            ENERGY,
            Quantity.of("objective F", "objective")),
        panel(
            "energy-parts",
            "Kinetic and metabolic energy",
            "energy",
            Quantity.of("kinetic (pumping)", "kinetic"),
            Quantity.of("metabolic (upkeep)", "metabolic")),
        panel(
            "eigenvalues",
            "Smallest eigenvalues",
            "eigenvalue",
            Quantity.of("λ₂, the Fiedler number", "fiedler"),
            Quantity.of("λ₃", "lambda3"),
            Quantity.of("λ₄", "lambda4")),
        panel("edges", "Active edges", "edges", Quantity.of("edges with C > 0", "activeEdges")),
        panel("conductivities", "Conductivities", "conductivity C", conductivities()));
  }

  private Quantity[] conductivities() {
    return IntStream.range(0, network.edgeCount() <= Row.FEW_EDGES ? network.edgeCount() : 0)
        .mapToObj(
            edge ->
                new Quantity(
                    "edge " + network.edgeName(edge),
                    row -> row.design().length == 0 ? Double.NaN : row.design()[edge]))
        .toArray(Quantity[]::new);
  }

  /** The energy against three measures of robustness. */
  List<Chart> tradeOffs() {
    return shown(
        tradeOff(
            "energy-against-fiedler",
            "Energy against the Fiedler number",
            Quantity.of("Fiedler number λ₂", "fiedler")),
        tradeOff(
            "energy-against-cut-off",
            "Energy against damage: supply cut off",
            new Quantity(
                "most supply cut off by the loss of one edge, in %",
                row -> 100 * row.figure("worstSupplyCutOff"))),
        tradeOff(
            "energy-against-rise",
            "Energy against damage: harder pumping",
            new Quantity(
                "greatest rise in pumping energy by the loss of one edge, in %",
                row ->
                    row.figure("loops") > 0 ? 100 * row.figure("worstEnergyRise") : Double.NaN)));
  }

  private static List<Chart> shown(Chart... charts) {
    return Stream.of(charts).filter(chart -> !chart.isEmpty()).toList();
  }

  private Chart panel(String name, String title, String up, Quantity... quantities) {
    return fill(new Chart(name, title, along.label(), up), along, quantities);
  }

  private Chart tradeOff(String name, String title, Quantity across) {
    Chart chart = fill(new Chart(name, title, across.label(), ENERGY.label()), across, ENERGY);
    if (groups.size() == 1) {
      labelEnds(chart, across, groups.values().iterator().next());
    }
    return chart;
  }

  /** Neither axis of a trade-off shows the parameter, so the ends of its curve name it. */
  private void labelEnds(Chart chart, Quantity across, List<Row> rows) {
    ToDoubleFunction<Row> x = across.value();
    ToDoubleFunction<Row> y = ENERGY.value();
    List<Row> known =
        rows.stream()
            .filter(row -> Double.isFinite(x.applyAsDouble(row) + y.applyAsDouble(row)))
            .toList();
    if (known.size() > 1) {
      for (Row end : List.of(known.get(0), known.get(known.size() - 1))) {
        chart.label(grid.label(end.point().index()), x.applyAsDouble(end), y.applyAsDouble(end));
      }
    }
  }

  /** Colours tell the groups apart, or the quantities if there is one group. */
  private Chart fill(Chart chart, Quantity across, Quantity... quantities) {
    boolean grouped = groups.size() > 1;
    List<String> labels = List.copyOf(groups.keySet());
    for (int pattern = 0; pattern < quantities.length; pattern++) {
      Chart.Pen own = new Chart.Pen(grouped ? GREY : COLORS.get(pattern), pattern);
      int group = 0;
      for (List<Row> rows : groups.values()) {
        Chart.Pen pen = grouped ? new Chart.Pen(color(group++), pattern) : own;
        double[] x = rows.stream().mapToDouble(across.value()).toArray();
        double[] y = rows.stream().mapToDouble(quantities[pattern].value()).toArray();
        if (chart.add(new Chart.Curve(pen, x, y)) && (quantities.length > 1 || !grouped)) {
          chart.explain(quantities[pattern].label(), own);
        }
      }
    }
    int explained = grouped ? Math.min(labels.size(), COLORS.size()) : 0;
    for (int place = 0; place < explained; place++) {
      int group = place * (labels.size() - 1) / (explained - 1);
      chart.explain(labels.get(group), new Chart.Pen(color(group), 0));
    }
    return chart;
  }

  /** A colour of its own for each of a few groups; for many, a run from dark blue to orange. */
  private int color(int group) {
    if (groups.size() <= COLORS.size()) {
      return COLORS.get(group);
    }
    double share = group / (groups.size() - 1.0);
    return (int) (0x0b + share * 0xdb) << 16
        | (int) (0x3c + share * 0x63) << 8
        | (int) (0x98 * (1 - share));
  }
}
