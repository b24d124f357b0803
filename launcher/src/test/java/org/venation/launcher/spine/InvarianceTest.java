package org.venation.launcher.spine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.venation.api.run.Result;
import org.venation.model.Graph;
import org.venation.model.Network;
import org.venation.testkit.Networks;

/** Units and the order of the input change the answer only as they should. */
class InvarianceTest extends Spine {
  static Stream<List<String>> problems() {
    return Stream.of(
        List.of("optimizer", "flow"),
        List.of("optimizer", "interior-point", "mu", "40%"),
        List.of("optimizer", "low-rank", "mu", "40%"),
        List.of("optimizer", "interior-point", "gamma", "1.5"),
        List.of("optimizer", "low-rank", "gamma", "1.5"),
        List.of("gamma", "0.5"));
  }

  private static Result optimum(Network network, List<String> settings) {
    return optimum(network, settings.toArray(String[]::new));
  }

  private static double[] times(double[] values, double factor) {
    return Arrays.stream(values).map(value -> value * factor).toArray();
  }

  private static double[] supplies(Network network) {
    return network.loads().get(0).supplies(network.nodeCount());
  }

  private static void assertSame(double objective, double[] design, Result actual) {
    assertEquals(objective, actual.evaluation().objective(), 3e-7 * objective);
    assertArrayEquals(design, design(actual), 3e-3 * Arrays.stream(design).max().orElseThrow());
    assertEquals(
        Arrays.stream(design).filter(value -> value > 0).count(),
        actual.evaluation().activeEdges());
  }

  @ParameterizedTest
  @MethodSource("problems")
  void lengthsScaleTheEnergyAndLeaveTheDesign(List<String> settings) {
    Network network = Networks.random(12, 14, 1, 3);
    Result plain = optimum(network, settings);
    for (double factor : new double[] {1e-9, 1e9}) {
      Network scaled =
          Network.of(network.graph(), times(network.lengths(), factor)).withLoads(network.loads());
      assertSame(plain.evaluation().objective() * factor, design(plain), optimum(scaled, settings));
    }
  }

  @ParameterizedTest
  @MethodSource("problems")
  void suppliesScaleTheDesignByAPower(List<String> settings) {
    Network network = Networks.random(12, 14, 1, 4);
    Result plain = optimum(network, settings);
    double gamma = plain.problem().gamma();
    for (double factor : new double[] {1e-9, 1e9}) {
      double growth = Math.pow(factor, 2 / (1 + gamma));
      Result scaled = optimum(network.withSupplies(times(supplies(network), factor)), settings);
      assertSame(
          plain.evaluation().objective() * Math.pow(growth, gamma),
          times(design(plain), growth),
          scaled);
    }
  }

  @ParameterizedTest
  @MethodSource("problems")
  void shufflingNodesAndEdgesShufflesTheDesign(List<String> settings) {
    Network network = Networks.random(12, 14, 1, 5);
    Result plain = optimum(network, settings);
    Random random = new Random(1);
    List<Integer> nodes = shuffled(network.nodeCount(), random);
    List<Integer> edges = shuffled(network.edgeCount(), random);
    Graph graph = network.graph();
    Graph reversed =
        new Graph(
            nodes.size(),
            edges.stream().mapToInt(edge -> nodes.indexOf(graph.target(edge))).toArray(),
            edges.stream().mapToInt(edge -> nodes.indexOf(graph.source(edge))).toArray());
    Network shuffled =
        Network.of(reversed, pick(network.lengths(), edges))
            .withSupplies(pick(supplies(network), nodes));
    assertSame(
        plain.evaluation().objective(), pick(design(plain), edges), optimum(shuffled, settings));
  }

  private static List<Integer> shuffled(int size, Random random) {
    List<Integer> order = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(order, random);
    return order;
  }

  private static double[] pick(double[] values, List<Integer> order) {
    return order.stream().mapToDouble(index -> values[index]).toArray();
  }
}
