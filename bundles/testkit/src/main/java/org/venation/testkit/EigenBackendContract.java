package org.venation.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.eigen.EigenBackend;
import org.venation.api.eigen.EigenRequest;
import org.venation.api.eigen.Eigenpairs;
import org.venation.model.Graph;
import org.venation.model.Network;

/**
 * What every {@link EigenBackend} must do. Extend it in a test class and supply the backend. A case
 * that the backend calls unsuitable is skipped.
 */
public abstract class EigenBackendContract {
  /** For subclasses. */
  protected EigenBackendContract() {}

  /** The backend under test. */
  protected abstract EigenBackend backend();

  /** The values of its options; the defaults unless overridden. */
  protected Settings options() {
    return Settings.NONE;
  }

  @Test
  void describesItselfAndTakesASmallGraph() {
    Descriptors.check(backend());
    Suitability suitability = backend().suitability(EigenRequest.of(cycle(5), ones(5), 1));
    assertTrue(suitability.isSuitable(), suitability.reason());
    assertTrue(suitability.seconds() >= 0 && suitability.bytes() >= 0);
  }

  @Test
  void oneEdge() {
    expect(graph(2, 0, 1), new double[] {3}, 6);
  }

  @Test
  void twoJoinedStarsFromAnyStart() {
    Graph stars = graph(8, 0, 1, 0, 2, 0, 3, 0, 4, 1, 5, 1, 6, 1, 7);
    for (int seed = 0; seed < 100; seed++) {
      double[][] start = {new SplittableRandom(seed).doubles(8, -1, 1).toArray()};
      EigenRequest request = EigenRequest.of(stars, ones(7), 1).startingFrom(start);
      expect(request, 3 - Math.sqrt(7));
      assertEquals(3 - Math.sqrt(7), answer(request.within(1e-7)).values()[0], 1e-7);
    }
  }

  @Test
  void repeatedEigenvaluesAreRepeated() {
    double[] values = new double[23];
    Arrays.setAll(values, index -> 2 - 2 * Math.cos(Math.PI / 12 * Math.floorDiv(index + 2, 2)));
    for (int count : new int[] {1, 2, 3, 4, 23}) {
      expect(cycle(24), ones(24), Arrays.copyOf(values, count));
    }
  }

  @Test
  void highMultiplicity() {
    Graph star = new Graph(151, new int[150], IntStream.rangeClosed(1, 150).toArray());
    expect(star, ones(150), ones(20));
    Graph clique = Networks.random(30, 500, 0, 1).graph();
    double[] values = new double[29];
    Arrays.fill(values, 30);
    expect(clique, ones(clique.edgeCount()), values);
    IntBinaryOperator flip = (node, bit) -> node ^ (1 << bit);
    Graph cube =
        new Graph(
            128,
            IntStream.range(0, 896).map(slot -> slot / 7).toArray(),
            IntStream.range(0, 896).map(slot -> flip.applyAsInt(slot / 7, slot % 7)).toArray());
    expect(cube, ones(896), 4, 4, 4, 4, 4, 4, 4, 8, 8);
  }

  @Test
  void aTightClusterIsResolved() {
    // A star's eigenvalues interlace its weights, and a weight that occurs twice is one of them.
    Graph star = new Graph(121, new int[120], IntStream.rangeClosed(1, 120).toArray());
    double[] weights = new double[120];
    Arrays.setAll(weights, edge -> edge < 12 ? 1 + 1e-7 * Math.floorDiv(edge, 2) : 1 + 0.01 * edge);
    expect(star, weights, 1);
  }

  @Test
  void aWeakBridgeKeepsItsDigits() {
    for (double weak : new double[] {1e-12, 1e-18}) {
      double sum = 1 + weak + Math.sqrt(1 + weak * weak);
      expect(graph(4, 0, 1, 1, 2, 2, 3), new double[] {1, weak, 1}, 2 * weak / sum, 2, sum);
    }
  }

  @Test
  void componentsGiveExactZeros() {
    Graph apart = graph(7, 0, 1, 1, 2, 0, 2, 3, 4, 4, 5, 3, 5);
    expect(apart, ones(6), 0);
    expect(apart, ones(6), 0, 0, 3, 3, 3, 3);
    Graph joined = graph(7, 0, 1, 1, 2, 0, 2, 3, 4, 4, 5, 3, 5, 2, 3, 5, 6);
    expect(joined, new double[] {1, 1, 1, 1, 1, 1, 0, 0}, 0, 0, 3);
    expect(joined, new double[8], 0, 0, 0, 0, 0, 0);
    expect(graph(3), new double[0], 0, 0);
  }

  @Test
  void parallelEdgesAddUp() {
    expect(graph(3, 0, 1, 1, 0, 1, 2), new double[] {2, 3, 1}, 6 - Math.sqrt(21));
  }

  @Test
  void eigenvaluesScaleWithTheWeights() {
    for (double scale : new double[] {1e-100, 1e-9, 1e9, 1e100}) {
      expect(cycle(4), new double[] {scale, scale, scale, scale}, 2 * scale, 2 * scale, 4 * scale);
    }
  }

  @Test
  void aMisleadingStartDoesNoHarm() {
    Network grid = Networks.grid(12, 11);
    double[] third = new double[132];
    Arrays.setAll(third, node -> Math.cos(Math.PI * (Math.floorDiv(node, 12) + 0.5) / 11));
    EigenRequest request = EigenRequest.of(grid.graph(), grid.lengths(), 1);
    double fiedler = 2 - 2 * Math.cos(Math.PI / 12);
    for (double[][] start :
        new double[][][] {{third}, {ones(132)}, {new double[132]}, {third, third, third}}) {
      expect(request.startingFrom(start), fiedler);
      assertEquals(
          fiedler, answer(request.startingFrom(start).within(1e-7)).values()[0], 1e-7 * fiedler);
    }
  }

  @Test
  void theLowerOfAClosePairIsFoundFromTheHigher() {
    Graph grid = Networks.grid(12, 12).graph();
    double[] weights = new double[grid.edgeCount()];
    Arrays.setAll(weights, edge -> grid.target(edge) - grid.source(edge) == 1 ? 1 : 1 + 3e-9);
    double[] higher = new double[144];
    Arrays.setAll(higher, node -> Math.cos(Math.PI * (Math.floorDiv(node, 12) + 0.5) / 12));
    expect(
        EigenRequest.of(grid, weights, 1).startingFrom(new double[][] {higher}),
        2 - 2 * Math.cos(Math.PI / 12));
  }

  @Test
  void theSameRequestGetsTheSameAnswerOnAnyThread() {
    Network network = Networks.random(90, 120, 0, 2);
    EigenRequest request = EigenRequest.of(network.graph(), network.lengths(), 4);
    EigenBackend backend = backend();
    Eigenpairs first = answer(request);
    for (Eigenpairs again :
        IntStream.range(0, 4)
            .parallel()
            .mapToObj(run -> backend.smallest(request, options()))
            .toList()) {
      assertArrayEquals(first.values(), again.values());
      assertArrayEquals(first.vectors(), again.vectors());
    }
  }

  private void expect(Graph graph, double[] weights, double... values) {
    expect(EigenRequest.of(graph, weights, values.length), values);
  }

  private void expect(EigenRequest request, double... values) {
    double[] found = answer(request).values();
    for (int index = 0; index < values.length; index++) {
      assertEquals(values[index], found[index], 1e-9 * values[index], "λ" + (index + 2));
    }
  }

  /** The backend's answer, checked for all that holds of every answer. */
  private Eigenpairs answer(EigenRequest request) {
    assumeTrue(backend().suitability(request).isSuitable());
    double[] weights = request.weights().clone();
    Eigenpairs pairs = backend().smallest(request, options());
    assertArrayEquals(weights, request.weights(), "the weights must not be changed");
    assertEquals(request.count(), pairs.values().length);
    assertEquals(request.count(), pairs.vectors().length);
    for (int index = 0; index < request.count(); index++) {
      double[] vector = pairs.vectors()[index];
      assertEquals(request.graph().nodeCount(), vector.length);
      assertTrue(index == 0 || pairs.values()[index - 1] <= pairs.values()[index], "ascending");
      assertEquals(0, Arrays.stream(vector).sum(), 1e-9, "orthogonal to the constants");
      for (int other = 0; other <= index; other++) {
        double[] earlier = pairs.vectors()[other];
        double product =
            IntStream.range(0, vector.length)
                .mapToDouble(node -> vector[node] * earlier[node])
                .sum();
        assertEquals(other == index ? 1 : 0, product, 1e-9, "orthonormal");
      }
      requireEigenvector(request.graph(), weights, pairs.values()[index], vector);
    }
    return pairs;
  }

  private static void requireEigenvector(
      Graph graph, double[] weights, double value, double[] vector) {
    double[] image = new double[vector.length];
    for (int edge = 0; edge < weights.length; edge++) {
      double flux = weights[edge] * (vector[graph.source(edge)] - vector[graph.target(edge)]);
      image[graph.source(edge)] += flux;
      image[graph.target(edge)] -= flux;
    }
    double largest = Arrays.stream(weights).max().orElse(0);
    assertArrayEquals(
        Arrays.stream(vector).map(entry -> value * entry).toArray(),
        image,
        1e-5 * value + 1e-9 * largest,
        "𝓛 v = λ v");
  }

  private static Graph graph(int nodes, int... ends) {
    return new Graph(
        nodes,
        IntStream.range(0, ends.length / 2).map(edge -> ends[2 * edge]).toArray(),
        IntStream.range(0, ends.length / 2).map(edge -> ends[2 * edge + 1]).toArray());
  }

  private static Graph cycle(int nodes) {
    return new Graph(
        nodes,
        IntStream.range(0, nodes).toArray(),
        IntStream.range(0, nodes).map(node -> (node + 1) % nodes).toArray());
  }

  private static double[] ones(int size) {
    double[] ones = new double[size];
    Arrays.fill(ones, 1);
    return ones;
  }
}
