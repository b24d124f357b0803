package org.venation.functional.robust.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.venation.api.Settings;
import org.venation.api.solve.Functional;
import org.venation.api.solve.Objective;
import org.venation.api.solve.Parameters;
import org.venation.api.solve.Value;
import org.venation.model.Network;
import org.venation.testkit.FunctionalContract;
import org.venation.testkit.Networks;
import org.venation.testkit.ReferenceSpectra;

class RobustFunctionalTest extends FunctionalContract {
  @Override
  protected Functional functional() {
    return new RobustFunctional();
  }

  @Override
  protected List<Parameters> parameters() {
    return List.of(new Parameters("robust", 1, 1, 0.7, 0), new Parameters("robust", 1.5, 2, 4, 0));
  }

  private Objective bind(Network network, double gamma, double mu) {
    return functional()
        .bind(
            network,
            new Parameters("robust", gamma, 1, mu, 0),
            Settings.NONE,
            new ReferenceSpectra());
  }

  @ParameterizedTest
  @CsvSource({"3, 0.5", "0.5, 3", "1, 1", "1, 0"})
  void matchesTheClosedFormOnATriangle(double direct, double detour) {
    double wanted =
        2 / (2 * direct + detour)
            + direct
            + 2 * detour
            - 0.6 * Math.min(2 * direct + detour, 3 * detour);
    Value value =
        bind(Networks.triangle(1, -1, 0), 1, 0.6)
            .evaluate(new double[] {direct, detour, detour}, null);
    assertEquals(wanted, value.total(), 1e-13);
  }

  @Test
  void isConvexAndLiesAboveItsSubgradients() {
    for (int seed = 0; seed < 100; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Network network = Networks.random(3 + seed % 9, seed % 11, 1 + seed % 3, seed);
      Objective objective =
          bind(network, seed % 2 == 0 ? 1 : random.nextDouble(1, 3), random.nextDouble(20));
      double[] first = random.doubles(network.edgeCount(), 0.01, 3).toArray();
      double[] second = random.doubles(network.edgeCount(), 0.01, 3).toArray();
      double share = random.nextDouble();
      double[] between =
          IntStream.range(0, first.length)
              .mapToDouble(edge -> share * first[edge] + (1 - share) * second[edge])
              .toArray();
      double chord =
          share * objective.evaluate(first, null).total()
              + (1 - share) * objective.evaluate(second, null).total();
      assertTrue(objective.evaluate(between, null).total() <= chord + 1e-9, "seed " + seed);
      assertAboveTangent(objective, first, second);
    }
  }

  @Test
  void liesAboveItsSubgradientsAtRepeatedAndZeroFiedlerNumbers() {
    Objective objective = bind(Networks.triangle(1, -1, 0), 1, 0.9);
    SplittableRandom random = new SplittableRandom(1);
    for (int trial = 0; trial < 100; trial++) {
      assertAboveTangent(objective, new double[] {1, 1, 1}, random.doubles(3, 0.01, 3).toArray());
      assertAboveTangent(objective, new double[] {1, 0, 0}, random.doubles(3, 0.01, 3).toArray());
    }
  }

  private static void assertAboveTangent(Objective objective, double[] at, double[] other) {
    double[] subgradient = new double[at.length];
    double tangent = objective.evaluate(at, subgradient).total();
    for (int edge = 0; edge < at.length; edge++) {
      tangent += subgradient[edge] * (other[edge] - at[edge]);
    }
    assertTrue(objective.evaluate(other, null).total() >= tangent - 1e-9);
  }
}
