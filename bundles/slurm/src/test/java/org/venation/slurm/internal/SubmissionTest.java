package org.venation.slurm.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.venation.api.Monitor;
import org.venation.api.Settings;
import org.venation.api.study.Batch;
import org.venation.model.InputException;

class SubmissionTest {
  @TempDir Path folder;

  private final List<Integer> missing = new ArrayList<>(IntStream.range(0, 10).boxed().toList());
  private final Set<Cluster.Task> queue = new HashSet<>();
  private final List<List<String>> submissions = new ArrayList<>();
  private List<String> worker = List.of("true");
  private boolean down;
  private boolean forgetful;

  /** A queue of at most three tasks to an array, which never runs any. */
  private final class Queue implements Cluster {
    @Override
    public int arrayLimit() {
      return 3;
    }

    @Override
    public Set<Task> queued(Collection<String> jobs) {
      if (down) {
        throw new InputException("squeue failed");
      }
      return forgetful ? Set.of() : queue;
    }

    @Override
    public String submit(List<String> arguments) {
      submissions.add(arguments);
      int last = Integer.parseInt(value(arguments, "--array=0-"));
      IntStream.rangeClosed(0, last)
          .forEach(n -> queue.add(new Task(value(arguments, "--job-name="), n)));
      return "1";
    }
  }

  private final class Points implements Batch {
    @Override
    public Path folder() {
      return folder;
    }

    @Override
    public List<Integer> missing() {
      return List.copyOf(missing);
    }

    @Override
    public void solve(int point, int threads) {
      throw new AssertionError("a point was solved on the login node");
    }

    @Override
    public List<String> workerCommand() {
      return worker;
    }
  }

  private static String value(List<String> arguments, String start) {
    return arguments.stream()
        .filter(word -> word.startsWith(start))
        .findFirst()
        .orElseThrow()
        .substring(start.length());
  }

  private void visit(String... options) throws IOException {
    new Submission(
            new Queue(),
            new Points(),
            Settings.of("detach", "true").with(Settings.of(options)),
            Monitor.NONE)
        .run();
  }

  private List<String> tasksOf(int submission) throws IOException {
    return Files.readAllLines(
        folder.resolve("slurm/" + value(submissions.get(submission), "--job-name=") + ".tasks"));
  }

  @Test
  void tasksGrowToStayWithinTheArrayLimit() throws IOException {
    visit("points-per-task", "2");
    assertEquals(List.of("0,1,2,3", "4,5,6,7", "8,9"), tasksOf(0));
    assertEquals(
        50,
        SlurmCommands.limitIn("MaxArraySize  = 1001\nSchedulerParameters = a,max_array_tasks=50"));
  }

  @Test
  void onlyWhatWasLostIsSubmittedAgain() throws IOException {
    visit();
    visit();
    assertEquals(1, submissions.size());
    queue.removeIf(task -> task.index() == 1);
    missing.remove(Integer.valueOf(4));
    visit();
    assertEquals(List.of("5,6,7"), tasksOf(1));
  }

  @Test
  void nothingIsSubmittedWhileTheQueueIsUnknown() throws IOException {
    visit();
    down = true;
    assertThrows(InputException.class, this::visit);
    assertEquals(1, submissions.size());
  }

  @Test
  void aWaitEndsWhenItsTasksAreLost() {
    forgetful = true;
    String message =
        assertThrows(InputException.class, () -> visit("detach", "false")).getMessage();
    assertTrue(message.contains("without 10 points"), message);
    assertEquals(1, submissions.size());
  }

  @Test
  void optionsPassAsSingleArguments() throws IOException {
    visit(
        "partition",
        "a b; c",
        "time",
        "1.5h",
        "memory",
        "4G",
        "account",
        "$x",
        "sbatch",
        "qos=long",
        "threads",
        "8");
    assertEquals(
        List.of(
            "--cpus-per-task=8",
            "--partition=a b; c",
            "--time=90",
            "--mem=4G",
            "--account=$x",
            "--qos=long"),
        submissions.get(0).subList(0, 6));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theScriptHandsEveryWordOnUnchanged() throws Exception {
    String awkward = "it's \"$HOME\" `id` $(id) ; * \\ %a\n#SBATCH";
    folder = Files.createDirectory(folder.resolve(awkward));
    worker = List.of("printf", "[%s]", awkward, "");
    visit();
    assertEquals("[" + awkward + "][][8,9][--threads][1]", logOfTask(2, Map.of()));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void javaLearnsTheMemoryOfItsTask() throws Exception {
    worker = List.of("sh", "-c", "printf %s $JDK_JAVA_OPTIONS");
    visit();
    assertEquals("", logOfTask(0, Map.of()));
    assertEquals("-XX:MaxRAM=2048m", logOfTask(1, Map.of("SLURM_MEM_PER_NODE", "2048")));
    assertEquals(
        "-XX:MaxRAM=1500m",
        logOfTask(2, Map.of("SLURM_MEM_PER_CPU", "500", "SLURM_CPUS_PER_TASK", "3")));
  }

  /** Runs the script of the first job as Slurm would for one of its tasks. */
  private String logOfTask(int task, Map<String, String> variables) throws Exception {
    List<String> arguments = submissions.get(0);
    ProcessBuilder shell = new ProcessBuilder("sh", arguments.get(arguments.size() - 1));
    shell.environment().keySet().retainAll(List.of("PATH"));
    shell.environment().putAll(variables);
    shell.environment().put("SLURM_ARRAY_TASK_ID", Integer.toString(task));
    assertEquals(0, shell.start().waitFor());
    return Files.readString(
        folder.resolve("slurm/" + value(arguments, "--job-name=") + "-" + task + ".log"));
  }
}
