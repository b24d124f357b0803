package org.venation.format.graphml.internal;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Settings;
import org.venation.api.io.Document;
import org.venation.api.io.Exporter;
import org.venation.api.io.Output;
import org.venation.model.Network;

/** Writes GraphML with typed keys, which NetworkX, Gephi, Cytoscape and igraph read. */
@Component
public final class GraphmlExporter implements Exporter {
  @Override
  public String id() {
    return "graphml";
  }

  @Override
  public String description() {
    return "GraphML with conductivities, fluxes and pressures.";
  }

  @Override
  public List<String> extensions() {
    return List.of("graphml");
  }

  @Override
  public String mediaType() {
    return "application/graphml+xml";
  }

  @Override
  public void check(Network network, Settings options) {
    GraphmlWriter.check(network);
  }

  @Override
  public void write(Document document, Settings options, Output output) throws IOException {
    GraphmlWriter.write(document, output.stream());
  }
}
