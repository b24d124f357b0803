package org.venation.format.graphml.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.venation.api.io.Column;
import org.venation.api.io.Document;
import org.venation.api.run.Result;
import org.venation.model.Draft;
import org.venation.model.InputException;
import org.venation.model.LoadCase;
import org.venation.model.Network;

/**
 * Writes GraphML. It escapes text itself, as the JDK's writer leaves tabs and line ends in
 * attributes, where a reader would turn them into blanks.
 */
final class GraphmlWriter {
  private final Writer out;
  private final Network network;
  private final List<Column> nodeColumns;
  private final List<Column> edgeColumns;
  private final Map<String, Object> graphData = new LinkedHashMap<>();

  private GraphmlWriter(Document document, Writer out) {
    this.out = out;
    network = document.network();
    nodeColumns = new ArrayList<>(Column.ofPositions(network));
    nodeColumns.addAll(Column.ofNodes(document));
    edgeColumns = Column.ofEdges(document);
    graphData.put("name", network.name());
    if (document.result() != null) {
      describe(document.result());
    }
  }

  static void check(Network network) {
    Stream.of(
            Stream.of(network.name()),
            IntStream.range(0, network.nodeCount()).mapToObj(network::nodeId),
            IntStream.range(0, network.edgeCount()).mapToObj(network::edgeId),
            network.loads().stream().map(LoadCase::name))
        .forEach(texts -> texts.forEach(GraphmlWriter::requireXml));
  }

  private static void requireXml(String text) {
    if (text.chars().anyMatch(c -> (c < ' ' && "\t\n\r".indexOf(c) < 0) || c >= 0xFFFE)) {
      throw new InputException(
          Draft.quote(text) + " holds a character that XML forbids. Rename it, or write JSON.");
    }
  }

  static void write(Document document, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    new GraphmlWriter(document, out).file();
    out.flush();
  }

  private void describe(Result result) {
    graphData.put("status", result.status().id());
    graphData.put("gamma", result.problem().gamma());
    graphData.put("nu", result.problem().nu());
    graphData.put("mu", result.problem().mu());
    graphData.put("minFiedler", result.problem().minFiedler());
    if (result.evaluation() != null) {
      graphData.put("objective", result.evaluation().objective());
      graphData.put("energy", result.evaluation().energy());
      graphData.put("fiedler", result.evaluation().fiedler());
      graphData.put("gap", result.gap());
    }
    graphData.values().removeIf(value -> value instanceof Double number && number.isNaN());
  }

  private void file() throws IOException {
    out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    out.write("<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n");
    keys();
    out.write("  <graph edgedefault=\"undirected\">\n");
    for (Map.Entry<String, Object> entry : graphData.entrySet()) {
      out.write("    ");
      data(entry.getKey(), escape(entry.getValue().toString()));
      out.write('\n');
    }
    for (int node = 0; node < network.nodeCount(); node++) {
      out.write("    <node id=\"" + escape(network.nodeId(node)) + "\">");
      numbers("n", nodeColumns, node);
      out.write("</node>\n");
    }
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      edge(edge);
    }
    out.write("  </graph>\n</graphml>\n");
  }

  private void keys() throws IOException {
    for (Map.Entry<String, Object> entry : graphData.entrySet()) {
      String type = entry.getValue() instanceof Double ? "double" : "string";
      key(entry.getKey(), "graph", entry.getKey(), type);
    }
    for (int index = 0; index < nodeColumns.size(); index++) {
      key("n" + index, "node", nodeColumns.get(index).name(), "double");
    }
    for (int index = 0; index < edgeColumns.size(); index++) {
      key("e" + index, "edge", edgeColumns.get(index).name(), "double");
    }
    // Ids of edges are data, as they may repeat and GraphML's own may not.
    key("id", "edge", "id", "string");
    key("geometry", "edge", "geometry", "string");
  }

  private void key(String id, String domain, String name, String type) throws IOException {
    out.write("  <key id=\"" + id + "\" for=\"" + domain + "\" attr.name=\"" + escape(name));
    out.write("\" attr.type=\"" + type + "\"/>\n");
  }

  private void edge(int edge) throws IOException {
    out.write("    <edge source=\"" + escape(network.nodeId(network.graph().source(edge))));
    out.write("\" target=\"" + escape(network.nodeId(network.graph().target(edge))) + "\">");
    numbers("e", edgeColumns, edge);
    if (!network.edgeId(edge).isEmpty()) {
      data("id", escape(network.edgeId(edge)));
    }
    String line = Column.line(network, edge);
    if (!line.isEmpty()) {
      data("geometry", line);
    }
    out.write("</edge>\n");
  }

  private void numbers(String prefix, List<Column> columns, int item) throws IOException {
    for (int index = 0; index < columns.size(); index++) {
      if (columns.get(index).isStated(item)) {
        data(prefix + index, Double.toString(columns.get(index).value(item)));
      }
    }
  }

  private void data(String key, String text) throws IOException {
    out.write("<data key=\"" + key + "\">" + text + "</data>");
  }

  private static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int index = 0; index < text.length(); index++) {
      char c = text.charAt(index);
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        case '"' -> escaped.append("&quot;");
        case '\t', '\n', '\r' -> escaped.append("&#").append((int) c).append(';');
        default -> escaped.append(c);
      }
    }
    return escaped.toString();
  }
}
