package org.venation.format.json.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.venation.api.Settings;
import org.venation.api.io.Document;
import org.venation.api.io.Exporter;
import org.venation.api.io.Importer;
import org.venation.api.run.Result;
import org.venation.api.run.Status;
import org.venation.api.solve.Parameters;
import org.venation.model.Network;
import org.venation.testkit.ExporterContract;
import org.venation.testkit.Networks;
import org.venation.testkit.TestFiles;

class JsonExporterTest extends ExporterContract {
  @Override
  protected Exporter exporter() {
    return new JsonExporter();
  }

  @Override
  protected Optional<Importer> importer() {
    return Optional.of(new JsonImporter());
  }

  private String write(Document document) {
    return TestFiles.write(exporter(), document, Settings.NONE).get(0);
  }

  private static Document read(String text) {
    return TestFiles.read(new JsonImporter(), text).document();
  }

  private static JsonObject strictly(String text) {
    Gson gson = new GsonBuilder().setStrictness(Strictness.STRICT).create();
    return gson.fromJson(text, JsonObject.class);
  }

  @Test
  void aResultComesBackWhole() {
    for (Network network : networks()) {
      Result result = resultOf(network);
      String text = write(Document.of(result));
      Result back = read(text).result();
      assertEquals(text, write(Document.of(back)));
      assertEquals(result.run(), back.run());
      assertEquals(network.name(), back.network().name());
      assertArrayEquals(result.certificate().potentials(), back.certificate().potentials());
      assertArrayEquals(result.certificate().embedding(), back.certificate().embedding());
      assertArrayEquals(result.evaluation().flux(), back.evaluation().flux());
      assertArrayEquals(
          result.analyses().get(0).edgeValues().get("rise"),
          back.analyses().get(0).edgeValues().get("rise"));
    }
  }

  @Test
  void isStrictJsonWithTheCertificateByNode() {
    JsonObject file = strictly(write(Document.of(resultOf(Networks.random(9, 2, 3, 1)))));
    var potentials = file.getAsJsonObject("certificate").getAsJsonArray("potentials");
    assertEquals(9, potentials.size());
    assertEquals(3, potentials.get(0).getAsJsonArray().size());
    assertEquals(0.04, file.get("gap").getAsDouble(), 1e-15);
  }

  @Test
  void anUnboundedResultHasNoFiguresButTheCriticalMu() {
    Network network = Networks.seven();
    Result some = resultOf(network);
    Result unbounded =
        new Result(
            Status.UNBOUNDED,
            "",
            some.problem(),
            network,
            null,
            Double.NaN,
            null,
            1.5,
            List.of(),
            some.run());
    String text = write(Document.of(unbounded));
    assertTrue(strictly(text).get("gap").isJsonNull());
    Result back = read(text).result();
    assertEquals(Status.UNBOUNDED, back.status());
    assertNull(back.evaluation());
    assertEquals(1.5, back.criticalMu());
  }

  @Test
  void aNetworkKeepsItsProblem() {
    Parameters problem = new Parameters("hu-cai", 0.5, 2, 0, 0.1);
    assertEquals(problem, read(write(new Document(Networks.seven(), problem, null))).problem());
  }
}
