package org.venation.slurm.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.venation.api.io.AtomicFile;

/**
 * A job array, as the folder records it: NAME.tasks has the points of each task on a line, NAME.sh
 * is the batch script, and NAME-TASK.log is a task's output.
 *
 * <p>The record is written before the job is submitted, and the queue is searched by the job's
 * unique name. So a process that is killed at any moment leaves no job that the next can't find.
 */
record Job(Path folder, String name, List<List<Integer>> tasks) {
  private static final String SUFFIX = ".tasks";

  /**
   * Java sizes its heap by the node's memory unless it sees the task's control group, and Slurm
   * would end the task for it. So the script tells it what the task was given.
   */
  private static final String MEMORY =
      """
      memory=${SLURM_MEM_PER_NODE:-$((${SLURM_MEM_PER_CPU:-0} * ${SLURM_CPUS_PER_TASK:-1}))}
      [ "$memory" -gt 0 ] && export JDK_JAVA_OPTIONS="-XX:MaxRAM=${memory}m $JDK_JAVA_OPTIONS"\
      """;

  /** The jobs that a folder has records of. */
  static List<Job> recordedIn(Path folder) throws IOException {
    List<Job> jobs = new ArrayList<>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "venation-*" + SUFFIX)) {
      for (Path file : files) {
        String name = file.getFileName().toString().replace(SUFFIX, "");
        jobs.add(
            new Job(folder, name, Files.readAllLines(file).stream().map(Job::points).toList()));
      }
    }
    return jobs;
  }

  private static List<Integer> points(String line) {
    return Stream.of(line.split(",", -1))
        .filter(word -> word.matches("\\d{1,9}"))
        .map(Integer::valueOf)
        .toList();
  }

  /** A new job whose tasks take so many points each. */
  static Job of(Path folder, List<Integer> points, int each) {
    List<List<Integer>> tasks = new ArrayList<>();
    for (int from = 0; from < points.size(); from += each) {
      tasks.add(points.subList(from, Math.min(points.size(), from + each)));
    }
    return new Job(
        folder,
        "venation-" + UUID.randomUUID().toString().replace("-", "").substring(0, 12),
        tasks);
  }

  /** Writes the record and the script. */
  void write(List<String> workerCommand, int threads) throws IOException {
    String lines =
        tasks.stream()
            .map(
                task ->
                    task.stream().map(String::valueOf).collect(Collectors.joining(",", "", "\n")))
            .collect(Collectors.joining());
    AtomicFile.write(file(SUFFIX), lines.getBytes(StandardCharsets.UTF_8));
    String script =
        String.join(
            "\n",
            "#!/bin/sh",
            "exec >>" + quote(file("-").toString()) + "\"$SLURM_ARRAY_TASK_ID\".log 2>&1",
            "points=$(sed -n \"$((SLURM_ARRAY_TASK_ID + 1))p\" "
                + quote(file(SUFFIX).toString())
                + ")",
            MEMORY,
            "exec "
                + workerCommand.stream().map(Job::quote).collect(Collectors.joining(" "))
                + " \"$points\" --threads "
                + threads,
            "");
    AtomicFile.write(file(".sh"), script.getBytes(StandardCharsets.UTF_8));
  }

  /** A word that a POSIX shell takes as it is. */
  static String quote(String word) {
    return "'" + word.replace("'", "'\\''") + "'";
  }

  /**
   * The arguments of sbatch that make this job. They come last, so that no others override them.
   */
  List<String> arguments() {
    // Slurm adds to the log why it ended a task. It reads % as a pattern and can't take a
    // backslash.
    String log = file("-").toString();
    return List.of(
        "--job-name=" + name,
        "--array=0-" + (tasks.size() - 1),
        "--open-mode=append",
        "--output=" + (log.contains("\\") ? "/dev/null" : log.replace("%", "%%") + "%a.log"),
        file(".sh").toString());
  }

  Path log(int task) {
    return file("-" + task + ".log");
  }

  private Path file(String ending) {
    return folder.resolve(name + ending);
  }
}
