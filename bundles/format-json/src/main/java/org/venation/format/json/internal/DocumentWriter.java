package org.venation.format.json.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.venation.api.io.Document;
import org.venation.api.run.Evaluation;
import org.venation.api.run.Findings;
import org.venation.api.run.Result;
import org.venation.api.run.RunRecord;
import org.venation.api.solve.Parameters;
import org.venation.model.Geometry;
import org.venation.model.LoadCase;
import org.venation.model.Network;

/** Writes a network file or a result file. Reading it back gives the same document. */
final class DocumentWriter {
  private static final double[] NONE = {};

  private final JsonOut out;
  private final Network network;

  private DocumentWriter(Writer writer, Network network) {
    this.out = new JsonOut(writer);
    this.network = network;
  }

  static void write(Document document, OutputStream stream) throws IOException {
    Writer writer = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    new DocumentWriter(writer, document.network()).document(document);
    writer.write('\n');
    writer.flush();
  }

  private void document(Document document) throws IOException {
    Result result = document.result();
    out.beginObject(false);
    out.key("format").text(result == null ? DocumentReader.NETWORK : DocumentReader.RESULT);
    out.key("version").whole(DocumentReader.VERSION);
    if (result == null) {
      if (document.problem() != null) {
        problem(document.problem());
      }
      network(null);
    } else {
      result(result);
    }
    out.endObject();
  }

  private void result(Result result) throws IOException {
    out.key("status").text(result.status().id());
    if (!result.message().isEmpty()) {
      out.key("message").text(result.message());
    }
    problem(result.problem());
    if (!Double.isNaN(result.criticalMu())) {
      out.key("criticalMu").number(result.criticalMu());
    }
    if (result.evaluation() != null) {
      figures(result.evaluation());
    }
    out.key("lowerBound").number(result.lowerBound());
    out.key("gap").number(result.gap());
    run(result.run());
    if (!result.analyses().isEmpty()) {
      analyses(result.analyses());
    }
    out.key("network").beginObject(false);
    network(result.evaluation());
    out.endObject();
    if (result.certificate() != null) {
      out.key("certificate").beginObject(false);
      byNode("potentials", result.certificate().potentials());
      byNode("embedding", result.certificate().embedding());
      out.endObject();
    }
  }

  private void problem(Parameters problem) throws IOException {
    out.key("problem").beginObject(true);
    out.key("functional").text(problem.functional());
    out.key("gamma").number(problem.gamma());
    out.key("nu").number(problem.nu());
    out.key("mu").number(problem.mu());
    out.key("minFiedler").number(problem.minFiedler());
    out.endObject();
  }

  private void figures(Evaluation evaluation) throws IOException {
    out.key("objective").number(evaluation.objective());
    out.key("energy").number(evaluation.energy());
    out.key("kinetic").number(evaluation.kinetic());
    out.key("metabolic").number(evaluation.metabolic());
    out.key("fiedler").number(evaluation.fiedler());
    out.key("parts").map(evaluation.parts(), true, out::number);
    out.key("eigenvalues").numbers(evaluation.eigenvalues());
    out.key("multiplicity").whole(evaluation.multiplicity());
    out.key("activeEdges").whole(evaluation.activeEdges());
    out.key("loops").whole(evaluation.loops());
  }

  private void run(RunRecord run) throws IOException {
    out.key("run").beginObject(false);
    out.key("optimizer").text(run.optimizer());
    out.key("eigenBackends").texts(run.eigenBackends());
    out.key("options").map(new TreeMap<>(run.options()), true, out::text);
    out.key("serviceOptions").map(new TreeMap<>(run.serviceOptions()), true, out::text);
    out.key("seed").whole(run.seed());
    out.key("iterations").whole(run.iterations());
    out.key("seconds").number(run.seconds());
    out.key("bundles").map(new TreeMap<>(run.bundles()), false, out::text);
    out.key("input").beginObject(true);
    out.key("name").text(run.input().name());
    out.key("sha256").text(run.input().sha256());
    out.key("options").map(run.input().options().asMap(), true, out::texts);
    out.endObject();
    out.endObject();
  }

  private void analyses(List<Findings> analyses) throws IOException {
    out.key("analyses").beginObject(false);
    for (Findings findings : analyses) {
      out.key(findings.id()).beginObject(false);
      out.key("summary").texts(findings.summary());
      out.key("figures").map(findings.figures(), true, out::number);
      out.key("lists").map(findings.lists(), false, out::texts);
      out.key("edgeValues").map(findings.edgeValues(), false, out::numbers);
      out.key("nodeValues").map(findings.nodeValues(), false, out::numbers);
      out.endObject();
    }
    out.endObject();
  }

  private void byNode(String key, double[][] columns) throws IOException {
    out.key(key).beginArray(false);
    for (int node = 0; node < network.nodeCount(); node++) {
      out.beginArray(true);
      for (double[] column : columns) {
        out.number(column[node]);
      }
      out.endArray();
    }
    out.endArray();
  }

  private void network(@Nullable Evaluation evaluation) throws IOException {
    out.key("name").text(network.name());
    if (network.geometry().filter(Geometry::isGeographic).isPresent()) {
      out.key("geographic").truth(true);
    }
    nodes(evaluation);
    edges(evaluation == null ? NONE : evaluation.flux());
    if (!network.hasPlainSupplies()) {
      loads();
    }
  }

  private void nodes(@Nullable Evaluation evaluation) throws IOException {
    Geometry geometry = network.geometry().orElse(null);
    double[] supplies =
        network.hasPlainSupplies() && !network.loads().isEmpty()
            ? network.loads().get(0).supplies(network.nodeCount())
            : NONE;
    out.key("nodes").beginArray(false);
    for (int node = 0; node < network.nodeCount(); node++) {
      out.beginObject(true);
      out.key("id").text(network.nodeId(node));
      if (geometry != null && geometry.isPlaced(node)) {
        out.key("x").number(geometry.x(node));
        out.key("y").number(geometry.y(node));
        if (geometry.hasZ()) {
          out.key("z").number(geometry.z(node));
        }
      }
      optional("supply", supplies, node);
      if (evaluation != null) {
        optional("pressure", evaluation.pressure(), node);
        optional("fiedlerVector", evaluation.fiedlerVector(), node);
      }
      out.endObject();
    }
    out.endArray();
  }

  private void edges(double[] flux) throws IOException {
    Geometry geometry = network.geometry().orElse(null);
    double[] conductivities = network.conductivities().orElse(NONE);
    out.key("edges").beginArray(false);
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      out.beginObject(true);
      if (!network.edgeId(edge).isEmpty()) {
        out.key("id").text(network.edgeId(edge));
      }
      out.key("source").text(network.nodeId(network.graph().source(edge)));
      out.key("target").text(network.nodeId(network.graph().target(edge)));
      out.key("length").number(network.length(edge));
      optional("conductivity", conductivities, edge);
      optional("flux", flux, edge);
      bends(geometry == null ? NONE : geometry.bends(edge));
      out.endObject();
    }
    out.endArray();
  }

  private void bends(double[] points) throws IOException {
    if (points.length > 0) {
      out.key("bends").beginArray(true);
      for (int index = 0; index < points.length; index += 2) {
        out.numbers(Arrays.copyOfRange(points, index, index + 2));
      }
      out.endArray();
    }
  }

  private void optional(String key, double[] values, int index) throws IOException {
    if (values.length > 0) {
      out.key(key).number(values[index]);
    }
  }

  private void loads() throws IOException {
    out.key("loads").beginArray(false);
    for (LoadCase load : network.loads()) {
      out.beginObject(true);
      out.key("name").text(load.name());
      out.key("weight").number(load.weight());
      out.key("supplies").beginObject(true);
      for (int entry = 0; entry < load.size(); entry++) {
        out.key(network.nodeId(load.node(entry))).number(load.amount(entry));
      }
      out.endObject();
      out.endObject();
    }
    out.endArray();
  }
}
