package org.venation.format.json.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.venation.testkit.TestFiles.assertNoted;
import static org.venation.testkit.TestFiles.assertRefused;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venation.api.io.Imported;
import org.venation.api.io.Importer;
import org.venation.api.run.Result;
import org.venation.api.run.Status;
import org.venation.api.solve.Parameters;
import org.venation.model.Network;
import org.venation.testkit.ImporterContract;
import org.venation.testkit.TestFiles;

class JsonImporterTest extends ImporterContract {
  private static final String NODE_LINK =
      """
      {"directed": true, "multigraph": true, "graph": {"name": "grid", "tags": [1]},
       "links": [{"length": "2.5", "source": [0, 1], "target": 7.0, "key": 0, "speed": NaN}],
       "nodes": [{"pos": [0, 1], "demand": 2, "id": 7}, {"id": [0, 1], "supply": "2"}]}
      """;

  @Override
  protected Importer importer() {
    return new JsonImporter();
  }

  @Override
  protected List<String> samples() {
    return List.of(NODE_LINK, fixture("network-1.json"), fixture("result-1.json"));
  }

  private static String fixture(String name) {
    try (InputStream stream = JsonImporterTest.class.getResourceAsStream("/" + name)) {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Imported read(String text, String... settings) {
    return TestFiles.read(importer(), text, settings);
  }

  @Test
  void readsTheNodeLinkFormWithNumbersAndTuplesAsIds() {
    Network network = read(NODE_LINK).network();
    assertEquals("grid", network.name());
    assertEquals(
        List.of("7 at 0 1", "(0, 1)", "(0, 1)–7:2.5", "7=-2 (0, 1)=2"),
        TestFiles.describe(network));
  }

  @Test
  void opensANetworkFileOfVersion1() {
    assertEquals(
        List.of(
            "a on 8.5 47.25",
            "b on 8.75 47.5",
            "c",
            "main (a–b):5 C=1 via [8.5, 47.5]",
            "b–c:2 C=0",
            "peak@0.3 a=2 b=-2",
            "night@1.0 a=1 c=-1"),
        TestFiles.describe(read(fixture("network-1.json")).network()));
  }

  @Test
  void opensAResultFileOfVersion1() {
    Result result = read(fixture("result-1.json")).document().result();
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(new Parameters("robust", 1, 1, 0.75, 0), result.problem());
    assertEquals(3, result.evaluation().activeEdges());
    assertEquals(result.evaluation().objective(), result.lowerBound(), 1e-6);
    assertEquals(3, result.certificate().potentials()[0].length);
    assertEquals("triangle-1.json", result.run().input().name());
  }

  @Test
  void keepsTheFiguresAsWrittenSoThatTamperingShows() {
    String text = fixture("result-1.json").replaceFirst("\"energy\": [^,]+", "\"energy\": 1");
    assertEquals(1, read(text).document().result().evaluation().energy());
  }

  @Test
  void readsOnlyTheNetworkOfAResultThatWasEdited() {
    Imported edited =
        read(fixture("result-1.json").replace("\"nodes\": [", "\"nodes\": [{\"id\": \"new\"},"));
    assertNull(edited.document().result());
    assertEquals(4, edited.network().nodeCount());
    assertNoted(edited.notes(), "does not fit");
    assertNull(read(fixture("result-1.json"), "source", "2").document().result());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {"version": 2, "nodes": {}}                                  | Update Venation
          {"format": "venation-study"}                                 | not a network
          {"edges": []}                                                | no list 'nodes'
          {"nodes": []}                                                | no nodes
          [1, 2]                                                       | must be an object
          {"nodes": [{"id": "a"}                                       | cut short
          {"nodes": [{"id": "a"}]} {}                                  | More follows
          {"nodes": [{"id": "a"} {"id": "b"}]}                         | not valid JSON
          {"nodes": [{"id": 1}, {"id": "1"}]}                          | listed twice
          {"nodes": [{"x": 1}]}                                        | no 'id'
          {"nodes": [{"id": "a", "id": "b"}]}                          | given twice
          {"nodes": [{"id": "a", "x": 1, "x": 2, "y": 0}]}             | given twice
          {"nodes": [{"id": "a", "supply": NaN}]}                      | 'NaN'
          {"nodes": [{"id": "a", "supply": -Infinity}]}                | not a finite number
          {"nodes": [{"id": "a", "supply": [1, 2]}]}                   | single value
          {"nodes": ["a"], "edges": [{"source": "a", "target": "b"}]}  | 'b' is not among
          {"nodes": ["a"], "edges": [{"source": "a"}]}                 | no 'target'
          {"nodes": ["a"], "edges": [], "links": []}                   | second list
          {"nodes": ["a"], "adjacency": [[]]}                          | node-link form
          {"nodes": ["a"], "loads": [{"supplies": {"b": 1}}]}          | 'b' is not among
          {"nodes": ["a"], "loads": [{"weight": 0, "supplies": {}}]}   | not a positive number
          {"nodes": ["a"], "loads": [{"supply": {"a": 1}}]}            | no 'supplies'
          """)
  void refusesWithTheCause(String text, String cause) {
    assertRefused(() -> read(text), TestFiles.NAME, cause);
  }

  @Test
  void namesTheLineOfTheEdge() {
    String text = fixture("network-1.json").replace("\"length\": 2", "\"length\": -2");
    assertRefused(() -> read(text), "line 8", "'b–c'");
  }

  @Test
  void refusesDeepNestingEvenInWhatItSkips() {
    assertRefused(() -> read("{\"other\": " + "[".repeat(100_000)), "64 deep");
  }
}
