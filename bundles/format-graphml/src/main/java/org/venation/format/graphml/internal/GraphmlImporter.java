package org.venation.format.graphml.internal;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.io.Importer;
import org.venation.api.io.Input;
import org.venation.model.Draft;

/** Reads GraphML as a stream. Nothing is fetched, and no entity is expanded. */
@Component
public final class GraphmlImporter implements Importer {
  private static final Option<String> ID_ATTRIBUTE =
      Option.text(
              "id-attribute", "The GraphML attribute to call the nodes by, such as name or label.")
          .labelled("NAME");

  @Override
  public String id() {
    return "graphml";
  }

  @Override
  public String description() {
    return "GraphML from NetworkX, OSMnx, Gephi, yEd, Cytoscape and igraph.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(ID_ATTRIBUTE);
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
    NodeNames names = new NodeNames(options.find(ID_ATTRIBUTE).orElse(""));
    if (options.has(ID_ATTRIBUTE)) {
      // A first pass learns the names, as an edge may come before its nodes.
      GraphmlReader.read(input.text(), new Draft(input.name(), ""), names);
    }
    GraphmlReader.read(input.text(), draft, names);
    names.report(draft);
  }
}
