package org.venation.format.json.internal;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Settings;
import org.venation.api.io.Importer;
import org.venation.api.io.Input;
import org.venation.model.Draft;

/** Reads network files, result files and the node-link form of NetworkX. */
@Component
public final class JsonImporter implements Importer {
  @Override
  public String id() {
    return "json";
  }

  @Override
  public String description() {
    return "Network and result files, and the node-link JSON of NetworkX.";
  }

  @Override
  public List<String> extensions() {
    return List.of("json");
  }

  @Override
  public Match recognises(String head) {
    if (!head.stripLeading().startsWith("{")) {
      return Match.NO;
    }
    if (head.contains("\"venation-")) {
      return Match.YES;
    }
    if (head.contains("\"FeatureCollection\"") || head.contains("\"Feature\"")) {
      return Match.NO;
    }
    return head.contains("\"nodes\"") || head.contains("\"links\"") || head.contains("\"edges\"")
        ? Match.YES
        : head.contains("\"coordinates\"") ? Match.NO : Match.MAYBE;
  }

  @Override
  public void read(Input input, Settings options, Draft draft) throws IOException {
    DocumentReader.read(input, draft);
  }
}
