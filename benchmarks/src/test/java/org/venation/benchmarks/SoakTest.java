package org.venation.benchmarks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.stream.LongStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.venation.api.Settings;
import org.venation.api.run.Engine;
import org.venation.launcher.Embedded;

class SoakTest {
  private static Embedded venation;

  @BeforeAll
  static void start() {
    venation = Embedded.start("--features", "core");
  }

  @AfterAll
  static void stop() {
    venation.close();
  }

  private static Soak soak(String... settings) {
    return new Soak(venation.service(Engine.class), Settings.of(settings));
  }

  private static double provenBy(String optimizer, long seed) {
    Soak.Trial trial = soak("nodes", "50", "optimizer", optimizer).attempt(seed);
    assertEquals("", trial.failure(), trial.line());
    return trial.objective();
  }

  static LongStream seeds() {
    return LongStream.rangeClosed(1, 30);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theTwoInteriorPointMethodsAgree(long seed) {
    double dense = provenBy("interior-point", seed);
    assertEquals(dense, provenBy("low-rank", seed), 1e-7 * Math.abs(dense));
  }

  @Test
  void autoCertifiesEveryProblem() throws InterruptedException {
    ByteArrayOutputStream log = new ByteArrayOutputStream();
    boolean passed =
        soak("count", "25", "seed", "101", "nodes", "200")
            .run(new PrintStream(log, true, StandardCharsets.UTF_8));
    String text = log.toString(StandardCharsets.UTF_8);
    assertTrue(passed && text.contains("25 of 25 certified"), text);
  }

  @Test
  void aProblemWithoutAProofDoesNotCount() throws InterruptedException {
    assertFalse(
        soak("count", "1", "nodes", "20", "optimizer", "flow")
            .run(new PrintStream(new ByteArrayOutputStream(), true, StandardCharsets.UTF_8)));
  }
}
