package org.venation.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class InputRulesTest {
  private final Draft draft = new Draft("net", "");
  private final InputRules rules = new InputRules();

  /** Adds edges written a-b, a-b:LENGTH or a-b:LENGTH:CONDUCTIVITY, one a line. */
  private void edges(String text) {
    draft.implyNodes();
    int line = 0;
    for (String word : text.split(" ", -1)) {
      String[] parts = word.substring(3).split(":", -1);
      line++;
      int source = draft.node(word.substring(0, 1), line);
      int edge = draft.addEdge(source, draft.node(word.substring(2, 3), line), line);
      for (int index = 1; index < parts.length; index++) {
        draft.edgeAttribute(index == 1 ? "length" : "conductivity").set(edge, parts[index]);
      }
    }
  }

  private void set(String attribute, String text) {
    for (String word : text.split(" ", -1)) {
      draft.nodeAttribute(attribute).set(draft.node(word.substring(0, 1), 0), word.substring(2));
    }
  }

  private Network apply() {
    return rules.apply(draft);
  }

  private double[] supplies() {
    Network network = apply();
    return network.loads().get(0).supplies(network.nodeCount());
  }

  private void refused(String... parts) {
    String message = assertThrows(InputException.class, this::apply).getMessage();
    Arrays.stream(parts).forEach(part -> assertTrue(message.contains(part), message));
  }

  private void noted(String part) {
    assertTrue(
        draft.notes().stream().anyMatch(note -> note.message().contains(part)),
        draft.notes()::toString);
  }

  @Test
  void keepsTheShortestOfParallelEdgesAndAddsTheirConductivities() {
    edges("a-b:5:2 b-c:1:1 b-a:4:3 c-c:0:7 a-b:6:1");
    Network network = apply();
    assertArrayEquals(new double[] {1, 4}, network.lengths());
    assertArrayEquals(new double[] {1, 6}, network.conductivities().orElseThrow());
    noted("line 1: Merged 2 parallel or opposite edges");
    noted("line 4: Dropped 1 self-loop: edge 'c–c'");
    assertTrue(draft.isAltered());
  }

  @Test
  void mergesAsAPlainSearchWould() {
    SplittableRandom random = new SplittableRandom(1);
    Map<Set<String>, Double> shortest = new HashMap<>();
    draft.implyNodes();
    for (int line = 1; line <= 2000; line++) {
      String from = "n" + random.nextInt(40);
      String to = "n" + random.nextInt(40);
      double length = random.nextDouble(1, 2);
      draft.setLength(draft.addEdge(draft.node(from, line), draft.node(to, line), line), length);
      if (!from.equals(to)) {
        shortest.merge(Set.of(from, to), length, Math::min);
      }
    }
    Network network = apply();
    assertEquals(shortest.size(), network.edgeCount());
    for (int edge = 0; edge < network.edgeCount(); edge++) {
      String from = network.nodeId(network.graph().source(edge));
      Set<String> ends = Set.of(from, network.nodeId(network.graph().target(edge)));
      assertEquals(shortest.get(ends), network.length(edge));
    }
  }

  @Test
  void ordersNodesAsTheyAreDeclaredNotAsTheyAreMentioned() {
    draft.setLength(draft.addEdge(draft.node("b", 1), draft.node("a", 1), 1), 1);
    draft.addNode("a", 2);
    draft.addNode("b", 3);
    Network network = apply();
    assertEquals("a", network.nodeId(0));
    assertEquals(1, network.graph().source(0));
    assertFalse(draft.isAltered());
  }

  @Test
  void takesComposedAndDecomposedAccentsForOneId() {
    assertEquals(draft.addNode("\u00C9vry", 1), draft.node("E\u0301vry", 2));
  }

  @Test
  void refusesUnknownAndRepeatedIds() {
    draft.addEdge(draft.addNode("a", 3), draft.node("b", 7), 7);
    InputException twice = assertThrows(InputException.class, () -> draft.addNode("a", 4));
    assertEquals(new Place("net", 4, List.of("a")), twice.note().place());
    refused("net, line 7", "'b' is not among the nodes");
  }

  @Test
  void measuresInSpaceWhereALengthIsMissingAndSaysSo() {
    edges("a-b b-c:2");
    set("x", "a=0 b=2");
    set("Y", "a=0 b=3");
    set("z", "a=1 b=7");
    assertArrayEquals(new double[] {7, 2}, apply().lengths(), 1e-14);
    noted("Measured 1 edge without a length");
  }

  @Test
  void saysWhereAHeightIsMissing() {
    edges("a-b");
    set("x", "a=0 b=3");
    set("y", "a=0 b=0");
    set("z", "a=4");
    assertEquals(5, apply().length(0));
    noted("Took z as 0 for 1 node without one, first node 'b'");
  }

  @Test
  void refusesTheNodeAndTheEdgePastTheLimit() {
    assumeTrue(Runtime.getRuntime().maxMemory() > 1_200_000_000L, "the memory is the lower limit");
    for (int node = 0; node < Limits.NODES; node++) {
      draft.node(Integer.toString(node), node);
    }
    String nodes = assertThrows(InputException.class, () -> draft.node("more", 7)).getMessage();
    assertTrue(nodes.contains("more than 2,000,000 nodes"), nodes);
    Draft pair = new Draft("pair", "");
    int source = pair.node("a", 1);
    int target = pair.node("b", 1);
    for (int edge = 0; edge < Limits.EDGES; edge++) {
      pair.addEdge(source, target, edge);
    }
    String edges = assertThrows(InputException.class, () -> pair.addEdge(0, 1, 7)).getMessage();
    assertTrue(edges.contains("more than 10,000,000 edges"), edges);
  }

  @Test
  void measuresOnTheGlobeAcrossTheDateLineBeforeUsingXAndY() {
    edges("a-b b-c");
    set("x", "a=1 b=2 c=3");
    set("y", "a=1 b=2 c=3");
    set("lon", "a=179.5 b=-179.5 c=12");
    set("Latitude", "a=0 b=0 c=90");
    double degree = 6_371_008.8 * Math.PI / 180;
    assertArrayEquals(new double[] {degree, 90 * degree}, apply().lengths(), 1e-6);
  }

  @Test
  void refusesDegreesThatAreOffTheGlobe() {
    edges("a-b");
    set("lon", "a=37 b=38");
    set("lat", "a=-122 b=-121");
    refused("node 'a'", "Check their order");
  }

  @ParameterizedTest
  @ValueSource(strings = {"a-b:1 b-c", "a-b:1 b-c:0", "a-b:1 b-c:-2"})
  void refusesAMissingZeroOrNegativeLength(String text) {
    edges(text);
    refused("line 2", "'b–c'", "--min-length");
  }

  @ParameterizedTest
  @ValueSource(strings = {"NaN", "Infinity", "1e999", "1d", "0x1p3", "1,5"})
  void refusesWhatIsNoFiniteDecimalNumber(String text) {
    edges("a-b:" + text);
    rules.minLength(1);
    refused("line 1", "'" + text + "'");
  }

  @Test
  void aLeastLengthCoversWhatIsMissingOrShorter() {
    edges("a-b:3 b-c b-d:0 b-e:-1 b-f:0.1");
    rules.minLength(0.5);
    assertArrayEquals(new double[] {3, 0.5, 0.5, 0.5, 0.5}, apply().lengths());
    noted("Gave 4 edges the least length");
  }

  @Test
  void unitLengthsAndOneConductivityNeedNoValidValues() {
    edges("a-b:long:x b-a:2:-1 b-c");
    rules.unitLengths();
    rules.conductivity(3);
    Network network = apply();
    assertArrayEquals(new double[] {1, 1}, network.lengths());
    assertArrayEquals(new double[] {3, 3}, network.conductivities().orElseThrow());
  }

  @Test
  void refusesToEvaluateHalfADesign() {
    edges("a-b:1:1 b-c:1");
    rules.requireBalanced();
    refused("line 2", "--conductivity");
  }

  @Test
  void refusesSeveralComponentsWithTheirSizes() {
    edges("a-b:1 b-c:2 d-e:3");
    set("supply", "a=1 e=-1");
    rules.requireConnected();
    refused("2 components: 3 nodes with 'a', 2 nodes with 'd'", "--largest-component");
  }

  @Test
  void keepsTheLargestComponentBeforeItSetsTheSource() {
    edges("d-e a-b:1 b-c:2");
    rules.largestComponent();
    rules.source("b");
    assertArrayEquals(new double[] {-0.5, 1, -0.5}, supplies());
    noted("dropped 2 nodes, such as 'd'");
  }

  @Test
  void refusesASourceThatWasDropped() {
    edges("d-e a-b:1 b-c:2");
    rules.largestComponent();
    rules.source("e");
    refused("'e' is not in the largest component");
  }

  @Test
  void reservoirsShareWhatTheKeptComponentTakes() {
    edges("r-a:1 a-s:1 a-t:1 q-b:1");
    set("demand", "a=6 b=100");
    Stream.of("r", "s", "q").forEach(id -> draft.setReservoir(draft.node(id, 0), 1));
    draft.setReservoir(draft.node("t", 0), 2);
    rules.largestComponent();
    assertArrayEquals(new double[] {3, -6, 3, 0}, supplies());
  }

  @Test
  void takesRoundingForBalanceWithoutComplaint() {
    edges("a-c:1 b-c:2");
    set("supply", "a=0.1 b=0.2 c=-0.3");
    rules.requireBalanced();
    assertArrayEquals(new double[] {0.1, -0.3, 0.2}, supplies());
    assertEquals(List.of(), draft.notes());
  }

  @Test
  void rescalesTheSinksUnderASlightImbalance() {
    edges("a-b:1 a-c:1 a-d:1");
    set("supply", "a=1 b=-0.3333333 c=-0.3333333 d=-0.3333333");
    rules.requireBalanced();
    assertArrayEquals(new double[] {1, -1.0 / 3, -1.0 / 3, -1.0 / 3}, supplies(), 1e-15);
    noted("Rescaled the sinks");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void refusesALargerImbalanceUnlessToldToBalance(boolean balance) {
    edges("o-a:1 o-b:1 o-c:1 o-d:1 o-e:1");
    set("supply", "o=1 a=-0.21 b=-0.21 c=-0.21 d=-0.21 e=-0.21");
    rules.requireBalanced();
    if (balance) {
      rules.balance();
      assertArrayEquals(new double[] {1, -0.2, -0.2, -0.2, -0.2, -0.2}, supplies(), 1e-15);
    } else {
      refused("an imbalance of -0.05", "--balance");
    }
  }

  @Test
  void refusesASupplyAndADemandAtOneNode() {
    edges("a-b:1");
    set("supply", "a=1 b=-1");
    set("demand", "a=-1");
    refused("node 'a'", "net amount");
  }

  @ParameterizedTest
  @CsvSource({"false, 0.5", "true, 0.25"})
  void letsEachSinkTakeTheWholeSupplyInTurn(boolean byDemand, double firstWeight) {
    edges("a-b:1 b-c:1 c-d:1 d-e:1");
    set("supply", "a=3 b=-1 d=1 e=-3");
    rules.fluctuatingSinks(byDemand);
    List<LoadCase> loads = apply().loads();
    assertEquals(List.of("b", "e"), loads.stream().map(LoadCase::name).toList());
    assertArrayEquals(new double[] {3, -4, 0, 1, 0}, loads.get(0).supplies(5));
    assertArrayEquals(new double[] {3, 0, 0, 1, -4}, loads.get(1).supplies(5));
    assertEquals(firstWeight, loads.get(0).weight());
    assertEquals(1 - firstWeight, loads.get(1).weight());
  }

  @Test
  void bendsAnEdgeAlongItsLineWhicheverWayThatRuns() {
    edges("a-b:1 b-c:1");
    set("x", "a=0 b=3 c=4");
    set("y", "a=0 b=0 c=0");
    draft.edgeAttribute("geometry").set(0, "LINESTRING (3 0, 2 1, 1 2, 0 0)");
    draft.edgeAttribute("geometry").set(1, "LINESTRING (500 0, 501 1, 502 0)");
    Geometry geometry = apply().geometry().orElseThrow();
    assertArrayEquals(new double[] {1, 2, 2, 1}, geometry.bends(0));
    assertEquals(0, geometry.bends(1).length);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{'init': 'epsg:4326'} | true",
        "urn:ogc:def:crs:OGC:1.3:CRS84 | true",
        "+proj=longlat +datum=WGS84 | true",
        "+proj=utm +zone=10 +datum=WGS84 | false",
        "EPSG:32610 | false",
        "PROJCS[UTM, GEOGCS[WGS 84, AUTHORITY[EPSG, 4326]]] | false"
      })
  void tellsGeographicSystemsFromProjectedOnes(String system, boolean geographic) {
    assertEquals(geographic, Positions.isGeographic(system));
  }
}
