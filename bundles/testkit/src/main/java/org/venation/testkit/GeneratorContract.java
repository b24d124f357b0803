package org.venation.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.venation.api.Settings;
import org.venation.api.io.Generator;
import org.venation.model.Components;
import org.venation.model.InputException;
import org.venation.model.LoadCase;
import org.venation.model.Network;

/** What every {@link Generator} must do. Extend it in a test and return the generator. */
public abstract class GeneratorContract {
  /** For subclasses. */
  protected GeneratorContract() {}

  /** The generator under test. */
  protected abstract Generator generator();

  /** Sizes that the generator takes. */
  protected List<Integer> sizes() {
    return List.of(4, 5, 7, 12, 50, 122);
  }

  private Stream<Network> networks() {
    return sizes().stream()
        .flatMap(size -> LongStream.rangeClosed(1, 5).mapToObj(seed -> generate(size, seed)));
  }

  private Network generate(int size, long seed) {
    return generator().generate(size, seed, Settings.NONE);
  }

  @Test
  void makesAboutAsManyNodesAsAsked() {
    for (int size : sizes()) {
      assertEquals(size, generate(size, 1).nodeCount(), size / 4.0);
    }
  }

  @Test
  void makesConnectedNetworksWithoutParallelEdges() {
    networks()
        .map(Network::graph)
        .forEach(
            graph -> {
              assertEquals(1, Components.of(graph).count());
              Set<Set<Integer>> pairs = new HashSet<>();
              for (int edge = 0; edge < graph.edgeCount(); edge++) {
                assertTrue(pairs.add(Set.of(graph.source(edge), graph.target(edge))));
              }
            });
  }

  @Test
  void balancesEveryLoadCase() {
    networks()
        .forEach(
            network -> {
              assertFalse(network.loads().isEmpty(), "there is something to transport");
              for (LoadCase load : network.loads()) {
                double[] supplies = load.supplies(network.nodeCount());
                double scale = Arrays.stream(supplies).map(Math::abs).sum();
                assertEquals(0, Arrays.stream(supplies).sum(), 1e-12 * scale);
              }
            });
  }

  @Test
  void repeatsItselfForOneSeed() {
    for (int size : sizes()) {
      Network first = generate(size, 7);
      Network second = generate(size, 7);
      assertArrayEquals(first.graph().sources(), second.graph().sources());
      assertArrayEquals(first.graph().targets(), second.graph().targets());
      assertArrayEquals(first.lengths(), second.lengths());
      assertArrayEquals(
          first.loads().get(0).supplies(first.nodeCount()),
          second.loads().get(0).supplies(first.nodeCount()));
    }
  }

  @Test
  void refusesSizesThatMakeNoSenseOrPassTheLimit() {
    for (int size : new int[] {-1, 0, Integer.MAX_VALUE}) {
      assertThrows(InputException.class, () -> generate(size, 1));
    }
  }
}
