package org.venation.format.graphml.internal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.venation.api.Settings;
import org.venation.api.io.Document;
import org.venation.api.io.Exporter;
import org.venation.api.io.Importer;
import org.venation.model.Network;
import org.venation.testkit.ExporterContract;
import org.venation.testkit.Networks;
import org.venation.testkit.TestFiles;

class GraphmlExporterTest extends ExporterContract {
  @Override
  protected Exporter exporter() {
    return new GraphmlExporter();
  }

  @Override
  protected Optional<Importer> importer() {
    return Optional.of(new GraphmlImporter());
  }

  @Test
  void declaresTheFiguresOfAResultAsTypedKeys() {
    Document result = Document.of(resultOf(Networks.seven()));
    String text = TestFiles.write(exporter(), result, Settings.NONE).get(0);
    for (String key :
        List.of(
            "edge\" attr.name=\"conductivity",
            "edge\" attr.name=\"flux",
            "node\" attr.name=\"pressure")) {
      assertTrue(text.contains(key + "\" attr.type=\"double\""), key);
    }
  }

  @Test
  void refusesAnIdThatXmlCannotHold() {
    Network network = Networks.triangle(1, -1, 0).withNodeIds(List.of("a", "b", "bell\7"));
    TestFiles.assertRefused(() -> exporter().check(network, Settings.NONE), "'bell·'", "JSON");
  }
}
