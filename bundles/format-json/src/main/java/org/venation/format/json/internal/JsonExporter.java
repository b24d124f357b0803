package org.venation.format.json.internal;

import java.io.IOException;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Settings;
import org.venation.api.io.Document;
import org.venation.api.io.Exporter;
import org.venation.api.io.Output;

/** Writes network files and result files. */
@Component
public final class JsonExporter implements Exporter {
  @Override
  public String id() {
    return "json";
  }

  @Override
  public String description() {
    return "A network file, or a result file with its certificate and the record of its run.";
  }

  @Override
  public List<String> extensions() {
    return List.of("json");
  }

  @Override
  public String mediaType() {
    return "application/json";
  }

  @Override
  public void write(Document document, Settings options, Output output) throws IOException {
    DocumentWriter.write(document, output.stream());
  }
}
