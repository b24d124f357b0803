package org.venation.ui.web.internal.routes;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.venation.api.Option;
import org.venation.api.figure.Drawing;
import org.venation.api.figure.Legend;
import org.venation.api.run.Evaluation;
import org.venation.api.run.Findings;
import org.venation.api.run.Result;
import org.venation.api.run.RunRecord;
import org.venation.api.solve.Parameters;
import org.venation.model.Geometry;
import org.venation.model.LoadCase;
import org.venation.model.Network;
import org.venation.ui.web.internal.http.Json;

/** The JSON of options, networks, results and drawings. Long lists go by column. */
final class Shapes {
  private Shapes() {}

  static List<Json> options(List<? extends Option<?>> options) {
    return options.stream().map(Shapes::option).toList();
  }

  private static Json option(Option<?> option) {
    return Json.of("key", option.key())
        .put("type", option.type())
        .put("help", option.help())
        .put("default", option.defaultText().orElse(null))
        .put("choices", option.choices())
        .put("range", option.range().describe())
        .put("label", option.valueLabel())
        .put("repeatable", option.isRepeatable());
  }

  static Json network(Network network, Geometry positions) {
    Map<Integer, double[]> bends = new TreeMap<>();
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      if (positions.bends(edge).length > 0) {
        bends.put(edge, positions.bends(edge));
      }
    }
    int nodes = network.nodeCount();
    return Json.of("name", network.name())
        .put(
            "nodes",
            Json.of("id", IntStream.range(0, nodes).mapToObj(network::nodeId).toList())
                .put("x", IntStream.range(0, nodes).mapToDouble(positions::x).toArray())
                .put("y", IntStream.range(0, nodes).mapToDouble(positions::y).toArray()))
        .put(
            "edges",
            Json.of(
                    "id",
                    IntStream.range(0, network.edgeCount()).mapToObj(network::edgeId).toList())
                .put("source", network.graph().sources())
                .put("target", network.graph().targets())
                .put("length", network.lengths())
                .put("bends", bends))
        .put("coordinates", network.geometry().map(Shapes::coordinates).orElseGet(Json::object))
        .put("loads", network.loads().stream().map(Shapes::load).toList());
  }

  /** The network's own coordinates under their names, as opposed to those of its drawing. */
  private static Json coordinates(Geometry own) {
    int nodes = own.nodeCount();
    Json columns =
        Json.of(
                own.isGeographic() ? "longitude" : "x",
                IntStream.range(0, nodes).mapToDouble(own::x).toArray())
            .put(
                own.isGeographic() ? "latitude" : "y",
                IntStream.range(0, nodes).mapToDouble(own::y).toArray());
    return own.hasZ()
        ? columns.put("z", IntStream.range(0, nodes).mapToDouble(own::z).toArray())
        : columns;
  }

  private static Json load(LoadCase load) {
    return Json.of("name", load.name())
        .put("weight", load.weight())
        .put("nodes", IntStream.range(0, load.size()).map(load::node).toArray())
        .put("supplies", IntStream.range(0, load.size()).mapToDouble(load::amount).toArray());
  }

  /** A result's figures, under the keys of a result file. */
  static Json result(Result result) {
    Parameters problem = result.problem();
    RunRecord run = result.run();
    Json json =
        Json.of("status", result.status().id())
            .put("message", result.message())
            .put(
                "problem",
                Json.of("functional", problem.functional())
                    .put("gamma", problem.gamma())
                    .put("nu", problem.nu())
                    .put("mu", problem.mu())
                    .put("minFiedler", problem.minFiedler()))
            .put("lowerBound", result.lowerBound())
            .put("gap", result.gap())
            .put("criticalMu", result.criticalMu())
            .put("analyses", result.analyses().stream().map(Shapes::findings).toList())
            .put(
                "run",
                Json.of("optimizer", run.optimizer())
                    .put("eigenBackends", run.eigenBackends())
                    .put("options", run.options())
                    .put("serviceOptions", run.serviceOptions())
                    .put("iterations", run.iterations())
                    .put("seconds", run.seconds()));
    Evaluation figures = result.evaluation();
    return figures == null
        ? json
        : json.put("objective", figures.objective())
            .put("energy", figures.energy())
            .put("kinetic", figures.kinetic())
            .put("metabolic", figures.metabolic())
            .put("parts", figures.parts())
            .put("fiedler", figures.fiedler())
            .put("eigenvalues", figures.eigenvalues())
            .put("multiplicity", figures.multiplicity())
            .put("activeEdges", figures.activeEdges())
            .put("loops", figures.loops());
  }

  static Json findings(Findings findings) {
    return Json.of("id", findings.id())
        .put("summary", findings.summary())
        .put("figures", findings.figures());
  }

  static Json drawing(Drawing drawing) {
    Legend legend = drawing.legend();
    return Json.of("scale", drawing.scale())
        .put("edgeWidths", drawing.edgeWidths())
        .put("edgeColors", drawing.edgeColors())
        .put("marks", drawing.marks())
        .put("markRadii", drawing.markRadii())
        .put("markColors", drawing.markColors())
        .put(
            "legend",
            Json.of("caption", legend.caption())
                .put("lines", legend.lines().stream().map(Shapes::line).toList())
                .put("colorTitle", legend.colorTitle())
                .put("colors", legend.colors())
                .put("ticks", legend.ticks().stream().map(Shapes::tick).toList()));
  }

  private static Json line(Legend.Line line) {
    return Json.of("label", line.label()).put("width", line.width()).put("color", line.color());
  }

  private static Json tick(Legend.Tick tick) {
    return Json.of("label", tick.label()).put("at", tick.at());
  }
}
