package org.venation.optimizer.constrained.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.venation.model.Network;
import org.venation.numerics.Kirchhoff;
import org.venation.testkit.Networks;

class EliminationTest {
  @Test
  void agreesWithTheKirchhoffSolveAsTheEdgesChange() {
    for (int seed = 0; seed < 20; seed++) {
      SplittableRandom random = new SplittableRandom(seed);
      int nodes = random.nextInt(2, 40);
      Network network = Networks.random(nodes, random.nextInt(4 * nodes), 1, seed);
      double[] supplies = network.loads().get(0).supplies(nodes);
      double[] inverseLengths = Arrays.stream(network.lengths()).map(x -> 1 / x).toArray();
      Elimination elimination = new Elimination(network.graph());
      SpanningTree tree = new SpanningTree(network.graph());
      for (double kept : new double[] {0.2, 1, 0}) {
        double[] design = random.doubles(network.edgeCount(), 0.01, 1).toArray();
        tree.span(design);
        Arrays.setAll(
            design, edge -> tree.contains(edge) || random.nextDouble() < kept ? design[edge] : 0);
        assertTrue(elimination.arrange(design));
        elimination.factor(design, inverseLengths);
        double[] pressures = supplies.clone();
        elimination.solve(pressures);
        double kinetic = Kirchhoff.solve(network, design).kinetic();
        assertEquals(kinetic, Columns.dot(supplies, pressures), 1e-10 * kinetic);
      }
    }
  }
}
