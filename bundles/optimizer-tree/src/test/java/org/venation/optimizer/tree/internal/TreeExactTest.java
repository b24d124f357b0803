package org.venation.optimizer.tree.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Solution;
import org.venation.model.Network;
import org.venation.testkit.Networks;
import org.venation.testkit.OptimizerContract;

class TreeExactTest extends OptimizerContract {
  @Override
  protected Optimizer optimizer() {
    return new TreeExact();
  }

  private Suitability suitability(Network network) {
    return optimizer().suitability(Cases.problem(network, 0.5), Settings.NONE);
  }

  @Test
  void branchesAtANodeWithoutASupply() {
    double[] supplies = new double[21 * 21];
    supplies[10] = 2;
    supplies[20 * 21] = -1;
    supplies[20 * 21 + 20] = -1;
    Problem problem = Cases.problem(Networks.grid(21, 21).withSupplies(supplies), 0.5);
    // A trunk of 20 edges with flux 2, then 10 edges to either side with flux 1.
    assertEquals(3 * (20 * Math.cbrt(4) + 20), Cases.minimum(optimizer(), problem), 1e-9);
  }

  @Test
  void needsNoGoodTreeToStartFrom() {
    for (int seed = 0; seed < 60; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      Network network =
          Cases.withTerminals(Networks.random(12, 8, 1, seed), random.nextInt(2, 10), random);
      TreeProblem trees = new TreeProblem(Cases.problem(network, random.nextDouble(0.05, 0.95)));
      Watch watch = new Watch(trees, context());
      double least = new Enumeration(trees.transport(), watch, 1).run().exactCost();
      Tree found = new SubsetProgram(Trees.ofEdges(trees.transport(), new int[0]), watch).run();
      assertEquals(least, found.exactCost(), 1e-12 * least, "seed " + seed);
    }
  }

  @Test
  void isIdealOnlyWhereItIsQuick() {
    assertEquals(Suitability.Fit.IDEAL, suitability(Networks.random(20, 200, 1, 1)).fit());
    Network large = Cases.withTerminals(Networks.grid(40, 40), 20, new SplittableRandom(1));
    assertEquals(Suitability.Fit.FAIR, suitability(large).fit());
  }

  @Test
  void refusesMoreThanTwentySupplies() {
    assertTrue(suitability(Networks.grid(5, 4)).isSuitable());
    assertEquals(
        "it takes at most 20 nodes with a supply, and the network has 21 such nodes",
        suitability(Networks.grid(7, 3)).reason());
  }

  @Test
  void claimsAProofOnlyWhenItHasFinished() {
    Problem problem = Cases.problem(Networks.grid(4, 3), 0.5);
    assertEquals(Solution.Ending.EXHAUSTED, optimizer().solve(problem, context()).ending());
    assertEquals(
        Solution.Ending.STOPPED,
        optimizer().solve(problem, context().cancelledAfter(500)).ending());
  }
}
