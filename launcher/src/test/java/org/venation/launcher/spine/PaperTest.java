package org.venation.launcher.spine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.api.run.Evaluation;
import org.venation.api.run.Result;
import org.venation.api.run.Status;
import org.venation.model.Network;
import org.venation.testkit.Networks;

/** The closed forms and the observations of Haskovec and Vybíral. */
class PaperTest extends Spine {
  private static Result optimum(Network network, double mu) {
    return optimum(network, "mu", Double.toString(mu), "tolerance", "1e-9");
  }

  private static void assertOptimum(Result result, double objective, double... design) {
    assertEquals(objective, result.evaluation().objective(), 2e-9 * objective);
    for (int edge = 0; edge < design.length; edge++) {
      assertEquals(design[edge], design(result)[edge], 1e-3 * design[edge], "edge " + edge);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.3, 0.49})
  void aSmallRewardLeavesTheFirstTriangleWithOneEdge(double mu) {
    assertOptimum(optimum(Networks.triangle(1, -1, 0), mu), 2, 1, 0, 0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.51, 0.6, 0.75, 0.9, 0.99})
  void aLargeRewardMakesBothTrianglesUniform(double mu) {
    double first = Math.sqrt(2 / (1 - mu)) / 3;
    assertOptimum(
        optimum(Networks.triangle(1, -1, 0), mu), 6 * (1 - mu) * first, first, first, first);
    double second = Math.sqrt(14 / (1 - mu)) / 9;
    assertOptimum(
        optimum(Networks.triangle(1, -1.0 / 3, -2.0 / 3), mu),
        6 * (1 - mu) * second,
        second,
        second,
        second);
  }

  /** On the path with conductivities c and r·c, F = K(r) / c + M(r) · c, so F = 2 √(K M). */
  @ParameterizedTest
  @ValueSource(doubles = {0, 0.1, 0.3, 0.49})
  void aSmallRewardLeavesTheSecondTriangleAPath(double mu) {
    DoubleUnaryOperator pumping = ratio -> (1 + 4 / ratio) / 9;
    DoubleUnaryOperator upkeep =
        ratio -> (1 - mu) * (1 + ratio) + mu * Math.sqrt(1 - ratio + ratio * ratio);
    DoubleUnaryOperator objective =
        ratio -> 2 * Math.sqrt(pumping.applyAsDouble(ratio) * upkeep.applyAsDouble(ratio));
    double best = 1;
    for (double ratio = 1; ratio < 2.1; ratio += 1e-5) {
      best = objective.applyAsDouble(ratio) < objective.applyAsDouble(best) ? ratio : best;
    }
    double thinner = Math.sqrt(pumping.applyAsDouble(best) / upkeep.applyAsDouble(best));
    assertOptimum(
        optimum(Networks.triangle(1, -1.0 / 3, -2.0 / 3), mu),
        objective.applyAsDouble(best),
        thinner,
        best * thinner,
        0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"1", "1.01", "50"})
  void aTriangleHasNoOptimumFromMuOneOn(String mu) {
    Result result = solve(Networks.triangle(1, -1, 0), "mu", mu);
    assertEquals(Status.UNBOUNDED, result.status());
    assertEquals(1, result.criticalMu(), 1e-6);
  }

  @Test
  void sevenNodesFormATreeWithoutAReward() {
    Evaluation evaluation = optimum(Networks.seven(), 0).evaluation();
    assertEquals(6, evaluation.activeEdges());
    assertEquals(0, evaluation.loops());
  }

  @Test
  void theFirstLoopOfSevenNodesJoinsOneFourAndSeven() {
    Result result = optimum(Networks.seven(), 0.2);
    List<String> kept =
        IntStream.range(0, 21)
            .filter(edge -> design(result)[edge] > 0)
            .mapToObj(result.network()::edgeName)
            .toList();
    assertEquals(1, result.evaluation().loops());
    assertTrue(kept.containsAll(List.of("1–4", "1–7", "4–7")), kept.toString());
  }

  @ParameterizedTest
  @CsvSource({"0, 1", "0.2, 1", "0.4, 1", "0.6, 2", "0.8, 2", "1, 2"})
  void theFiedlerNumberOfSevenNodesTurnsDouble(double mu, int multiplicity) {
    assertEquals(multiplicity, optimum(Networks.seven(), mu).evaluation().multiplicity());
  }
}
