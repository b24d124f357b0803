package org.venation.functional.hucai.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.venation.api.Settings;
import org.venation.api.solve.Functional;
import org.venation.api.solve.Objective;
import org.venation.api.solve.Parameters;
import org.venation.api.solve.Value;
import org.venation.model.InputException;
import org.venation.model.Network;
import org.venation.testkit.FunctionalContract;
import org.venation.testkit.Networks;
import org.venation.testkit.ReferenceSpectra;

class HuCaiFunctionalTest extends FunctionalContract {
  @Override
  protected Functional functional() {
    return new HuCaiFunctional();
  }

  private Objective bind(Network network, double gamma, double nu, double mu) {
    return functional()
        .bind(
            network,
            new Parameters("hu-cai", gamma, nu, mu, 0),
            Settings.NONE,
            new ReferenceSpectra());
  }

  @Test
  void matchesTheClosedFormOnATriangle() {
    Value value =
        bind(Networks.triangle(1, -1, 0), 1, 2, 0).evaluate(new double[] {3, 0.5, 0.5}, null);
    assertEquals(2 / (2 * 3 + 0.5), value.parts().get(Value.KINETIC), 1e-14);
    assertEquals(2 * (3 + 2 * 0.5), value.parts().get(Value.METABOLIC), 1e-14);
  }

  @Test
  void isFiniteOnADisconnectedDesignWhosePartsBalance() {
    Objective objective = bind(Networks.triangle(1, -1, 0), 1, 1, 0);
    assertEquals(2, objective.evaluate(new double[] {1, 0, 0}, null).total(), 1e-14);
    assertEquals(
        Double.POSITIVE_INFINITY, objective.evaluate(new double[] {0, 1, 0}, null).total());
  }

  @Test
  void kineticEnergyIsBoundedByTheSuppliesOverTheFiedlerNumber() {
    for (int seed = 0; seed < 50; seed++) {
      Network network = Networks.random(3 + seed % 10, seed % 7, 1, seed);
      double[] design = new SplittableRandom(seed).doubles(network.edgeCount(), 0.01, 3).toArray();
      double[] conductances =
          IntStream.range(0, design.length)
              .mapToDouble(edge -> design[edge] / network.length(edge))
              .toArray();
      double norm =
          Arrays.stream(network.loads().get(0).supplies(network.nodeCount()))
              .map(supply -> supply * supply)
              .sum();
      double kinetic = bind(network, 1, 1, 0).evaluate(design, null).parts().get(Value.KINETIC);
      assertTrue(
          kinetic
              <= norm / new ReferenceSpectra().fiedler(network.graph(), conductances) * (1 + 1e-10),
          "seed " + seed);
    }
  }

  @Test
  void refusesAReward() {
    InputException error =
        assertThrows(InputException.class, () -> bind(Networks.seven(), 1, 1, 0.5));
    assertTrue(error.getMessage().contains("--functional robust"));
  }
}
