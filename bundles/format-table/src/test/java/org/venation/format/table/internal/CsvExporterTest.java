package org.venation.format.table.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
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

class CsvExporterTest extends ExporterContract {
  @Override
  protected Exporter exporter() {
    return new CsvExporter();
  }

  @Override
  protected Optional<Importer> importer() {
    return Optional.of(new TableImporter());
  }

  @Test
  void noIdRunsAsAFormula() {
    Network network = Networks.triangle(1, -1, 0).withNodeIds(List.of("=1+1", "@a", "007"));
    assertEquals(
        List.of(
            """
            source,target,length
            "'=1+1","'@a",1.0
            "'=1+1","007",1.0
            "'@a","007",1.0
            """,
            "id,supply\n\"'=1+1\",1.0\n\"'@a\",-1.0\n\"007\",0\n"),
        TestFiles.write(exporter(), Document.of(network), Settings.NONE));
  }

  @Test
  void aResultAddsItsFiguresAsColumns() {
    Document result = Document.of(resultOf(Networks.seven()));
    assertEquals(
        List.of(
            "source,target,length,conductivity,flux,example.rise",
            "id,x,y,supply,pressure,fiedlerVector,example.side"),
        TestFiles.write(exporter(), result, Settings.NONE).stream()
            .map(text -> text.lines().findFirst().orElseThrow())
            .toList());
    List<String> nodes = TestFiles.write(exporter(), result, Settings.of("table", "nodes"));
    assertEquals(1, nodes.size());
    assertTrue(nodes.get(0).startsWith("id,"));
  }
}
