package org.venation.format.geojson.internal;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Settings;
import org.venation.api.io.Importer;
import org.venation.api.io.Input;
import org.venation.model.Draft;

/** Reads lines as edges, joined where their ends meet, and points as the nodes at those ends. */
@Component
public final class GeoJsonImporter implements Importer {
  @Override
  public String id() {
    return "geojson";
  }

  @Override
  public String description() {
    return "GeoJSON lines, joined at shared ends, and points with ids and supplies.";
  }

  @Override
  public List<String> extensions() {
    return List.of("geojson");
  }

  @Override
  public Match recognises(String head) {
    if (!head.stripLeading().startsWith("{")) {
      return Match.NO;
    }
    return head.contains("\"Feature") || head.contains("\"coordinates\"") ? Match.YES : Match.MAYBE;
  }

  @Override
  public void read(Input input, Settings options, Draft draft) throws IOException {
    new GeoJsonReader(draft, options).read(input);
  }
}
