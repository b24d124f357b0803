package org.venation.format.geojson.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.venation.testkit.TestFiles.assertNoted;
import static org.venation.testkit.TestFiles.assertRefused;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venation.api.io.Imported;
import org.venation.api.io.Importer;
import org.venation.testkit.ImporterContract;
import org.venation.testkit.TestFiles;

class GeoJsonImporterTest extends ImporterContract {
  private static final double DEGREE = 6_371_008.8 * Math.PI / 180;
  private static final String MAP =
      """
      {"features": [
       {"geometry": {"coordinates": [[0, 0], [1, 0], [1, 1]], "type": "LineString"}},
       {"type": "Feature", "id": 5, "properties": {"length": "12", "tags": {"a": 1}},
        "geometry": {"type": "MultiLineString", "coordinates": [[[1.0, 1.0], [2, 2]]]}},
       {"type": "Feature", "id": 0, "properties": {"id": "works", "supply": 3, "x": 99},
        "geometry": {"type": "Point", "coordinates": [-0.0, 0]}},
       {"type": "Feature", "properties": {"name": "town", "Demand": 3},
        "geometry": {"type": "Point", "coordinates": [2, 2]}},
       {"type": "Feature", "geometry": {"type": "Polygon", "coordinates": []}}
      ], "type": "FeatureCollection"}
      """;

  @Override
  protected Importer importer() {
    return new GeoJsonImporter();
  }

  @Override
  protected List<String> samples() {
    return List.of(MAP, "{\"type\": \"LineString\",\n\"coordinates\": [[0, 0, 5], [1, 0, 7]]}");
  }

  private Imported read(String text, String... settings) {
    return TestFiles.read(importer(), text, settings);
  }

  @Test
  void joinsLinesAtTheirEndsAndNamesThemByThePointsThere() {
    assertEquals(
        List.of(
            "works on 0 0",
            "town on 2 2",
            "1,1 on 1 1",
            "works–1,1:1 via [1.0, 0.0]",
            "5 (1,1–town):1",
            "works=3 town=-3"),
        TestFiles.describe(read(MAP, "unit-lengths", "true").network()));
    assertNoted(read(MAP).notes(), "line 9", "Skipped 1 feature");
  }

  @Test
  void aLineWithoutALengthIsMeasuredAlongItsCourse() {
    assertArrayEquals(new double[] {2 * DEGREE, 12}, read(MAP).network().lengths(), 1e-6);
  }

  @Test
  void projectedCoordinatesNeedAReferenceSystemOrTheFlag() {
    String far = MAP.replace("[1, 1]]", "[1, 400]]");
    String system = "{\"crs\": {\"type\": \"name\", \"properties\": {\"name\": \"EPSG:32632\"}},";
    assertRefused(() -> read(far), "line 2", "--coordinates plane");
    assertEquals(401, read(far, "coordinates", "plane").network().length(0));
    assertEquals(401, read(system + far.substring(1)).network().length(0));
  }

  @Test
  void warnsWhereALinePassesThroughANode() {
    assertNoted(read(MAP.replace("[1, 0]", "[2, 2]")).notes(), "pass through a node", "2,2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          [2, 2]]]          | [2, 2]], [[3, 3], [4, 4]]] | line 3: The feature has 2 parts and one
          [-0.0, 0]         | [2, 2]                     | line 3: The line ends at 2,2, where
          [1, 0]            | [1, NaN]                   | line 2: The coordinate
          [1, 0]            | [1]                        | line 2: A position lacks
          , [1, 0], [1, 1]] | ]                          | line 2: A line has fewer
          Polygon           | Circle                     | line 9: The type is 'Circle'
          Collection"}      | Collection"                | cut short
          """)
  void refusesWithTheLineAndTheCause(String old, String changed, String message) {
    assertRefused(() -> read(MAP.replace(old, changed)), message);
  }

  @Test
  void refusesDeepNesting() {
    assertRefused(() -> read("{\"features\": " + "[".repeat(100_000)), "limit of 64");
  }
}
