package org.venation.optimizer.tree.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.venation.api.Settings;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Solution;
import org.venation.model.Network;
import org.venation.testkit.Networks;
import org.venation.testkit.OptimizerContract;
import org.venation.testkit.TestContext;

class TreeEnumerationTest extends OptimizerContract {
  @Override
  protected Optimizer optimizer() {
    return new TreeEnumeration();
  }

  private String reason(Network network, Settings options) {
    return optimizer().suitability(Cases.problem(network, 0.5), options).reason();
  }

  private static long visits(Network network) {
    TreeProblem trees = new TreeProblem(Cases.problem(network, 0.5));
    Enumeration enumeration =
        new Enumeration(trees.transport(), new Watch(trees, new TestContext()), 1);
    enumeration.run();
    return enumeration.visited();
  }

  @Test
  void visitsAsManyTreesAsThereAre() {
    assertEquals(16_807, visits(Networks.seven()));
    assertEquals(100_352, visits(Networks.grid(4, 4)));
  }

  @Test
  void refusesWithTheCountOfTrees() {
    assertEquals(
        "the network has 557,568,000 spanning trees, and max-trees is 100,000,000",
        reason(Networks.grid(5, 5), Settings.NONE));
    // Cayley's formula gives 18^16.
    assertTrue(reason(Networks.random(18, 200, 1, 1), Settings.NONE).contains(" 1.21e20 spanning"));
  }

  @Test
  void takesExactlyAsManyTreesAsAllowed() {
    assertEquals("", reason(Networks.seven(), Settings.of("max-trees", "16807")));
    assertTrue(reason(Networks.seven(), Settings.of("max-trees", "16806")).contains("16,807"));
  }

  @Test
  void refusesAHugeNetworkWithABound() {
    // Each of the 249² inner nodes may hang from the left or from above: 2^62001.
    String reason = reason(Networks.grid(250, 250), Settings.NONE);
    assertTrue(reason.contains("at least 1.45e18664 spanning trees"), reason);
  }

  @Test
  void claimsNoProofWhenCancelled() {
    Solution solution =
        optimizer().solve(Cases.problem(Networks.grid(4, 4), 0.5), context().cancelledAfter(2));
    assertEquals(Solution.Ending.STOPPED, solution.ending());
  }
}
