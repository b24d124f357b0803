package org.venation.generators.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.model.Components;
import org.venation.model.Geometry;
import org.venation.model.Graph;
import org.venation.model.InputException;

class DelaunayConnectorTest {
  private static Set<String> edges(Geometry points) {
    Graph graph = new DelaunayConnector().connect(points);
    assertEquals(1, Components.of(graph).count());
    return IntStream.range(0, graph.edgeCount())
        .mapToObj(edge -> graph.source(edge) + "-" + graph.target(edge))
        .collect(Collectors.toSet());
  }

  private static double[] of(double... values) {
    return values;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-9, 1, 1e9})
  void givesTheSidesOfTheTrianglesWithEmptyCircles(double unit) {
    for (int seed = 0; seed < 20; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      double[] x = random.doubles(25).toArray();
      double[] y = random.doubles(25).toArray();
      Geometry moved =
          Geometry.plane(
              Arrays.stream(x).map(value -> (value + 1000) * unit).toArray(),
              Arrays.stream(y).map(value -> value * unit).toArray());
      assertEquals(byBruteForce(x, y), edges(moved));
    }
  }

  private static Set<String> byBruteForce(double[] x, double[] y) {
    Set<String> edges = new HashSet<>();
    for (int a = 0; a < x.length; a++) {
      for (int b = a + 1; b < x.length; b++) {
        // Circles through a and b have centres on a line; each other point rules out a ray of it.
        double low = Double.NEGATIVE_INFINITY;
        double high = Double.POSITIVE_INFINITY;
        for (int c = 0; c < x.length; c++) {
          double side = (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
          double centre = ((x[c] - x[a]) * (x[c] - x[b]) + (y[c] - y[a]) * (y[c] - y[b])) / side;
          if (c != a && c != b) {
            high = side > 0 ? Math.min(high, centre) : high;
            low = side < 0 ? Math.max(low, centre) : low;
          }
        }
        if (low < high) {
          edges.add(a + "-" + b);
        }
      }
    }
    return edges;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 0.1, 0.37})
  void cutsEachSquareOfALatticeOnce(double step) {
    double[] x = IntStream.range(0, 900).mapToDouble(node -> node % 30 * step).toArray();
    double[] y =
        IntStream.range(0, 900).mapToDouble(node -> Math.floorDiv(node, 30) * step).toArray();
    assertEquals(2 * 30 * 29 + 29 * 29, edges(Geometry.plane(x, y)).size());
  }

  @Test
  void joinsPointsOnALineInOrder() {
    assertEquals(Set.of(), edges(Geometry.plane(of(3), of(4))));
    assertEquals(Set.of("0-1"), edges(Geometry.plane(of(0, 0), of(0, 1))));
    assertEquals(
        Set.of("0-2", "1-2", "1-3"),
        edges(Geometry.plane(of(0.1, 0.3, 0.2, 0.7), of(0.3, 0.9, 0.6, 2.1))));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-2, 1e-4, 1e-6, 1e-8, 1e-12})
  void connectsPointsThatLieNearlyOnALine(double noise) {
    SplittableRandom random = new SplittableRandom(1);
    double[] x = random.doubles(200).toArray();
    double[] y = Arrays.stream(x).map(value -> value / 3 + noise * random.nextDouble()).toArray();
    assertTrue(edges(Geometry.plane(x, y)).size() >= 199);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-14})
  void joinsARepeatedPointToItsTwin(double apart) {
    Set<String> edges = edges(Geometry.plane(of(0, 1, 0, 1 + apart), of(0, 0, 1, 0)));
    assertTrue(edges.contains("1-3"));
    assertEquals(4, edges.size());
  }

  @Test
  void findsNeighboursOnTheSphereAcrossTheDateLine() {
    // At 80° north the three degrees of longitude are shorter than the one of latitude.
    Geometry places =
        new Geometry(of(178.5, -178.5, 180, 180), of(80, 80, 80.5, 79.5), null, true, Map.of());
    assertEquals(Set.of("0-1", "0-2", "0-3", "1-2", "1-3"), edges(places));
  }

  @Test
  void takesATerrainAndRefusesACloud() {
    double[] x = of(0, 10, 0);
    double[] y = of(0, 0, 10);
    assertEquals(3, edges(new Geometry(x, y, of(100, 101, 102), false, Map.of())).size());
    Geometry cloud = new Geometry(x, y, of(0, 10, 5), false, Map.of());
    assertTrue(
        assertThrows(InputException.class, () -> edges(cloud))
            .getMessage()
            .contains("--connect complete"));
  }
}
