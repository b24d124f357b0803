package org.venation.format.graphml.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.venation.testkit.TestFiles.assertNoted;
import static org.venation.testkit.TestFiles.assertRefused;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venation.api.io.Importer;
import org.venation.testkit.ImporterContract;
import org.venation.testkit.TestFiles;

class GraphmlImporterTest extends ImporterContract {
  private static final String DEFAULTS =
      """
      <?xml version="1.0" encoding="UTF-8"?>
      <!DOCTYPE graphml [ <!-- it's > --> <!ENTITY unused "a > b"> ]>
      <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
        <key id="d0" for="edge" attr.name="length"><desc>m</desc><default>2.5</default></key>
        <key id="d1" for="node" attr.name="supply" attr.type="int"/>
        <graph edgedefault="undirected">
          <edge source="a" target="b"/>
          <node id="a"><data key="d1">1</data></node>
          <node id="b"/>
          <node id="c"><data key="d1"><![CDATA[-1]]></data></node>
          <edge source="b" target="c"><data key="d0"> 1 </data></edge>
        </graph>
      </graphml>
      """;
  private static final String STREETS =
      """
      <graphml>
        <key id="k" for="graph" attr.name="crs"/><key id="x" for="node" attr.name="x"/>
        <key id="k" for="edge" attr.name="length" attr.type="string"/>
        <key id="g" for="node" attr.name="geometry"/>
        <graph edgedefault="directed">
          <node id="1"><data key="x">8</data><data key="y">47</data></node>
          <node id="2"><data key="x">9</data><data key="y">47</data></node>
          <edge id="0" source="1" target="2"><data key="k">9</data></edge>
          <edge id="0" source="2" target="1"><data key="k">7</data>
            <data key="g">LINESTRING (9 47, 8.5 48, 8 47)</data></edge>
          <data key="k">epsg:4326</data>
        </graph>
      </graphml>
      """;
  private static final String DRAWING =
      """
      <graphml xmlns:y="http://www.yworks.com/xml/graphml">
        <key for="node" id="d6" yfiles.type="nodegraphics"/><key for="edge" id="d7"/>
        <graph>
          <node id="g"><graph>
            <node id="a"><data key="d6"><y:ShapeNode>
              <y:Geometry height="2" width="4" x="-2" y="-1"/><y:NodeLabel x="9">A</y:NodeLabel>
            </y:ShapeNode></data></node>
          </graph></node>
          <node id="b"><data key="d6"><y:Geometry height="2" width="2" x="2" y="3"/></data></node>
          <edge source="a" target="b"><data key="d7"><y:Point x="3" y="0"/></data></edge>
        </graph>
      </graphml>
      """;

  @Override
  protected Importer importer() {
    return new GraphmlImporter();
  }

  @Override
  protected List<String> samples() {
    return List.of(DEFAULTS, STREETS, DRAWING);
  }

  private List<String> lines(String text, String... settings) {
    return TestFiles.describe(TestFiles.read(importer(), text, settings).network());
  }

  @Test
  void aKeysDefaultStandsInForMissingData() {
    assertEquals(List.of("a", "b", "c", "a–b:2.5", "b–c:1", "a=1 c=-1"), lines(DEFAULTS));
  }

  @Test
  void readsStreetsWithKeysThatAreRepeatedMisplacedOrUndeclared() {
    assertEquals(List.of("1 on 8 47", "2 on 9 47", "0 (2–1):7 via [8.5, 48.0]"), lines(STREETS));
  }

  @Test
  void readsADrawingByTheCentresOfItsBoxesAndWithoutItsFrames() {
    assertEquals(List.of("a at 0 0", "b at 3 -4", "a–b:5 via [3.0, 0.0]"), lines(DRAWING));
    assertNoted(TestFiles.read(importer(), DRAWING).notes(), "1 group", "'g'");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          <node id="b"/> | <node id="a"/>                   | line 9: Node 'a' is listed twice
          <node id="b"/> | <node/>                          | line 9: The element <node> has no 'id'
          <node id="b"/> | <node id="B"/>                   | line 7: Node 'b' is not among
          <node id="b"/> | <hyperedge/>                     | line 9: A hyperedge
          <node id="b"/> | <node id="&unused;"/>            | line 9: This is not well-formed
          > 1 <          | >&unused;<                       | line 11: This is not well-formed
          > 1 <          | >[1, 2]<                         | line 11: The 'length' of edge 'b–c'
          </graph>       | </graph><graph/>                 | line 12: A second graph
          </graphml>     | </graphml><graphml/>             | not well-formed
          id="d1" for="node" | id="d0" for="edge"           | stands for both
          graphml xmlns  | gexf xmlns                       | not <graphml>
          """)
  void refusesWithTheLineAndTheCause(String old, String changed, String message) {
    assertRefused(() -> lines(DEFAULTS.replace(old, changed)), message);
  }

  @Test
  void readsKeysAtTheTopOfTheGraph() {
    String graph = "<graph edgedefault=\"undirected\">";
    String moved = DEFAULTS.replace(graph, "").replace("<key id=\"d0", graph + "<key id=\"d0");
    assertEquals(lines(DEFAULTS), lines(moved));
    assertRefused(() -> lines(DEFAULTS.replace("</graph>", "<key id='k'/></graph>")), "Move it");
  }

  @Test
  void callsNodesByAnAttributeOrByTheLabelOfTheirDrawing() {
    String numbered =
        """
        <graphml><key id="v_name" for="node" attr.name="name"/><graph>
          <edge source="n0" target="n1"><data key="length">2</data></edge>
          <node id="n0"><data key="v_name">n1</data></node>
          <node id="n1"><data key="v_name">Bern</data></node>
        </graph></graphml>
        """;
    assertNoted(TestFiles.read(importer(), numbered).notes(), "--id-attribute name");
    assertEquals(List.of("n1", "Bern", "n1–Bern:2"), lines(numbered, "id-attribute", "name"));
    assertEquals("A–b:5 via [3.0, 0.0]", lines(DRAWING, "id-attribute", "label").get(2));
    assertRefused(() -> lines(numbered, "id-attribute", "label"), "Try --id-attribute name");
    assertRefused(() -> lines(numbered.replace("Bern", "n1"), "id-attribute", "name"), "twice");
  }

  @Test
  void refusesDeepNesting() {
    assertRefused(() -> lines("<graphml>" + "<graph><node id='a'>".repeat(10_000)), "64 deep");
  }

  @Test
  void fetchesNothing(@TempDir Path folder) throws IOException {
    String file = Files.writeString(folder.resolve("length"), "4").toUri().toString();
    try (ServerSocket server = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      String url = "http://localhost:" + server.getLocalPort() + "/graphml.dtd";
      String body = DEFAULTS.substring(DEFAULTS.indexOf("<graphml"));
      assertEquals(lines(DEFAULTS), lines("<!DOCTYPE graphml SYSTEM '" + url + "'>" + body));
      for (String source : List.of(url, file)) {
        String prolog = "<!DOCTYPE graphml [<!ENTITY outer SYSTEM '" + source + "'>]>";
        assertRefused(() -> lines(prolog + body.replace("> 1 <", ">&outer;<")), "never expanded");
      }
      server.setSoTimeout(1);
      assertThrows(SocketTimeoutException.class, server::accept);
    }
  }
}
