package org.venation.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.venation.api.solve.Certificate;
import org.venation.api.solve.Structure;
import org.venation.model.Graph;
import org.venation.model.Network;

class CertifierTest {
  private static final Network TRIANGLE =
      Network.of(new Graph(3, new int[] {0, 0, 1}, new int[] {1, 2, 2}), new double[] {1, 1, 1})
          .withSupplies(1, -1, 0);
  private static final double[][] NO_COLUMNS = {};
  private static final double[][] SIMPLEX = {{0, 1, 0.5}, {0, 0, Math.sqrt(0.75)}};

  private static Structure structure(double gamma, double kappa) {
    return Structure.of(TRIANGLE, gamma, 1, kappa);
  }

  private static Certificate potentials(double... values) {
    return new Certificate(new double[][] {values}, NO_COLUMNS);
  }

  private static double repairedBound(
      Network network, Structure structure, double floor, Certificate certificate) {
    return Certifier.bound(
        network,
        structure,
        floor,
        Certifier.repair(network, structure, floor, certificate).orElseThrow());
  }

  @Test
  void provesTheOptimumOfATriangle() {
    assertEquals(2, Certifier.bound(TRIANGLE, structure(1, 0), 0, potentials(1, 0, 0.5)), 1e-15);
  }

  @Test
  void chargesTheStressForGammaAboveOne() {
    assertEquals(
        2 - 0.5 * (1 + 2.0 / 16),
        Certifier.bound(TRIANGLE, structure(2, 0), 0, potentials(1, 0, 0.5)),
        1e-15);
  }

  @Test
  void provesNothingWithABrokenCondition() {
    double none = Double.NEGATIVE_INFINITY;
    assertEquals(none, Certifier.bound(TRIANGLE, structure(1, 0), 0, potentials(1.001, 0, 0.5)));
    assertEquals(none, Certifier.bound(TRIANGLE, structure(1, 0.1), 0, potentials(1, 0, 0.5)));
    assertEquals(none, Certifier.bound(TRIANGLE, structure(0.5, 0), 0, potentials(1, 0, 0.5)));
    assertEquals(none, Certifier.bound(TRIANGLE, structure(1, 0), 0, potentials(1, 0)));
    assertEquals(none, Certifier.bound(TRIANGLE, structure(1, 0), 0, potentials(1, 0, Double.NaN)));
  }

  @Test
  void gainsNothingFromAHugeConstant() {
    Network rounded = TRIANGLE.withSupplies(0.1, 0.2, -0.3);
    assertEquals(0, Certifier.bound(rounded, structure(1, 0), 0, potentials(1e30, 1e30, 1e30)));
  }

  @Test
  void scalesAnOverloadedPointToTheBestBound() {
    assertEquals(2, repairedBound(TRIANGLE, structure(1, 0), 0, potentials(7, 0, 3)), 1e-12);
  }

  @Test
  void sharesTheStressBetweenPotentialsAndEmbeddingUnderAFloor() {
    // The bound 2a + 4(1 − a²) is greatest at a = 1/4.
    Certificate point = new Certificate(new double[][] {{1, 0, 0.5}}, SIMPLEX);
    assertEquals(4.25, repairedBound(TRIANGLE, structure(1, 0), 4, point), 1e-10);
  }

  @Test
  void cannotMendAPointPastTheCriticalReward() {
    Certificate point = new Certificate(new double[][] {{1, 0, 0.5}}, SIMPLEX);
    assertEquals(1, repairedBound(TRIANGLE, structure(1, 0.75), 0, point), 1e-12);
    assertTrue(Certifier.repair(TRIANGLE, structure(1, 1.01), 0, point).isEmpty());
  }
}
