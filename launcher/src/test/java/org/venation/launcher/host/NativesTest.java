package org.venation.launcher.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.venation.launcher.host.Checks.SEVEN;
import static org.venation.launcher.host.Checks.expect;
import static org.venation.launcher.host.Checks.mentions;
import static org.venation.launcher.host.Checks.result;
import static org.venation.launcher.host.Checks.words;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.venation.launcher.Launched;
import org.venation.launcher.Outcome;

/** OpenBLAS, which a process can load only once, so each case has its own. */
class NativesTest {
  @TempDir Path folder;

  private static Outcome launch(String javaFlag, String... arguments) throws Exception {
    ProcessBuilder builder = Launched.builder(arguments);
    builder.environment().merge("VENATION_JAVA_OPTS", " " + javaFlag, String::concat);
    return Launched.run(builder);
  }

  @Test
  void aSmallProblemDoesNotLoadThem() throws Exception {
    Path log = folder.resolve("classes.log");
    String[] line = words("solve @ --mu 0.2 --json", SEVEN);
    assertEquals(
        "optimal",
        result(launch("-Xlog:class+load:file=" + log, line)).get("status").getAsString());
    String classes = Files.readString(log);
    assertTrue(classes.contains("OpenBlasKernels"));
    assertFalse(classes.contains("org.bytedeco"));
  }

  @Test
  void whereTheyDoNotLoadOnlyARequestByNameFails() throws Exception {
    Path grid = folder.resolve("grid.json");
    Path script =
        Files.writeString(
            folder.resolve("script"),
            """
            generate grid --size 729 -o '%1$s'
            evaluate '%1$s' --conductivity 1 --eigenvalues 40 --analysis none
            evaluate '%1$s' --conductivity 1 --eigen openblas
            """
                .formatted(grid));
    Outcome outcome = launch("-Dorg.bytedeco.javacpp.platform=none", words("shell @", script));
    mentions(expect(2, outcome, "openblas", "does not load here").out(), "Next eigenvalues");
    assertEquals(1, outcome.err().lines().filter(line -> line.startsWith("Error")).count());
  }
}
