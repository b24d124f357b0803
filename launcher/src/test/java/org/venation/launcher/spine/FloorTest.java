package org.venation.launcher.spine;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.api.Settings;
import org.venation.api.run.Evaluation;
import org.venation.api.run.Result;
import org.venation.api.run.Status;
import org.venation.model.InputException;
import org.venation.model.Network;
import org.venation.testkit.Networks;

/** The optimizer constrained, with the others that it reaches as services. */
class FloorTest extends Spine {
  private static Result constrained(Network network, double gamma, double floor) {
    return solve(
        network,
        Settings.of("optimizer", "constrained", "set", "effort=0.1")
            .with("gamma", Double.toString(gamma))
            .with("min-fiedler", Double.toString(floor)));
  }

  @ParameterizedTest
  @CsvSource({"1, 0.2", "1, 0.6", "1, 2", "1.5, 4"})
  void aFloorAtTheFiedlerNumberOfARewardedOptimumCostsTheSameEnergy(double gamma, String mu) {
    Result rewarded =
        solve(Networks.seven(), Settings.of("gamma", Double.toString(gamma), "mu", mu));
    Result floored = constrained(Networks.seven(), gamma, rewarded.evaluation().fiedler());
    assertEquals(Status.OPTIMAL, floored.status(), floored.message());
    assertEquals(
        rewarded.evaluation().energy(),
        floored.evaluation().energy(),
        1e-6 * rewarded.evaluation().energy());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1})
  void aSlackFloorGivesTheOptimumWithoutIt(double gamma) {
    Result free = solve(Networks.seven(), Settings.of("gamma", Double.toString(gamma)));
    Result floored = constrained(Networks.seven(), gamma, free.evaluation().fiedler() / 2);
    assertEquals(0, floored.evaluation().loops());
    assertArrayEquals(
        free.network().conductivities().orElseThrow(),
        floored.network().conductivities().orElseThrow(),
        1e-6);
  }

  @Test
  void autoFindsLoopsBelowGammaOne() {
    Result result = solve(Networks.seven(), Settings.of("gamma", "0.5", "min-fiedler", "1"));
    Evaluation evaluation = result.evaluation();
    assertEquals(Status.BEST_FOUND, result.status());
    assertTrue(evaluation.fiedler() >= 1);
    assertEquals(16.709819676, evaluation.objective(), 1e-5);
    assertEquals(8, evaluation.activeEdges());
    assertEquals(2, evaluation.loops());
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1, 3})
  void theFloorHoldsOnASparseDesignUnderAnyNumberOfLoads(int loads) {
    Network network = Networks.random(25, 40, Math.max(1, loads), loads);
    Result result = constrained(loads == 0 ? network.withLoads(List.of()) : network, 0.5, 0.4);
    assertEquals(Status.BEST_FOUND, result.status());
    assertTrue(result.evaluation().fiedler() >= 0.4);
    assertEquals(0.4, result.evaluation().fiedler(), 1e-5);
    assertTrue(result.evaluation().activeEdges() < 40);
  }

  @Test
  void aRefusalNamesAnOptimizerThatCan() {
    Settings concave = Settings.of("gamma", "0.5", "min-fiedler", "1");
    assertRefusal(concave.with("optimizer", "interior-point"), "γ ≥ 1", "--optimizer constrained");
    assertRefusal(Settings.of("optimizer", "constrained"), "--min-fiedler", "--optimizer flow");
  }

  private static void assertRefusal(Settings settings, String reason, String remedy) {
    String message =
        assertThrows(InputException.class, () -> solve(Networks.seven(), settings)).getMessage();
    assertTrue(message.contains(reason) && message.contains(remedy), message);
  }
}
