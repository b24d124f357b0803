package org.venation.format.graphml.internal;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Settings;
import org.venation.api.io.Importer;
import org.venation.api.io.Input;
import org.venation.model.Draft;

/** Reads GraphML as a stream. Nothing is fetched, and no entity is expanded. */
@Component
public final class GraphmlImporter implements Importer {
  @Override
  public String id() {
    return "graphml";
  }

  @Override
  public String description() {
    return "GraphML from NetworkX, OSMnx, Gephi, yEd, Cytoscape and igraph.";
  }

  @Override
  public List<String> extensions() {
    return List.of("graphml");
  }

  @Override
  public Match recognises(String head) {
    if (!head.stripLeading().startsWith("<")) {
      return Match.NO;
    }
    return head.contains("<graphml") || head.contains(":graphml") ? Match.YES : Match.MAYBE;
  }

  @Override
  public void read(Input input, Settings options, Draft draft) throws IOException {
    GraphmlReader.read(input.text(), draft);
  }
}
