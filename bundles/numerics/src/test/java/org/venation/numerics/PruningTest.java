package org.venation.numerics;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import org.junit.jupiter.api.Test;
import org.venation.model.Graph;
import org.venation.model.Network;

class PruningTest {
  /** The cycle 0-1-2-3-0, where node 2 takes a trickle and node 3 nothing. */
  private static final Network CYCLE =
      Network.of(
              new Graph(4, new int[] {0, 1, 2, 3}, new int[] {1, 2, 3, 0}),
              new double[] {1, 1, 1, 1})
          .withSupplies(1, -1 + 1e-9, -1e-9, 0);

  private static final double[] DESIGN = {1, 3e-9, 2e-9, 1e-9};
  private static final boolean[] ABSENT = {false, true, true, true};

  @Test
  void keepsTheStrongestEdgeThatASupplyNeeds() {
    assertArrayEquals(new double[] {1, 3e-9, 0, 0}, Pruning.without(CYCLE, DESIGN, ABSENT, false));
  }

  @Test
  void joinsEveryNodeWhenAskedTo() {
    assertArrayEquals(
        new double[] {1, 3e-9, 2e-9, 0}, Pruning.without(CYCLE, DESIGN, ABSENT, true));
  }

  @Test
  void takesRoundingForBalance() {
    Network rounded = CYCLE.withSupplies(0.1 + 0.2, -0.3, 0.3, -0.1 - 0.2);
    boolean[] absent = {false, true, false, true};
    assertArrayEquals(
        new double[] {1, 0, 2e-9, 0}, Pruning.without(rounded, DESIGN, absent, false));
  }
}
