package org.venation.launcher.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.venation.launcher.formats.Folder.assertRefused;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.launcher.Embedded;
import org.venation.launcher.Outcome;
import org.w3c.dom.Document;

/** Files through the command line, in and out, with ids that other programs take for code. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class RoundTripTest {
  private static final List<String> IDS =
      List.of("<script>x</script>", "=1+1", "\"a,b\"", "007", "葉");
  private static final String NETWORK =
      """
      {"name": "<script>y</script>", "geographic": true,
       "nodes": [{"id": "<script>x</script>", "x": 8, "y": 47, "supply": 4},
                 {"id": "=1+1", "x": 8.1, "y": 47, "supply": -1},
                 {"id": "\\"a,b\\"", "x": 8.1, "y": 47.1, "supply": -1},
                 {"id": "007", "x": 8, "y": 47.2, "supply": -1},
                 {"id": "葉", "x": 7.9, "y": 47.1, "supply": -1}],
       "edges": [{"source": "<script>x</script>", "target": "=1+1"},
                 {"source": "=1+1", "target": "\\"a,b\\""},
                 {"source": "\\"a,b\\"", "target": "007"},
                 {"source": "007", "target": "葉"},
                 {"source": "葉", "target": "<script>x</script>"}]}
      """;

  private final Embedded venation = Embedded.start();
  private Folder folder;

  @BeforeEach
  void writeNetwork(@TempDir Path path) throws IOException {
    folder = new Folder(path);
    folder.write("net.json", NETWORK);
  }

  @AfterAll
  void stop() {
    venation.close();
  }

  private Outcome run(String line) {
    return venation.run(folder.words(line));
  }

  @ParameterizedTest
  @CsvSource({
    "json, '', ''",
    "graphml, '', ''",
    "geojson, '', ''",
    "csv, '', --nodes @out-nodes.csv",
    "graphml, --fluctuating-sinks, ''",
    "geojson, --fluctuating-sinks, ''",
    "csv, --fluctuating-sinks, --nodes @out-nodes.csv"
  })
  void aDesignComesBackWithItsIdsAndFigures(String extension, String loads, String nodes) {
    String file = "@out." + extension;
    JsonObject solved = Folder.json(run("solve @net.json " + loads + " --json -o " + file));
    JsonObject back = Folder.json(run("evaluate " + file + " " + nodes + " --json"));
    assertEquals(solved.get("energy"), back.get("energy"));
    for (String part : List.of("edges", "loads")) {
      assertEquals(
          solved.getAsJsonObject("network").get(part), back.getAsJsonObject("network").get(part));
    }
    assertEquals(
        IDS,
        back.getAsJsonObject("network").getAsJsonArray("nodes").asList().stream()
            .map(node -> node.getAsJsonObject().get("id").getAsString())
            .toList());
  }

  @Test
  void idsStayTextInAFigureAndInASpreadsheet() throws Exception {
    Folder.json(run("solve @net.json --json -o @out.svg -o @out.csv --labels on"));
    Document figure =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(folder.path().resolve("out.svg").toFile());
    assertEquals(0, figure.getElementsByTagName("script").getLength());
    for (String id : IDS) {
      assertTrue(figure.getDocumentElement().getTextContent().contains(id), id);
    }
    for (String name : List.of("out.csv", "out-nodes.csv")) {
      String table = folder.read(name);
      assertTrue(table.contains("\"'=1+1\"") && table.contains("\"007\""), table);
      assertFalse(table.contains("\"="), table);
    }
  }

  @Test
  void idsStayTextInAReport() throws IOException {
    Outcome sweep = run("sweep @net.json --mu 0,0.5 --source <script>x</script> -o @study");
    assertEquals(0, sweep.exitCode(), sweep.err());
    String page = folder.read("study/report.html");
    assertFalse(page.contains("<script>x") || page.contains("<script>y"));
    assertTrue(page.contains("&lt;script"));
  }

  @Test
  void fluctuatingSinksCloseTheRing() {
    assertEquals(0, Folder.json(run("solve @net.json --json")).get("loops").getAsInt());
    JsonObject result = Folder.json(run("solve @net.json --fluctuating-sinks --json"));
    assertEquals(1, result.get("loops").getAsInt());
    assertEquals(4, result.getAsJsonObject("network").getAsJsonArray("loads").size());
  }

  @Test
  void aThousandFluctuatingSinksOnAStarCostWhatTheFormulaSays() throws IOException {
    // Each edge carries 1 for a thousandth of the time: C = 1/√1000 and E = 2 Σ C.
    folder.write(
        "star.txt",
        IntStream.range(0, 1000)
            .mapToObj(leaf -> "o " + leaf + " 1\n")
            .collect(Collectors.joining()));
    Outcome outcome =
        run(
            "evaluate @star.txt --source o --fluctuating-sinks --conductivity "
                + Math.sqrt(1e-3)
                + " --json");
    assertEquals(2 * Math.sqrt(1000), Folder.json(outcome).get("energy").getAsDouble(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(strings = {"delaunay", "complete"})
  void aTableOfPointsIsConnected(String method) throws IOException {
    folder.write("points.csv", "x;y;supply\n0;0;1\n3;4;-1\n3;0;0\n1,5;-1;0\n");
    assertRefused(run("solve @points.csv"), "--connect");
    JsonObject result = Folder.json(run("solve @points.csv --json --connect " + method));
    assertEquals(10, result.get("energy").getAsDouble(), 1e-9);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          "supply": 4 | "supply": NaN      | line 2: The 'supply' of node
          "x": 8,     | "x": -Infinity,    | line 2: The 'x' of node
          "x": 8,     | "x": 1e999,        | not a finite number
          "id": "葉"  | "id": "007"        | line 6: Node '007' is listed twice
          "id": "葉"  | "id": "枝"         | line 10: Node '葉' is not among the nodes
          }]}         | }                  | cut short
          """)
  void badInputLeavesAnOlderOutputAsItWas(String old, String changed, String message)
      throws IOException {
    folder.write("net.json", NETWORK.replace(old, changed));
    folder.write("out.json", "older");
    assertRefused(run("solve @net.json -o @out.json"), "net.json", message);
    assertEquals("older", folder.read("out.json"));
  }

  @Test
  void anExportDoesNotReplaceTheTableOfNodesThatItRead() throws IOException {
    folder.write("leaf-edges.csv", "from,to,length\na,b,1\n");
    folder.write("leaf-nodes.csv", "id,supply\na,1\nb,-1\n");
    assertRefused(run("solve @leaf-edges.csv --nodes @leaf-nodes.csv -o @leaf.csv"), "replace");
    assertEquals("id,supply\na,1\nb,-1\n", folder.read("leaf-nodes.csv"));
  }
}
