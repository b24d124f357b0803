package org.venation.optimizer.flow.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.venation.api.Settings;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Structure;
import org.venation.model.Components;
import org.venation.model.Graph;
import org.venation.model.LoadCase;
import org.venation.model.Network;
import org.venation.numerics.Certifier;
import org.venation.numerics.Kirchhoff;
import org.venation.numerics.StandardObjective;
import org.venation.testkit.Networks;
import org.venation.testkit.OptimizerContract;
import org.venation.testkit.TestContext;

class FlowOptimizerTest extends OptimizerContract {
  @Override
  protected Optimizer optimizer() {
    return new FlowOptimizer();
  }

  /** Solves, checks for a forest that its certificate proves optimal, and returns its energy. */
  private double energy(Network network, Structure structure) {
    Problem problem =
        new Problem(network, new StandardObjective(network, structure, context().spectra()), 0);
    Solution solution = optimizer().solve(problem, context());
    assertEquals(Solution.Ending.FINISHED, solution.ending());
    double[] design = solution.conductivities();
    assertEquals(
        network.nodeCount() - Components.of(network.graph(), design).count(),
        Arrays.stream(design).filter(value -> value > 0).count());
    double energy = Kirchhoff.solve(network, design).kinetic() + structure.metabolic(design);
    assertEquals(
        energy, Certifier.bound(network, structure, 0, solution.certificate()), 1e-10 * energy);
    return energy;
  }

  private double energy(Network network) {
    return energy(network, Structure.of(network, 1, 1, 0));
  }

  @Test
  void decimalSuppliesThatDoNotCancelInBinary() {
    Graph graph = new Graph(3, new int[] {0, 1}, new int[] {2, 2});
    assertEquals(
        1, energy(Network.of(graph, new double[] {1, 2}).withSupplies(0.1, 0.2, -0.3)), 1e-14);
  }

  @Test
  void aTieLeavesNoLoop() {
    Graph graph = new Graph(4, new int[] {0, 1, 0, 2}, new int[] {1, 2, 2, 3});
    assertEquals(
        2,
        energy(Network.of(graph, new double[] {0.1, 0.2, 0.3, 0.7}).withSupplies(1, 0, 0, -1)),
        1e-14);
  }

  @Test
  void residueIsNoEdgeButATinySupplyIs() {
    Network path = Networks.grid(6, 1).withSupplies(0.1, 0.2, -0.3, 5, -5, -1e-20);
    double[] design =
        optimizer().solve(TestContext.problem(path, 1, 0, 0), context()).conductivities();
    assertEquals(0, design[2]);
    assertEquals(1e-20, design[4]);
  }

  @Test
  void aGridFullOfTiesAndIdleNodes() {
    double[] supplies = new double[60 * 50];
    supplies[61] = 1;
    supplies[supplies.length - 1] = -1;
    assertEquals(2 * (58 + 48), energy(Networks.grid(60, 50).withSupplies(supplies)), 1e-11);
  }

  @Test
  void randomProblemsWithAnyCostsLengthsAndWeight() {
    for (int seed = 0; seed < 200; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int nodes = random.nextInt(2, 300);
      Graph graph =
          (seed % 2 == 0
                  ? Networks.random(nodes, random.nextInt(3 * nodes), 0, seed)
                  : Networks.grid(nodes / 10 + 2, 10))
              .graph();
      double orders = 6 * (seed % 3);
      double[] supplies =
          random
              .doubles(graph.nodeCount())
              .map(u -> orders == 0 ? Math.floor(3 * u) - 1 : u - 0.5)
              .toArray();
      supplies[1] = 7;
      supplies[0] -= Arrays.stream(supplies).sum();
      Network network =
          Network.of(
                  graph,
                  random.doubles(graph.edgeCount()).map(u -> Math.pow(10, orders * u)).toArray())
              .withLoads(List.of(LoadCase.of("load", random.nextDouble(0.1, 3), supplies)));
      double[] costs =
          Arrays.stream(network.lengths()).map(length -> length * random.nextInt(1, 3)).toArray();
      assertTrue(energy(network, new Structure(1, costs, 0)) > 0);
    }
  }

  @Test
  void aCancelledRunStillProvesABound() {
    Network network = Networks.random(400, 800, 1, 5);
    Problem problem = TestContext.problem(network, 1, 0, 0);
    Solution early = optimizer().solve(problem, context().cancelledAfter(2));
    assertEquals(Solution.Ending.STOPPED, early.ending());
    double bound =
        Certifier.bound(network, problem.structure().orElseThrow(), 0, early.certificate());
    assertTrue(Double.isFinite(bound) && bound < energy(network));
  }

  @Test
  void refusesWhatIsNoFlowProblem() {
    for (Problem problem :
        List.of(
            TestContext.problem(Networks.seven(), 2, 0, 0),
            TestContext.problem(Networks.seven(), 1, 0.1, 0),
            TestContext.problem(Networks.seven(), 1, 0, 0.1),
            TestContext.problem(Networks.random(8, 6, 2, 1), 1, 0, 0))) {
      assertFalse(optimizer().suitability(problem, Settings.NONE).isSuitable());
    }
  }
}
