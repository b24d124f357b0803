package org.venation.studies.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venation.api.Monitor;
import org.venation.api.run.CriticalStore.Bounds;

class CriticalFileTest {
  private static final Bounds PROVEN = new Bounds(1 / 3.0, Math.nextUp(1 / 3.0), true);
  private static final Bounds OTHER = new Bounds(2, 2, true);
  private static final Bounds OPEN = new Bounds(0.1, Double.POSITIVE_INFINITY, false);

  @TempDir Path folder;

  private CriticalFile store(String network) {
    return new CriticalFile(folder.resolve("critical.json"), network);
  }

  @Test
  void whoAsksDuringASearchWaitsForIt() {
    CompletableFuture<Boolean> waiting = new CompletableFuture<>();
    Monitor patient =
        new Monitor() {
          @Override
          public boolean cancelled() {
            waiting.complete(true);
            return false;
          }
        };
    CompletableFuture<Bounds> second = new CompletableFuture<>();
    store("a")
        .fetch(
            () -> {
              second.completeAsync(() -> store("a").fetch(() -> OTHER, patient));
              CompletableFuture.anyOf(waiting, second).join();
              return PROVEN;
            },
            Monitor.NONE);
    assertEquals(PROVEN, second.join());
  }

  @Test
  void onlyProvenBoundsAreHandedOn() {
    assertEquals(OPEN, store("a").fetch(() -> OPEN, Monitor.NONE));
    assertEquals(PROVEN, store("a").fetch(() -> PROVEN, Monitor.NONE));
    assertEquals(PROVEN, store("a").fetch(() -> fail("a second search"), Monitor.NONE));
  }

  @Test
  void aDamagedFileOrAnotherNetworksIsPassedOver() throws IOException {
    store("a").fetch(() -> PROVEN, Monitor.NONE);
    assertEquals(OTHER, store("b").fetch(() -> OTHER, Monitor.NONE));
    Files.writeString(folder.resolve("critical.json"), "{\"network\":\"b\",\"lo");
    assertEquals(PROVEN, store("b").fetch(() -> PROVEN, Monitor.NONE));
  }

  @Test
  void aFolderThatHasGoneCostsOnlyASearch() {
    CriticalFile lost = new CriticalFile(folder.resolve("gone/critical.json"), "a");
    assertEquals(PROVEN, lost.fetch(() -> PROVEN, Monitor.NONE));
  }
}
