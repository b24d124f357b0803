package org.venation.slurm.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.venation.model.InputException;
import org.venation.model.Place;

/** Slurm through sbatch, squeue and scontrol. It needs no accounting, which many clusters lack. */
final class SlurmCommands implements Cluster {
  private static final int USUAL_ARRAY_LIMIT = 1000;
  private static final long PATIENCE_SECONDS = 120;
  private static final Pattern LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");
  private static final Pattern TASK = Pattern.compile("^(\\S+) (\\d{1,9})$", Pattern.MULTILINE);

  /** Refuses at once a machine that can't submit jobs. */
  SlurmCommands() {
    String path = Objects.requireNonNullElse(System.getenv("PATH"), "");
    if (Stream.of(path.split(java.io.File.pathSeparator, -1))
        .noneMatch(folder -> Files.isExecutable(Path.of(folder, "sbatch")))) {
      throw new InputException(
          "--executor slurm needs the command sbatch, which is not on the PATH. Run this on a login"
              + " node of the cluster, or leave --executor out.");
    }
  }

  @Override
  public int arrayLimit() {
    try {
      return limitIn(run(List.of("scontrol", "show", "config")));
    } catch (InputException e) {
      // Some clusters keep scontrol from their users. If Slurm is down, sbatch will say so.
      return USUAL_ARRAY_LIMIT;
    }
  }

  static int limitIn(String configuration) {
    return LIMIT
        .matcher(configuration)
        .results()
        .mapToInt(match -> Integer.parseInt(match.group(1)))
        .min()
        .orElse(USUAL_ARRAY_LIMIT);
  }

  @Override
  public Set<Task> queued(Collection<String> jobs) {
    String listing =
        run(
            List.of(
                "squeue",
                "--all",
                "--noheader",
                "--array",
                "--format=%j %K",
                "--name=" + String.join(",", jobs)));
    return TASK.matcher(listing)
        .results()
        .map(match -> new Task(match.group(1), Integer.parseInt(match.group(2))))
        .collect(Collectors.toSet());
  }

  @Override
  public String submit(List<String> arguments) {
    String answer =
        run(Stream.concat(Stream.of("sbatch", "--parsable"), arguments.stream()).toList());
    Matcher id = Pattern.compile("^\\d+", Pattern.MULTILINE).matcher(answer);
    return id.find() ? id.group() : answer.strip();
  }

  private static String run(List<String> command) {
    ProcessBuilder builder = new ProcessBuilder(command).redirectErrorStream(true);
    // A user's defaults for squeue could hide tasks, which would then be submitted twice.
    builder.environment().keySet().removeIf(name -> name.startsWith("SQUEUE_"));
    String program = command.get(0);
    try {
      Process process = builder.start();
      process.getOutputStream().close();
      process
          .onExit()
          .completeOnTimeout(process, PATIENCE_SECONDS, TimeUnit.SECONDS)
          .thenAccept(SlurmCommands::endIfHung)
          .exceptionally(e -> null);
      String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
      if (process.onExit().join().exitValue() != 0) {
        throw new InputException(
            program
                + " failed: "
                + (output.isBlank()
                    ? "it gave no answer"
                    : output.strip().replaceAll("\\s*\\R\\s*", "; "))
                + ". Mend that, and run the same command again.");
      }
      return output;
    } catch (IOException e) {
      throw new InputException(Place.NOWHERE, program + " can't be run: " + e.getMessage(), e);
    }
  }

  private static void endIfHung(Process process) {
    if (process.isAlive()) {
      process.destroyForcibly();
    }
  }
}
