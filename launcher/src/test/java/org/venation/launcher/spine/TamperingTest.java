package org.venation.launcher.spine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.launcher.Launched;
import org.venation.launcher.Outcome;

/** {@code verify} accepts what was written, and rejects each change to it by name. */
class TamperingTest extends Spine {
  @TempDir Path folder;

  private static JsonObject result(String... flags) {
    Outcome outcome =
        venation.run(
            Stream.concat(
                    Stream.of("solve", Launched.sample("seven.json"), "--json"), Stream.of(flags))
                .toArray(String[]::new));
    assertEquals(0, outcome.exitCode(), outcome.err());
    return JsonParser.parseString(outcome.out()).getAsJsonObject();
  }

  private Outcome verify(JsonObject result) throws IOException {
    return venation.run(
        "verify", Files.writeString(folder.resolve("result.json"), result.toString()).toString());
  }

  private void assertRejected(JsonObject result, String subject) throws IOException {
    Outcome outcome = verify(result);
    assertEquals(1, outcome.exitCode(), outcome.out() + outcome.err());
    assertTrue((outcome.out() + outcome.err()).contains(subject), outcome.out() + outcome.err());
  }

  private static void add(JsonObject owner, String key, double amount) {
    owner.addProperty(key, owner.get(key).getAsDouble() + amount);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--mu=0", "--mu=0.8", "--gamma=2", "--gamma=0.5", "--min-fiedler=1"})
  void acceptsAnUntouchedResult(String flag) throws IOException {
    Outcome outcome = verify(result(flag));
    assertEquals(0, outcome.exitCode(), outcome.out() + outcome.err());
  }

  @ParameterizedTest
  @CsvSource({
    "objective, -1e-5",
    "energy, 1e-5",
    "kinetic, 1e-5",
    "metabolic, 1e-5",
    "fiedler, 1e-5",
    "lowerBound, 1e-5",
    "gap, -1e-5",
    "multiplicity, 1",
    "activeEdges, 1",
    "loops, 1"
  })
  void rejectsAChangedFigure(String key, double amount) throws IOException {
    JsonObject result = result("--mu=0.8");
    add(result, key, amount);
    assertRejected(result, key);
  }

  @ParameterizedTest
  @CsvSource({"edges, conductivity, metabolic", "edges, flux, flux", "nodes, pressure, pressure"})
  void rejectsAChangedNetwork(String part, String key, String subject) throws IOException {
    JsonObject result = result("--mu=0.8");
    add(
        result.getAsJsonObject("network").getAsJsonArray(part).get(0).getAsJsonObject(),
        key,
        0.001);
    assertRejected(result, subject);
  }

  @Test
  void rejectsAChangedPartOrFiedlerVector() throws IOException {
    JsonObject result = result("--mu=0.8");
    add(result.getAsJsonObject("parts"), "kinetic", 1e-5);
    assertRejected(result, "wrong in parts.kinetic.");
    result = result("--mu=0.8");
    add(
        result.getAsJsonObject("network").getAsJsonArray("nodes").get(0).getAsJsonObject(),
        "fiedlerVector",
        0.1);
    assertRejected(result, "wrong in fiedlerVector.");
  }

  @Test
  void rejectsAChangedCriticalMuAndNamesOneThatItCannotCheck() throws IOException {
    String printed = venation.run("critical", Launched.sample("seven.json"), "--json").out();
    JsonObject critical = JsonParser.parseString(printed).getAsJsonObject();
    assertEquals(0, verify(critical).exitCode());
    add(critical, "criticalMu", 1e-5);
    assertRejected(critical, "wrong in criticalMu.");
    assertTrue(verify(result("--mu=30%")).out().contains("not recomputed: criticalMu"));
  }

  @Test
  void rejectsAResultThatDoesNotFitItsNetwork() throws IOException {
    JsonObject result = result("--mu=0.8");
    result.getAsJsonObject("certificate").getAsJsonArray("potentials").remove(0);
    assertRejected(result, "potentials");
    result = result("--mu=0.8");
    JsonArray edges = result.getAsJsonObject("network").getAsJsonArray("edges");
    edges.add(edges.get(0));
    assertRejected(result, "parallel");
  }

  @Test
  void rejectsAChangedProblem() throws IOException {
    JsonObject result = result("--min-fiedler=1");
    add(result.getAsJsonObject("problem"), "minFiedler", 0.01);
    assertRejected(result, "minFiedler");
  }

  @Test
  void rejectsAChangedOrMissingCertificate() throws IOException {
    JsonObject result = result("--mu=0.8");
    JsonArray first =
        result.getAsJsonObject("certificate").getAsJsonArray("potentials").get(0).getAsJsonArray();
    first.set(0, new JsonPrimitive(first.get(0).getAsDouble() + 0.01));
    assertRejected(result, "certificate");
    result.remove("certificate");
    assertRejected(result, "status");
  }

  @Test
  void rejectsAnOptimumThatWasOnlyFound() throws IOException {
    JsonObject result = result("--mu=0.8", "--optimizer=subgradient", "--set=iterations=100");
    result.addProperty("status", "optimal");
    assertRejected(result, "status");
  }
}
