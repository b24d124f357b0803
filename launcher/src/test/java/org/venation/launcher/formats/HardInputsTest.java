package org.venation.launcher.formats;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.venation.launcher.formats.Folder.assertRefused;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.launcher.Embedded;
import org.venation.launcher.Launched;
import org.venation.launcher.Outcome;

/**
 * Kinds of input that have broken other tools, from the file to the figures. Every command also
 * runs under a German and a Turkish locale, and must print the same.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class HardInputsTest {
  private static final String GRAPHML =
      """
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="l" for="edge" attr.name="length" attr.type="double"><default>2.5</default></key>
        <key id="s" for="node" attr.name="supply" attr.type="double"/>
        <graph edgedefault="undirected">
          <node id="a"><data key="s">1</data></node>
          <node id="b"/>
          <node id="c"><data key="s">-1</data></node>
          <edge source="a" target="b"/>
          <edge source="b" target="c"><data key="l">1</data></edge>
        </graph>
      </graphml>
      """;

  private final Embedded venation = Embedded.start();
  private Folder folder;

  @BeforeEach
  void makeFolder(@TempDir Path path) {
    folder = new Folder(path);
  }

  @AfterAll
  void stop() {
    venation.close();
  }

  private Outcome run(String line) {
    String[] words = folder.words(line + " --json");
    Outcome outcome = venation.run(words);
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("de-DE", "tr-TR")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertEquals(timeless(outcome), timeless(venation.run(words)), tag);
      }
    } finally {
      Locale.setDefault(before);
    }
    return outcome;
  }

  private static String timeless(Outcome outcome) {
    return outcome.toString().replaceAll("\"seconds\": ?[-+.\\deE]+|[\\d.]+ m?s\\b", "");
  }

  /** Solves a network written as {@code a-b:2 b-c:1} and {@code a=1 c=-1}. */
  private Outcome solve(String edges, String supplies) throws IOException {
    folder.write("edges.csv", "source,target,length\n" + rows(edges));
    folder.write("nodes.csv", "id,supply\n" + supplies.replace('=', ',').replace(' ', '\n'));
    return run("solve @edges.csv --nodes @nodes.csv");
  }

  private Outcome evaluate(String edges, int count, String backend) throws IOException {
    folder.write("edges.csv", "source,target,conductivity\n" + rows(edges));
    return run("evaluate @edges.csv --unit-lengths --eigenvalues " + count + " --eigen " + backend);
  }

  private static String rows(String edges) {
    return edges.replaceAll("(\\w+)-(\\w+):(\\S+) ?", "$1,$2,$3\n");
  }

  private static double[] eigenvalues(Outcome outcome) {
    return Folder.json(outcome).getAsJsonArray("eigenvalues").asList().stream()
        .mapToDouble(JsonElement::getAsDouble)
        .toArray();
  }

  private static JsonObject assertEnergy(double energy, Outcome outcome) {
    JsonObject result = Folder.json(outcome);
    assertEquals("optimal", result.get("status").getAsString());
    assertEquals(energy, result.get("energy").getAsDouble(), 1e-9 * energy);
    return result;
  }

  private static JsonObject node(JsonObject result, String id) {
    return result.getAsJsonObject("network").getAsJsonArray("nodes").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(node -> node.get("id").getAsString().equals(id))
        .findFirst()
        .orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(strings = {"dense", "lanczos"})
  void twoJoinedStars(String backend) throws IOException {
    Outcome stars = evaluate("0-1:1 0-2:1 0-3:1 0-4:1 1-5:1 1-6:1 1-7:1", 1, backend);
    assertArrayEquals(new double[] {3 - Math.sqrt(7)}, eigenvalues(stars), 1e-10);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dense", "lanczos"})
  void aCycleHasEachEigenvalueTwice(String backend) throws IOException {
    String cycle =
        IntStream.range(0, 24)
            .mapToObj(node -> node + "-" + (node + 1) % 24 + ":1")
            .collect(Collectors.joining(" "));
    for (int count = 1; count <= 4; count++) {
      double[] expected =
          IntStream.range(0, count).mapToDouble(k -> k < 2 ? 0.0681483474 : 0.2679491924).toArray();
      assertArrayEquals(expected, eigenvalues(evaluate(cycle, count, backend)), 1e-10);
    }
  }

  @ParameterizedTest
  @CsvSource({"dense, 1e-12", "dense, 1e-18", "lanczos, 1e-12", "lanczos, 1e-18"})
  void aWeakBridgeKeepsSixDigits(String backend, double weak) throws IOException {
    Outcome path = evaluate("0-1:1 1-2:" + weak + " 2-3:1", 1, backend);
    assertEquals(weak, eigenvalues(path)[0], 1e-6 * weak);
  }

  @ParameterizedTest
  @ValueSource(strings = {"g-g:1", "c-d:0 f-g:0"})
  void threePartsGiveTwoExactZeros(String rest) throws IOException {
    double[] values =
        eigenvalues(evaluate("a-b:1 b-c:1 a-c:1 d-e:1 e-f:1 d-f:1 " + rest, 3, "auto"));
    assertEquals(List.of(0.0, 0.0), List.of(values[0], values[1]));
    assertEquals(3, values[2], 1e-12);
  }

  @Test
  void oppositeEdgesAddUpAndALoopIsDropped() throws IOException {
    Outcome outcome = evaluate("a-b:2 b-a:3 b-c:1 c-c:7", 1, "auto");
    assertEquals(6 - Math.sqrt(21), eigenvalues(outcome)[0], 1e-12);
    assertTrue(outcome.err().contains("line 3: Merged 1 parallel"), outcome.err());
    assertTrue(outcome.err().contains("line 5: Dropped 1 self-loop"), outcome.err());
  }

  @Test
  void twoComponentsAreNamed() throws IOException {
    assertRefused(
        solve("a-b:1 b-c:2 d-e:3", "a=1 b=0 c=0 d=0 e=-1"), "3 nodes with 'a'", "2 nodes with 'd'");
  }

  @Test
  void roundingIsNoImbalance() throws IOException {
    Outcome outcome = solve("a-c:1 b-c:2", "a=0.1 b=0.2 c=-0.3");
    assertEnergy(1, outcome);
    assertEquals("", outcome.err());
  }

  @Test
  void anImbalanceIsStated() throws IOException {
    assertRefused(
        solve("o-a:1 o-b:1 o-c:1 o-d:1 o-e:1", "o=1 a=-0.21 b=-0.21 c=-0.21 d=-0.21 e=-0.21"),
        "imbalance of -0.05",
        "--balance");
  }

  @Test
  void routesThatTieMakeNoLoop() throws IOException {
    JsonObject result =
        assertEnergy(2, solve("a-b:0.1 b-c:0.2 a-c:0.3 c-d:0.7", "a=1 b=0 c=0 d=-1"));
    assertEquals(0, result.get("loops").getAsInt());
  }

  private void writeLatinEpanet() throws IOException {
    Files.writeString(
        folder.path().resolve("NET.INP"),
        "[reservoirs]\r\nR 50\r\n[junctions]\r\nÉvry 0 2\r\n[pipes]\r\nP1 R Évry 100 300 120\r\n",
        StandardCharsets.ISO_8859_1);
  }

  @Test
  void epanetInLatin1KeepsItsAccent() throws IOException {
    writeLatinEpanet();
    JsonObject result = assertEnergy(400, run("solve @NET.INP"));
    assertEquals(-2, node(result, "Évry").get("supply").getAsDouble());
  }

  @Test
  void demandRowsReplaceAJunctionsOwn() throws IOException {
    folder.write(
        "net.inp",
        """
        [JUNCTIONS]
        J1 0 10
        J2 0 4
        [RESERVOIRS]
        R 50
        [DEMANDS]
        J1 2
        J1 3
        [PIPES]
        P1 R J1 100 300 120
        P2 J1 J2 50 300 120
        """);
    JsonObject result = assertEnergy(2200, run("solve @net.inp"));
    assertEquals(-5, node(result, "J1").get("supply").getAsDouble());
  }

  @Test
  void aKeysDefaultIsALength() throws IOException {
    folder.write("net.graphml", GRAPHML);
    assertEnergy(7, run("solve @net.graphml"));
  }

  @Test
  void aDoctypeIsNeitherFetchedNorExpanded() throws IOException {
    folder.write("outer.txt", "8675309");
    String outer = folder.path().resolve("outer.txt").toUri().toString();
    folder.write("net.graphml", "<!DOCTYPE graphml SYSTEM '" + outer + "'>\n" + GRAPHML);
    assertEnergy(7, run("solve @net.graphml"));
    for (String entity : List.of("SYSTEM '" + outer + "'", "'8675309'")) {
      String prolog = "<!DOCTYPE graphml [<!ENTITY e " + entity + ">]>\n";
      folder.write("net.graphml", prolog + GRAPHML.replace("2.5", "&e;"));
      Outcome outcome = run("solve @net.graphml");
      assertRefused(outcome, "line 3", "never expanded");
      assertFalse(outcome.toString().contains("8675309"));
    }
  }

  @Test
  void aByteOrderMarkIsNoPartOfTheHeader() throws IOException {
    folder.write("net.csv", "\uFEFFsource,target,length\r\na,b,2\r\n");
    assertEnergy(4, run("solve @net.csv --source a"));
  }

  @Test
  void semicolonsGoWithDecimalCommas() throws IOException {
    folder.write("net.csv", "source;target;length\na;b;1,5\nb;c;2,25\n");
    folder.write("nodes.csv", "ID;SUPPLY\na;1\nb;\nc;-1\n");
    assertEnergy(7.5, run("solve @net.csv --nodes @nodes.csv"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"de -Duser.country=DE", "tr -Duser.country=TR"})
  void aProcessStartedInAnotherLocaleWritesTheSame(String locale) throws Exception {
    writeLatinEpanet();
    String[] words = folder.words("solve @NET.INP -o @out.svg -o @out.csv -o @out.graphml");
    Outcome expected = venation.run(words);
    List<String> files = outputs();
    ProcessBuilder process = Launched.builder(words);
    process.environment().merge("VENATION_JAVA_OPTS", " -Duser.language=" + locale, String::concat);
    assertEquals(timeless(expected), timeless(Launched.run(process)));
    assertEquals(files, outputs());
  }

  private List<String> outputs() throws IOException {
    return List.of(
        folder.read("out.svg"),
        folder.read("out.csv"),
        folder.read("out-nodes.csv"),
        folder.read("out.graphml"));
  }
}
