package org.venation.launcher.spine;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.venation.api.Monitor;
import org.venation.api.Settings;
import org.venation.api.run.Engine;
import org.venation.api.run.Origin;
import org.venation.api.run.Result;
import org.venation.api.run.Status;
import org.venation.launcher.Embedded;
import org.venation.model.Network;

/** A base for tests that solve problems with the real bundles. */
abstract class Spine {
  static Embedded venation;

  @BeforeAll
  static void start() {
    venation = Embedded.start("--features", "core");
  }

  @AfterAll
  static void stop() {
    venation.close();
  }

  static Result solve(Network network, Settings settings) {
    return venation.service(Engine.class).solve(network, Origin.NONE, settings, Monitor.NONE);
  }

  static Result solve(Network network, String... settings) {
    return solve(network, Settings.of(settings));
  }

  static Result optimum(Network network, String... settings) {
    Result result = solve(network, settings);
    assertEquals(Status.OPTIMAL, result.status(), result.message());
    return result;
  }

  static double[] design(Result result) {
    return result.network().conductivities().orElseThrow();
  }
}
