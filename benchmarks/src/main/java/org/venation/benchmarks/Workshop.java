package org.venation.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** A temporary folder in which whole commands are run and measured. */
final class Workshop implements AutoCloseable {
  private static final long POLL_MILLISECONDS = 20;

  private final Path root;
  private final Path folder;

  /** Makes the folder, for the distribution that was built in a checkout. */
  Workshop(Path root) throws IOException {
    this.root = root;
    folder = Files.createTempDirectory(root.resolve("benchmarks/target"), "work");
  }

  /** The path of a file of the checkout. */
  String source(String name) {
    return root.resolve(name).toString();
  }

  /** A file in the folder, which is the working directory of the commands. */
  Path file(String name) {
    return folder.resolve(name);
  }

  /** The standard output of the last command. */
  Path output() {
    return file("output");
  }

  /** Runs the distribution's script, as a user would. */
  Cost venation(String... words) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(source("launcher/target/venation/bin/venation"));
    command.addAll(List.of(words));
    return run(command);
  }

  /** Runs a command, which must succeed. */
  Cost run(List<String> command) throws IOException {
    return run(command, code -> code == 0);
  }

  /**
   * Runs a command whose exit code must pass a test. Its memory is known where there is a /proc.
   */
  Cost run(List<String> command, IntPredicate passes) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectOutput(output().toFile())
            .redirectError(file("errors").toFile());
    builder.environment().put("VENATION_CACHE", file("cache").toString());
    long start = System.nanoTime();
    Process process = builder.start();
    Path status = Path.of("/proc", Long.toString(process.pid()), "status");
    double peak = Double.NaN;
    try {
      do {
        peak = field(status, "VmHWM").map(Workshop::kibibytes).orElse(peak);
      } while (!process.waitFor(POLL_MILLISECONDS, TimeUnit.MILLISECONDS));
    } catch (InterruptedException e) {
      process.destroy();
      Thread.currentThread().interrupt();
      throw new IOException("interrupted", e);
    }
    Cost cost = new Cost((System.nanoTime() - start) / 1e9, peak);
    if (!passes.test(process.exitValue())) {
      throw new IOException(
          String.join(" ", command)
              + " ended with "
              + process.exitValue()
              + ". "
              + Files.readString(file("errors")));
    }
    return cost;
  }

  /** The machine and its Java, in words. */
  static String hardware() {
    return String.format(
        Locale.ROOT,
        "%d cores of %s, %.0f GB, Java %s",
        Runtime.getRuntime().availableProcessors(),
        field(Path.of("/proc/cpuinfo"), "model name").orElse(System.getProperty("os.arch")),
        field(Path.of("/proc/meminfo"), "MemTotal").map(Workshop::kibibytes).orElse(Double.NaN)
            / 1e9,
        System.getProperty("java.version"));
  }

  private static double kibibytes(String text) {
    return 1024 * Double.parseDouble(text.replace("kB", ""));
  }

  /** The value of a line "key: value"; empty if the file is gone, as a process's may be. */
  private static Optional<String> field(Path file, String key) {
    try {
      return Files.readAllLines(file).stream()
          .filter(line -> line.startsWith(key))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
