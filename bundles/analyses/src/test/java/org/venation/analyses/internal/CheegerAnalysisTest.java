package org.venation.analyses.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.venation.api.run.Findings;
import org.venation.model.Graph;
import org.venation.model.Network;

class CheegerAnalysisTest {
  private static Findings cheeger(Network network) {
    return Designs.analyse(new CheegerAnalysis(), network);
  }

  private static double overAllSets(Network network) {
    Graph graph = network.graph();
    double[] design = network.conductivities().orElseThrow();
    double least = Double.POSITIVE_INFINITY;
    for (int set = 1; set < 1 << graph.nodeCount(); set++) {
      double across = 0;
      for (int edge = 0; edge < design.length; edge++) {
        across += design[edge] * (((set >> graph.source(edge)) ^ (set >> graph.target(edge))) & 1);
      }
      if (2 * Integer.bitCount(set) <= graph.nodeCount()) {
        least = Math.min(least, across / Integer.bitCount(set));
      }
    }
    return least;
  }

  @Test
  void aSmallDesignGetsTheLeastOverAllSets() {
    for (int seed = 0; seed < 60; seed++) {
      int nodes = 7 + seed % 7;
      Network network = Designs.random(nodes, seed % (2 * nodes), 1, seed);
      Map<String, Double> figures = cheeger(network).figures();
      assertEquals(1, figures.get("cheeger") / overAllSets(network), 1e-12);
      assertEquals(1, figures.get("exact"));
    }
  }

  @Test
  void theSweepLiesWithinTheCheegerBounds() {
    for (int seed = 0; seed < 10; seed++) {
      Map<String, Double> figures = cheeger(Designs.random(25 + seed, 6 * seed, 1, seed)).figures();
      assertEquals(0, figures.get("exact"));
      assertTrue(figures.get("lowerBound") <= figures.get("cheeger"), figures::toString);
      assertTrue(figures.get("cheeger") <= figures.get("upperBound"), figures::toString);
    }
  }

  @Test
  void aRingIsCutInHalves() {
    for (int nodes : new int[] {24, 25, 40}) {
      double[] ones = new double[nodes];
      Arrays.fill(ones, 1);
      Map<String, Double> figures = cheeger(Designs.ring(ones)).figures();
      assertEquals(2, figures.get("cheeger") * figures.get("cutNodes"), 1e-14);
      assertEquals(nodes / 2, figures.get("cutNodes").intValue());
      assertEquals(nodes <= 24 ? 1 : 0, figures.get("exact"));
    }
  }

  @Test
  void aWeakCutIsNotLostBesideStrongEdges() {
    Network ring = Designs.ring(1, 1e-18, 1, 1, 1, 3e-18);
    Findings findings = cheeger(ring);
    assertEquals(2e-18, findings.figures().get("cheeger"), 1e-30);
    assertEquals(List.of("1", "2"), findings.lists().get("cutNodes"));
    assertEquals(List.of(ring.edgeName(1), ring.edgeName(5)), findings.lists().get("cutEdges"));
  }

  @Test
  void aDesignInPiecesHasZero() {
    Findings findings = cheeger(Designs.ring(1, 1, 0, 0));
    assertEquals(0, findings.figures().get("cheeger"));
    assertEquals(List.of("4"), findings.lists().get("cutNodes"));
  }
}
