package org.venation.format.epanet.internal;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Settings;
import org.venation.api.io.Importer;
import org.venation.api.io.Input;
import org.venation.model.Draft;

/** Reads the topology, the lengths, the base demands and the map of an EPANET input file. */
@Component
public final class EpanetImporter implements Importer {
  @Override
  public String id() {
    return "epanet";
  }

  @Override
  public String description() {
    return "EPANET input files: pipes, pumps and valves, base demands and the map.";
  }

  @Override
  public List<String> extensions() {
    return List.of("inp");
  }

  @Override
  public Match recognises(String head) {
    String text = head.toUpperCase(Locale.ROOT);
    return text.contains("[JUNCTIONS]") || text.contains("[PIPES]") ? Match.YES : Match.MAYBE;
  }

  @Override
  public void read(Input input, Settings options, Draft draft) throws IOException {
    new EpanetReader(draft).read(input);
  }
}
