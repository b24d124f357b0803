package org.venation.launcher.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.venation.launcher.studies.Sweeps.assertKept;
import static org.venation.launcher.studies.Sweeps.assertRefused;
import static org.venation.launcher.studies.Sweeps.column;
import static org.venation.launcher.studies.Sweeps.line;
import static org.venation.launcher.studies.Sweeps.points;
import static org.venation.launcher.studies.Sweeps.succeeded;
import static org.venation.launcher.studies.Sweeps.summary;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venation.api.Monitor;
import org.venation.api.Settings;
import org.venation.api.io.NetworkFiles;
import org.venation.api.run.Engine;
import org.venation.api.run.Origin;
import org.venation.api.run.Result;
import org.venation.launcher.Embedded;
import org.venation.launcher.Launched;
import org.venation.launcher.Outcome;
import org.venation.model.Network;

/** The command sweep in the real framework. */
class SweepTest {
  private static Embedded venation;

  @TempDir Path folder;

  @BeforeAll
  static void start() {
    venation = Embedded.start();
  }

  @AfterAll
  static void stop() {
    venation.close();
  }

  private Outcome seven(String... flags) {
    return venation.run(line("seven.json", folder, flags));
  }

  @Test
  void unboundedAndFailedPointsAreRowsAndTheSweepGoesOn() throws IOException {
    String[] flags = {"--optimizer", "auto,tree-exact", "--mu", "0.2,3"};
    assertTrue(succeeded(seven(flags)).err().contains("failed"));
    assertEquals(List.of("optimal", "unbounded", "failed", "failed"), column(folder, "status"));
    assertTrue(column(folder, "message").get(1).contains("2.355"));
    assertTrue(column(folder, "message").get(2).contains("tree-exact"));
    List<Map<String, String>> first = summary(folder);
    Map<Path, String> before = points(folder);
    succeeded(seven(flags));
    assertEquals(first, summary(folder));
    assertKept(before, folder);
  }

  @Test
  void aPointIsAResultThatVerifiesAndMatchesSolve() throws IOException {
    succeeded(seven("--mu", "10%,50%"));
    Map<String, String> row = summary(folder).get(1);
    succeeded(venation.run("verify", folder.resolve(row.get("file")).toString()));
    Network network =
        venation
            .service(NetworkFiles.class)
            .read(Path.of(Launched.sample("seven.json")), Settings.NONE, NetworkFiles.Purpose.SOLVE)
            .network();
    Result alone =
        venation
            .service(Engine.class)
            .solve(network, Origin.NONE, Settings.of("mu", "50%"), Monitor.NONE);
    assertEquals(alone.evaluation().objective(), Double.parseDouble(row.get("objective")));
    assertEquals(alone.problem().mu(), Double.parseDouble(row.get("mu")));
  }

  @Test
  void damagedAndMisplacedPointsAreRedoneAndNoOthers() throws IOException {
    succeeded(seven("--mu", "0:1:0.25"));
    List<Map<String, String>> expected = summary(folder);
    Map<Path, String> before = points(folder);
    List<Path> files = List.copyOf(before.keySet());
    Files.writeString(files.get(1), before.remove(files.get(1)).substring(0, 900));
    Files.writeString(files.get(2), before.remove(files.get(2)).substring(0, 0));
    before.remove(files.get(3));
    Files.writeString(files.get(3), before.get(files.get(4)));
    assertTrue(succeeded(seven("--mu", "0:1:0.25")).err().contains("3 points"));
    assertEquals(expected, summary(folder));
    assertKept(before, folder);
  }

  /** The kept value is falsified, so that a process which searched again would show. */
  @Test
  void tasksTakeTheCriticalMuFromTheFolder() throws IOException {
    succeeded(seven("--mu", "10%,20%"));
    double first = Double.parseDouble(column(folder, "mu").get(0));
    Path kept = folder.resolve("sweep-state/critical.json");
    JsonObject bounds = JsonParser.parseString(Files.readString(kept)).getAsJsonObject();
    for (String key : List.of("lower", "upper")) {
      bounds.addProperty(key, bounds.get(key).getAsDouble() / 2);
    }
    Files.writeString(kept, bounds.toString());
    Files.delete(points(folder).lastKey());
    Files.copy(Path.of(Launched.sample("seven.json")), kept.resolveSibling("network.json"));
    succeeded(venation.run("sweep-task", folder.toString(), "1"));
    assertTrue(succeeded(seven("--mu", "10%,20%")).err().contains("already has 2 of 2"));
    assertEquals(first, Double.parseDouble(column(folder, "mu").get(1)), 1e-12);
  }

  @Test
  void anotherNetworkOrOtherSettingsAreRefused() throws IOException {
    succeeded(seven("--mu", "0,0.5"));
    Map<Path, String> before = points(folder);
    assertRefused(seven("--mu", "0,0.6"), "--mu was 0,0.5");
    assertRefused(seven("--mu", "0,0.5", "--nu", "2"), "--nu");
    assertRefused(seven("--mu", "0,0.5", "--unit-lengths"), "different network");
    assertRefused(venation.run(line("triangle-1.json", folder, "--mu", "0,0.5")), "seven.json");
    succeeded(seven("--mu", "0:0.5:0.5", "--threads", "1", "--gallery", "1"));
    assertEquals(before, points(folder));
  }

  @Test
  void aMistakeDoesNotSpoilTheFolder() throws IOException {
    assertRefused(seven("--mu", "0,0.5", "--optimizer", "interior"), "interior-point");
    assertRefused(seven("--mu", "0,0.5", "--partition", "short"), "--executor slurm");
    assertRefused(seven("--mu", "0,0.5", "--set", "nonsense=1"), "Every point failed", "nonsense");
    succeeded(seven("--mu", "0,0.5"));
    assertEquals(List.of("optimal", "optimal"), column(folder, "status"));
  }

  @Test
  void jsonTellsThePointsApart() {
    String json = succeeded(seven("--mu", "0.2", "--seed", "7,8", "--json")).out();
    assertTrue(json.startsWith("{\"format\":\"venation-sweep\""), json);
    assertTrue(json.contains("{\"point\":1,\"values\":{\"seed\":\"8\"}"), json);
  }

  @Test
  void aForeignSummaryIsNotOverwritten() throws IOException {
    Files.writeString(folder.resolve("summary.csv"), "mine");
    assertRefused(seven("--mu", "0,0.5"), "no record");
    assertEquals("mine", Files.readString(folder.resolve("summary.csv")));
  }

  @Test
  void aCancelledSweepKeepsOnlyWholePoints() throws IOException {
    String[] flags = {"--mu", "0:1:0.1", "--threads", "1"};
    OutputStream nowhere = OutputStream.nullOutputStream();
    assertEquals(
        4,
        venation.run(
            List.of(line("seven.json", folder, flags)),
            nowhere,
            nowhere,
            () -> points(folder).size() >= 3));
    assertEquals(8, Collections.frequency(column(folder, "status"), "pending"));
    succeeded(seven(flags));
    assertEquals(Collections.nCopies(11, "optimal"), column(folder, "status"));
  }

  @Test
  void theReportNeedsNoOtherFileAndHoldsEveryChart() throws IOException {
    succeeded(seven("--mu", "0:1:0.5", "--nu", "1,2", "--title", "<script>x</script>"));
    String report = Files.readString(folder.resolve("report.html"));
    assertFalse(Pattern.compile("<script|<link|src=|href=|url\\(").matcher(report).find());
    for (String image :
        List.of(
            "charts/energy-and-objective",
            "charts/energy-parts",
            "charts/eigenvalues",
            "charts/edges",
            "charts/energy-against-fiedler",
            "charts/energy-against-cut-off",
            "charts/energy-against-rise",
            "figures/candidates",
            "figures/5_mu-1_nu-2")) {
      assertTrue(report.contains(Files.readString(folder.resolve(image + ".svg"))), image);
    }
  }

  @Test
  void thePapersStudyShowsWhatThePaperObserves() throws IOException {
    succeeded(
        venation.run(
            "sweep",
            Launched.ROOT.resolve("samples/studies/paper.json").toString(),
            "-o",
            folder.toString()));
    assertTrue(Files.readString(folder.resolve("report.html")).contains("leaf/report.html"));
    assertTrue(Files.exists(folder.resolve("triangle-2/charts/conductivities.svg")));
    assertEquals(
        List.of("1", "3"), column(folder.resolve("triangle-1"), "activeEdges").subList(10, 12));
    assertEquals("unbounded", column(folder.resolve("triangle-2"), "status").get(21));
    String tradeOff = Files.readString(folder.resolve("seven/charts/energy-against-fiedler.svg"));
    assertTrue(tradeOff.contains(">μ = 0<") && tradeOff.contains(">μ = 1<"), tradeOff);
    List<Map<String, String>> seven = summary(folder.resolve("seven"));
    assertEquals(List.of("0", "1"), List.of(seven.get(0).get("loops"), seven.get(4).get("loops")));
    assertEquals("2", seven.get(12).get("multiplicity"));
    assertEquals(Collections.nCopies(21, "optimal"), column(folder.resolve("leaf"), "status"));
  }
}
