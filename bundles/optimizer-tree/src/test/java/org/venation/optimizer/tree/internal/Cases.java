package org.venation.optimizer.tree.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.venation.api.Settings;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.model.Network;
import org.venation.testkit.TestContext;

/** What the tests of the tree methods share. */
final class Cases {
  private Cases() {}

  static Problem problem(Network network, double gamma) {
    return TestContext.problem(network, gamma, 0, 0);
  }

  static TestContext effort(double multiple) {
    return new TestContext().withOptions(Settings.of("effort", Double.toString(multiple)));
  }

  static double energy(Problem problem, double[] design) {
    return problem.objective().evaluate(design, null).total();
  }

  static double minimum(Optimizer optimizer, Problem problem) {
    return energy(problem, optimizer.solve(problem, new TestContext()).conductivities());
  }

  static long activeEdges(double[] design) {
    return Arrays.stream(design).filter(conductivity -> conductivity > 0).count();
  }

  /**
   * A network with at most so many nodes that have a supply, of either sign. The supplies are whole
   * tenths, so some groups of nodes balance but for rounding.
   */
  static Network withTerminals(Network network, int count, SplittableRandom random) {
    int[] nodes = random.ints(0, network.nodeCount()).distinct().limit(count).toArray();
    double[] supplies = new double[network.nodeCount()];
    for (int index = 1; index < count; index++) {
      supplies[nodes[index]] = 0.1 * random.nextInt(1, 5) * (random.nextBoolean() ? 1 : -1);
      supplies[nodes[0]] -= supplies[nodes[index]];
    }
    return network.withSupplies(supplies);
  }
}
