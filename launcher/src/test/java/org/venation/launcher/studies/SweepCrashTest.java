package org.venation.launcher.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.venation.launcher.studies.Sweeps.assertKept;
import static org.venation.launcher.studies.Sweeps.assertRefused;
import static org.venation.launcher.studies.Sweeps.line;
import static org.venation.launcher.studies.Sweeps.points;
import static org.venation.launcher.studies.Sweeps.succeeded;
import static org.venation.launcher.studies.Sweeps.summary;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.launcher.Embedded;
import org.venation.launcher.Launched;
import org.venation.launcher.Outcome;

/** Sweeps as real processes that are killed, run out of room or meet in one folder. */
class SweepCrashTest {
  private static final int POINTS = 61;

  private static Embedded venation;
  private static List<Map<String, String>> undisturbed;

  @TempDir Path folder;

  /** The last third of these points is unbounded. */
  private static String[] sweep(Path folder) {
    return line("seven.json", folder, "--mu", "0:3.6:0.06", "--gallery", "3");
  }

  @BeforeAll
  static void runUndisturbed(@TempDir Path folder) throws IOException {
    venation = Embedded.start();
    succeeded(venation.run(sweep(folder)));
    undisturbed = summary(folder);
  }

  @AfterAll
  static void stop() {
    venation.close();
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void killedAndResumedItGivesTheSameSummary(long seed) throws Exception {
    SplittableRandom random = new SplittableRandom(seed);
    Map<Path, String> before = Map.of();
    for (int kill = 0; kill < 3; kill++) {
      int wanted = Math.min(POINTS, before.size() + random.nextInt(1, 15));
      try (Launched launched = Launched.start(sweep(folder))) {
        Launched.await(
            wanted + " points",
            () -> !launched.process().isAlive() || points(folder).size() >= wanted);
        Thread.sleep(random.nextInt(20));
        int exitCode = launched.process().destroyForcibly().waitFor();
        assertTrue(kill > 0 || exitCode == 137, "the first kill strikes a running sweep");
      }
      assertKept(before, folder);
      before = points(folder);
    }
    assertFalse(succeeded(venation.run(sweep(folder))).err().contains("Damaged"));
    assertEquals(undisturbed, summary(folder));
    assertKept(before, folder);
    assertEquals(POINTS, folder.resolve("points").toFile().list().length, "no scraps are left");
  }

  /** A limit on the size of files makes a write fail halfway, as a full disk does, without root. */
  @Test
  void aFullDiskIsAClearErrorAndLosesNoPoint() throws Exception {
    succeeded(venation.run(sweep(folder)));
    NavigableMap<Path, String> before = points(folder);
    for (int lost = 0; lost < 10; lost++) {
      Files.delete(before.pollFirstEntry().getKey());
    }
    ProcessBuilder cramped = Launched.builder(sweep(folder));
    cramped.command().addAll(0, List.of("sh", "-c", "ulimit -f 4 && exec \"$@\"", "sh"));
    assertRefused(
        Launched.run(cramped), folder.toString(), "can't write", "Finished points are kept");
    assertEquals(before, points(folder));
    assertEquals(undisturbed, summary(folder));
    succeeded(venation.run(sweep(folder)));
    assertEquals(undisturbed, summary(folder));
    assertKept(before, folder);
  }

  @Test
  void sweepsInOneFolderTakeTurns() throws Exception {
    try (Launched first = Launched.start(sweep(folder))) {
      Launched.await("a point", () -> !first.process().isAlive() || !points(folder).isEmpty());
      first.signal("STOP");
      try (Launched second = Launched.start(sweep(folder))) {
        CompletableFuture<Outcome> third =
            CompletableFuture.supplyAsync(() -> venation.run(sweep(folder)));
        try {
          second.awaitText("Another sweep is at work");
        } finally {
          first.signal("CONT");
        }
        succeeded(first.finish());
        assertTrue(succeeded(second.finish()).err().contains("already has 61 of 61"));
        assertTrue(succeeded(third.get()).err().contains("already has 61 of 61"));
      }
    }
    assertEquals(undisturbed, summary(folder));
  }
}
