package org.venation.format.figure.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.api.Settings;
import org.venation.api.figure.Drawing;
import org.venation.api.figure.Drawing.Mark;
import org.venation.api.figure.Figures;
import org.venation.api.io.Document;
import org.venation.model.Geometry;
import org.venation.model.Graph;
import org.venation.model.InputException;
import org.venation.model.Network;
import org.venation.testkit.Networks;

class FigureServiceTest {
  private final Figures figures = new FigureService();

  private Drawing seven(String... options) {
    return figures.draw(Designs.solved(Networks.seven()), Settings.of(options));
  }

  private static double distance(Geometry positions, int first, int second) {
    return Math.hypot(
        positions.x(first) - positions.x(second), positions.y(first) - positions.y(second));
  }

  @Test
  void widthsGoWithTheRootOfTheConductivity() {
    double[] widths = seven().edgeWidths();
    for (int edge = 2; edge < widths.length; edge++) {
      assertEquals(widths[20] * edge / 20, widths[edge], 1e-12);
    }
    assertEquals(
        seven("widest", "400").edgeWidths()[20] / 2,
        seven("widest", "1600").edgeWidths()[20],
        1e-12);
  }

  @Test
  void absentEdgesAreFaintOrLeftOut() {
    assertEquals(Palette.FAINT, seven().edgeColors()[0]);
    assertEquals(0, seven("absent-edges", "hidden").edgeWidths()[0]);
  }

  @Test
  void marksTellSourcesSinksAndJunctions() {
    assertEquals(
        List.of(Mark.SOURCE, Mark.SINK, Mark.JUNCTION),
        figures.draw(Document.of(Networks.triangle(1, -1, 0)), Settings.NONE).marks());
  }

  @Test
  void coloursMatchTheEndsOfTheirLegend() {
    for (String key : List.of("flux", "pressure", "fiedler")) {
      Drawing drawing = seven("color", key);
      List<Integer> scale = drawing.legend().colors();
      int highest = key.equals("flux") ? drawing.edgeColors()[20] : drawing.markColors()[6];
      assertEquals(scale.get(scale.size() - 1), highest, key);
      assertTrue(drawing.legend().ticks().size() >= 2, key);
    }
    int[] damage = seven("color", "damage").edgeColors();
    assertEquals(Palette.REDS.at(1), damage[1]);
    assertEquals(Palette.BLUES.at(1), damage[20]);
  }

  @Test
  void aColouringWithoutADesignIsRefused() {
    assertThrows(
        InputException.class,
        () -> figures.draw(Document.of(Networks.seven()), Settings.of("color", "flux")));
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, 179.995})
  void geographicPlacesKeepTheirProportions(double longitude) {
    double[] x = {longitude, Math.IEEEremainder(longitude + 0.02, 360), longitude};
    Geometry places = new Geometry(x, new double[] {60, 60, 60.01}, null, true, Map.of());
    Geometry positions = figures.positions(Networks.triangle(1, -1, 0).withGeometry(places));
    assertEquals(1111.95, distance(positions, 0, 1), 0.1);
    assertEquals(1111.95, distance(positions, 0, 2), 0.1);
    assertTrue(positions.y(2) > positions.y(0) && positions.x(1) > positions.x(0));
  }

  @Test
  void planeCoordinatesAndBendsStayAndMissingOnesFallBetweenTheirNeighbours() {
    double[] x = {0, 10, Double.NaN};
    Geometry given = new Geometry(x, x, null, false, Map.of(0, new double[] {3, 9}));
    Geometry positions = figures.positions(Networks.triangle(1, -1, 0).withGeometry(given));
    assertEquals(10, positions.x(1));
    assertArrayEquals(new double[] {3, 9}, positions.bends(0));
    assertEquals(5, positions.x(2), 1);
  }

  @ParameterizedTest
  @ValueSource(ints = {5, 40})
  void aLayoutFindsTheShapeOfALattice(int side) {
    Network lattice = Networks.grid(side, side);
    Geometry positions = figures.positions(Network.of(lattice.graph(), lattice.lengths()));
    for (int edge = 0; edge < lattice.edgeCount(); edge++) {
      Graph graph = lattice.graph();
      assertEquals(1.15, distance(positions, graph.source(edge), graph.target(edge)), 0.45);
    }
    assertTrue(distance(positions, 0, side * side - 1) > 1.3 * (side - 1));
  }

  @Test
  void aLayoutKeepsAllNodesOfAllComponentsApart() {
    Graph graph = new Graph(11, new int[] {0, 0, 0, 0, 5, 6, 8}, new int[] {1, 2, 3, 4, 6, 7, 9});
    Geometry positions = figures.positions(Network.of(graph, new double[] {1, 1, 1, 1, 1, 1, 1}));
    for (int first = 0; first < 11; first++) {
      for (int second = 0; second < first; second++) {
        assertTrue(distance(positions, first, second) > 0.7, first + " and " + second);
      }
    }
  }
}
