package org.venation.format.geojson.internal;

import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.venation.api.io.Column;
import org.venation.api.io.Document;
import org.venation.model.Geometry;
import org.venation.model.Network;

/** Writes a feature collection, a feature a line: the nodes, then the edges. */
final class GeoJsonWriter {
  private final Writer out;
  private final Network network;
  private final Geometry geometry;
  private final List<Column> nodeColumns;
  private final List<Column> edgeColumns;

  private GeoJsonWriter(Document document, Writer out) {
    this.out = out;
    network = document.network();
    geometry = network.geometry().orElseThrow();
    nodeColumns = Column.ofNodes(document);
    edgeColumns = Column.ofEdges(document);
  }

  static void write(Document document, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8));
    new GeoJsonWriter(document, out).collection();
    out.flush();
  }

  private void collection() throws IOException {
    out.write("{\"type\":\"FeatureCollection\",\"name\":");
    new JsonWriter(out).value(network.name());
    out.write(",\"features\":[");
    for (int node = 0; node < network.nodeCount(); node++) {
      out.write(node == 0 ? "\n" : ",\n");
      node(node);
    }
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      out.write(",\n");
      edge(edge);
    }
    out.write("\n]}\n");
  }

  private void node(int node) throws IOException {
    JsonWriter json = beginFeature("node");
    json.name("id").value(network.nodeId(node));
    endProperties(json, nodeColumns, node);
    if (geometry.isPlaced(node)) {
      json.beginObject().name("type").value("Point").name("coordinates");
      position(json, node, geometry.hasZ());
      json.endObject();
    } else {
      json.nullValue();
    }
    json.endObject();
  }

  private void edge(int edge) throws IOException {
    int source = network.graph().source(edge);
    int target = network.graph().target(edge);
    JsonWriter json = beginFeature("edge");
    if (!network.edgeId(edge).isEmpty()) {
      json.name("id").value(network.edgeId(edge));
    }
    json.name("source").value(network.nodeId(source)).name("target").value(network.nodeId(target));
    endProperties(json, edgeColumns, edge);
    if (geometry.isPlaced(source) && geometry.isPlaced(target)) {
      json.beginObject().name("type").value("LineString").name("coordinates").beginArray();
      position(json, source, false);
      double[] bends = geometry.bends(edge);
      for (int index = 0; index < bends.length; index += 2) {
        json.beginArray().value(bends[index]).value(bends[index + 1]).endArray();
      }
      position(json, target, false);
      json.endArray().endObject();
    } else {
      json.nullValue();
    }
    json.endObject();
  }

  private JsonWriter beginFeature(String role) throws IOException {
    JsonWriter json = new JsonWriter(out);
    json.beginObject().name("type").value("Feature");
    return json.name("properties").beginObject().name("role").value(role);
  }

  /** An infinite value is null, since a string would make a GIS read the whole field as text. */
  private static void endProperties(JsonWriter json, List<Column> columns, int item)
      throws IOException {
    for (Column column : columns) {
      if (column.isStated(item)) {
        double value = column.value(item);
        json.name(column.name()).value(Double.isFinite(value) ? Double.valueOf(value) : null);
      }
    }
    json.endObject().name("geometry");
  }

  private void position(JsonWriter json, int node, boolean withZ) throws IOException {
    json.beginArray().value(geometry.x(node)).value(geometry.y(node));
    if (withZ) {
      json.value(geometry.z(node));
    }
    json.endArray();
  }
}
