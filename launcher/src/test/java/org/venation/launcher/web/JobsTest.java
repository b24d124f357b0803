package org.venation.launcher.web;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.venation.launcher.web.Served.at;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venation.launcher.Launched;
import org.venation.launcher.Outcome;
import org.venation.launcher.web.Served.Answer;

/** The queue under load, and what scripts do with the JSON API. */
class JobsTest {
  private static final int BURST = 200;
  private static final int PLACES = 64;
  private static final String SEVEN = "samples/seven.json";

  @TempDir static Path workspace;
  private static Served server;

  @BeforeAll
  static void serve() throws Exception {
    server = new Served(workspace);
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
  }

  /** Request number k solves one pipe of length 1 at ν = k + 1, so its objective is 2√(k + 1). */
  private static List<CompletableFuture<Answer>> burst() {
    return IntStream.rangeClosed(1, BURST)
        .mapToObj(nu -> Map.of("network", "samples/triangle-1.json", "settings", Map.of("nu", nu)))
        .map(request -> server.ask("POST", "/api/jobs", request))
        .toList();
  }

  /** Gives the number of accepted jobs. Each left its own answer on the disk. */
  private static int acceptedAndSaved(List<CompletableFuture<Answer>> requests) throws IOException {
    int accepted = 0;
    for (int index = 0; index < BURST; index++) {
      Answer answer = requests.get(index).join();
      if (answer.status() == 202) {
        accepted++;
        String path = at(server.ended(answer.json()), "outcome.path").getAsString();
        JsonElement result = JsonParser.parseString(Files.readString(workspace.resolve(path)));
        assertEquals(2 * Math.sqrt(index + 1), at(result, "objective").getAsDouble(), 1e-5);
      } else {
        answer.isRefused(429, "queue is full");
        assertEquals("1", answer.header("Retry-After"));
      }
    }
    return accepted;
  }

  @Test
  void aBurstLosesNoAcceptedJob() throws IOException {
    List<CompletableFuture<Answer>> requests = burst();
    assertEquals(200, server.get("/api/state").status());
    assertTrue(acceptedAndSaved(requests) >= PLACES);
  }

  @Test
  void aFullQueueRefusesMoreWhileTheServerGoesOnAnswering() throws IOException {
    List<JsonObject> running =
        List.of(
            server.post("/api/jobs", Served.ENDLESS).json(),
            server.post("/api/jobs", Served.ENDLESS).json());
    List<CompletableFuture<Answer>> requests = burst();
    try {
      requests.forEach(CompletableFuture::join);
      assertEquals(200, server.get("/").status());
      JsonObject preview = server.run(Map.of("network", SEVEN, "preview", true));
      assertEquals("optimal", preview.get("status").getAsString());
      assertEquals(
          PLACES,
          server.get("/api/state").json().getAsJsonArray("jobs").asList().stream()
              .filter(job -> at(job, "state").getAsString().equals("queued"))
              .count());
    } finally {
      running.forEach(server::stop);
    }
    assertEquals(PLACES, acceptedAndSaved(requests));
  }

  @Test
  void aStoppedRunKeepsItsBestDesign() throws InterruptedException {
    JsonObject job = server.post("/api/jobs", Served.ENDLESS).json();
    String route = "/api/jobs/" + job.get("id");
    Launched.await(
        "a trace",
        () -> at(server.get(route).json(), "trace.objective").getAsJsonArray().size() > 2);
    JsonElement outcome = server.stop(job).get("outcome");
    assertEquals("stopped", at(outcome, "status").getAsString());
    assertTrue(Files.exists(workspace.resolve(at(outcome, "path").getAsString())));
  }

  @Test
  void badSettingsAreRefusedBeforeTheyTakeAPlace() {
    server
        .post("/api/jobs", Map.of("network", SEVEN, "settings", Map.of("gamma", "-1")))
        .isRefused(400, "gamma");
    server.post("/api/jobs", Map.of("network", "runs/none.json")).isRefused(404, "runs/none.json");
  }

  @Test
  void theCopiedCommandGivesTheSameResult() throws Exception {
    String awkward = "networks/it's $HOME; `a b`.json";
    Files.copy(Path.of(Launched.sample("seven.json")), workspace.resolve(awkward));
    Map<String, ?> request = Map.of("network", awkward, "settings", Map.of("mu", "30%", "nu", 2));
    String command = server.post("/api/command", request).json().get("command").getAsString();
    Outcome typed = Launched.run(Launched.builder().command("sh", "-c", command + " --json"));
    assertEquals(
        server.run(request).get("objective").getAsDouble(),
        at(JsonParser.parseString(typed.out()), "objective").getAsDouble(),
        1e-12);
  }

  @Test
  void aResultExportsToEveryFormat() {
    Map<String, ?> onTheMap =
        Map.of("path", SEVEN, "settings", Map.of("coordinates", "geographic"));
    String network = server.post("/api/imports", onTheMap).path();
    String path = server.run(Map.of("network", network)).get("path").getAsString();
    List<String> formats = new ArrayList<>();
    for (JsonElement service : server.get("/api/catalog").json().getAsJsonArray("contributions")) {
      if (at(service, "point").getAsString().equals("exporter")) {
        at(service, "extensions").getAsJsonArray().forEach(each -> formats.add(each.getAsString()));
      }
    }
    assertTrue(formats.containsAll(List.of("json", "svg", "csv")), formats::toString);
    for (String format : formats) {
      Answer file = server.post("/api/export", Map.of("path", path, "format", format));
      assertEquals(200, file.status(), () -> format + file.text());
      assertFalse(file.text().isEmpty(), format);
    }
  }

  @Test
  void aRefusedExportOrJarIsNamedAsItsUserKnowsIt() {
    Answer export = server.post("/api/export", Map.of("path", SEVEN, "format", "geojson"));
    export.isRefused(400, "seven.geojson");
    Answer jar = server.post("/api/plugins?name=notes.jar", "no jar");
    jar.isRefused(400, "notes.jar");
    assertFalse((export.text() + jar.text()).contains(workspace.toString()));
  }

  @Test
  void anEditOfAStaleRevisionIsRefused() {
    String path = server.post("/api/networks", Map.of("name", "drawn")).path();
    JsonElement revision = server.get("/api/network?path=" + path).json().get("revision");
    Map<String, ?> edit =
        Map.of("path", path, "revision", revision, "op", "add-node", "x", 0, "y", 3, "nodes", 0);
    assertEquals(3, at(server.post("/api/edits", edit).json(), "edges.length.1").getAsDouble());
    server.post("/api/edits", edit).isRefused(409, "changed elsewhere");
    assertEquals(1, server.post("/api/undo", Map.of("path", path)).json().get("redo").getAsInt());
    server.post("/api/undo", Map.of("path", path)).isRefused(409, "nothing to undo");
  }

  @Test
  void aFileKeepsTheNameThatItHas() {
    String path = server.post("/api/networks", Map.of("name", "named")).path();
    assertEquals(path, server.post("/api/rename", Map.of("path", path, "name", "named ")).path());
  }

  @Test
  void headIsAnsweredAsGet() {
    Answer head = server.send("HEAD", "/");
    assertEquals(200, head.status());
    assertEquals("", head.text());
  }

  @Test
  void aKilledServerFindsThePointsOfItsSweepAgain(@TempDir Path other) throws Exception {
    Map<String, ?> slow =
        Map.of(
            "mu",
            0.2,
            "optimizer",
            "interior-point,subgradient",
            "set",
            "subgradient.iterations=2e9",
            "threads",
            1);
    String route;
    try (Served doomed = new Served(other)) {
      JsonObject job =
          doomed
              .post("/api/jobs", Map.of("kind", "sweep", "network", SEVEN, "settings", slow))
              .json();
      route = "/api/study?path=" + job.get("study").getAsString();
      Launched.await(
          "a finished point",
          () ->
              doomed.get("/api/jobs/" + job.get("id")).json().get("progress")
                      instanceof JsonObject step
                  && step.get("iteration").getAsInt() > 0);
      doomed.launched.process().destroyForcibly().waitFor();
    }
    try (Served again = new Served(other)) {
      assertEquals("optimal", at(again.get(route).json(), "points.0.status").getAsString());
    }
  }

  @Test
  void aStudyResumesAfterItsNetworkWasEdited() throws IOException {
    String network = server.post("/api/imports", Map.of("path", SEVEN)).path();
    Map<String, ?> settings = Map.of("mu", "0,0.5");
    String path =
        server
            .run(Map.of("kind", "sweep", "network", network, "settings", settings))
            .get("path")
            .getAsString();
    JsonObject study = server.get("/api/study?path=" + path).json();
    Files.delete(workspace.resolve(path).resolve(at(study, "points.1.file").getAsString()));
    server
        .post("/api/edits", Map.of("path", network, "op", "set-length", "edges", 0, "length", 9))
        .json();
    server.run(
        Map.of(
            "kind", "sweep", "network", study.get("network"), "settings", settings, "study", path));
    String objective = "points.1.figures.objective";
    assertEquals(at(study, objective), at(server.get("/api/study?path=" + path).json(), objective));
  }

  @Test
  void theBundlesThatTheServerRunsOnCannotBeStopped() {
    server.send("POST", "/api/plugins/ui-web/stop").isRefused(409, "runs on");
    server.send("DELETE", "/api/plugins/api").isRefused(409, "runs on");
  }

  @Test
  void aSecondServerLeavesTheWorkspaceAlone() throws Exception {
    Outcome second = Launched.run(Served.on(workspace));
    assertTrue(second.err().contains("Another server"), second::err);
  }
}
