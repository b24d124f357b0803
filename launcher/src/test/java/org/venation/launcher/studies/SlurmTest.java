package org.venation.launcher.studies;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.venation.launcher.studies.Sweeps.assertRefused;
import static org.venation.launcher.studies.Sweeps.column;
import static org.venation.launcher.studies.Sweeps.line;
import static org.venation.launcher.studies.Sweeps.succeeded;
import static org.venation.launcher.studies.Sweeps.summary;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.venation.launcher.Launched;
import org.venation.launcher.Outcome;

class SlurmTest {
  @TempDir Path scratch;

  private static String slurm(String... command) throws Exception {
    return succeeded(Launched.run(new ProcessBuilder(command))).out();
  }

  private static List<String> queue() throws Exception {
    return slurm("squeue", "--noheader", "--array", "--format=%i").lines().sorted().toList();
  }

  /** A sweep without one bundle of the distribution, and with a third party's optimizer. */
  private Outcome sweep(Path folder, String flags) throws Exception {
    List<String> words =
        new ArrayList<>(List.of("--bundle", scratch.resolve("it's a $plugin.jar").toString()));
    words.addAll(
        List.of(
            ("--without optimizer-flow --optimizer auto,quasi-newton --mu 0:100%:25% " + flags)
                .split(" ")));
    return Launched.run(line("seven.json", folder, words.toArray(String[]::new)));
  }

  @Test
  @EnabledIfEnvironmentVariable(
      named = "VENATION_REQUIRE_SLURM",
      matches = "true",
      disabledReason = "it needs the one-node Slurm of .ci/slurm")
  void aSweepThatLosesATaskResumesAndMatchesTheLocalRun() throws Exception {
    Files.copy(
        Launched.HOME.resolve("samples/plugins/quasi-newton.jar"),
        scratch.resolve("it's a $plugin.jar"));
    Path folder = scratch.resolve("it's \"$HOME\" `id`; 100%a 葉");
    String cluster =
        "--executor slurm --partition debug --time 10m --memory 2G --account lab --points-per-task"
            + " 2";

    succeeded(sweep(folder, cluster + " --detach --sbatch hold"));
    List<String> tasks = queue();
    assertEquals(3, tasks.size(), "five tasks would pass the array limit");
    String job = slurm("scontrol", "show", "job", tasks.get(0));
    for (String passed :
        List.of("Partition=debug", "TimeLimit=00:10:00", "MinMemoryNode=2G", "Account=lab")) {
      assertTrue(job.contains(passed), job);
    }
    assertEquals(Collections.nCopies(10, "pending"), column(folder, "status"));

    slurm("scancel", tasks.get(1));
    assertTrue(
        succeeded(sweep(folder, cluster + " --detach --sbatch hold"))
            .err()
            .contains("Submitted 4 points"));
    assertEquals(4, queue().size());
    slurm("scontrol", "release", String.join(",", queue()));
    assertFalse(succeeded(sweep(folder, cluster)).err().contains("Submitted"));

    Path local = scratch.resolve("local");
    succeeded(sweep(local, "--executor local"));
    assertEquals(summary(local), summary(folder));
    assertNotEquals("flow", column(folder, "optimizer").get(0));
    assertEquals("quasi-newton", column(folder, "optimizer").get(6));
    assertFalse(column(folder, "status").contains("failed"));
  }

  @Test
  void withoutSbatchItSaysSo() throws Exception {
    Path bare = Files.createDirectory(scratch.resolve("bin"));
    ProcessBuilder builder =
        Launched.builder(
            line("seven.json", scratch.resolve("out"), "--mu", "0,1", "--executor", "slurm"));
    builder.environment().put("PATH", bare.toString());
    assertRefused(Launched.run(builder), "sbatch");
  }
}
