package org.venation.analyses.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.venation.api.run.Findings;
import org.venation.model.Components;
import org.venation.model.LoadCase;
import org.venation.model.Network;
import org.venation.numerics.Kirchhoff;

class DamageAnalysisTest {
  private static Findings damage(Network network) {
    return Designs.analyse(new DamageAnalysis(), network);
  }

  @Test
  void agreesWithRemovingTheEdgeAndSolvingAgain() {
    for (int seed = 0; seed < 24; seed++) {
      Network network = Designs.random(8 + 2 * seed, seed % 12, 1 + seed % 3, seed);
      double[] design = network.conductivities().orElseThrow();
      double whole = Kirchhoff.solve(network, design).kinetic();
      Findings findings = damage(network);
      for (int edge = 0; edge < design.length; edge++) {
        double[] damaged = design.clone();
        damaged[edge] = 0;
        double ratio = Kirchhoff.solve(network, damaged).kinetic() / whole;
        double predicted = 1 + findings.edgeValues().get("energyRise")[edge];
        assertEquals(1 / ratio, 1 / predicted, 1e-8 / ratio);
        Components parts = Components.of(network.graph(), damaged);
        assertEquals(
            parts.count() > 1, findings.lists().get("bridges").contains(network.edgeName(edge)));
        assertEquals(
            undelivered(network, parts), findings.edgeValues().get("supplyCutOff")[edge], 1e-12);
      }
    }
  }

  private static double undelivered(Network network, Components parts) {
    double sum = 0;
    double weights = 0;
    for (LoadCase load : network.loads()) {
      double net = 0;
      double fed = 0;
      for (int entry = 0; entry < load.size(); entry++) {
        net += parts.label(load.node(entry)) == 0 ? load.amount(entry) : 0;
        fed += Math.max(load.amount(entry), 0);
      }
      sum += load.weight() * Math.abs(net) / fed;
      weights += load.weight();
    }
    return sum / weights;
  }

  @Test
  void aDetourTooWeakForTheUpdateIsStillRight() {
    double[] rise =
        damage(Designs.ring(1, 1, 1e-18).withSupplies(1, -1, 0)).edgeValues().get("energyRise");
    assertEquals(1e18, rise[0], 1e9);
    assertEquals(0, rise[1], 1e-12);
  }

  @Test
  void namesTheWorstEdgesAndSparesABridgeThatCarriesNothing() {
    Network path = Designs.ring(1, 1, 1, 0).withSupplies(4, -3, -1, 0);
    Findings findings = damage(path);
    assertArrayEquals(new double[] {1, 0.25, 0, 0}, findings.edgeValues().get("supplyCutOff"));
    assertEquals(0, findings.edgeValues().get("energyRise")[2]);
    assertEquals(3, findings.figures().get("bridges"));
    assertEquals(2, findings.figures().get("criticalEdges"));
    assertEquals(1.25 / 3, findings.figures().get("meanSupplyCutOff"), 1e-15);
    assertEquals(
        List.of(path.edgeName(0), path.edgeName(1)), findings.lists().get("worstBySupplyCutOff"));
    assertTrue(findings.summary().get(1).contains("100% without " + path.edgeName(0)));
  }

  @Test
  void aDesignThatCarriesNothingStillHasItsBridges() {
    Network pieces = Designs.ring(1, 0, 1, 0);
    assertEquals(0, damage(pieces).figures().get("worstEnergyRise"));
    Findings infeasible = damage(pieces.withSupplies(1, 0, 0, -1));
    assertEquals(Map.of("bridges", 2.0), infeasible.figures());
    assertEquals(Map.of(), infeasible.edgeValues());
  }
}
