package org.venation.launcher;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Runs the built distribution's script as a process of its own, as a user would. */
public final class Launched implements AutoCloseable {
  /** The checkout. */
  public static final Path ROOT = Path.of(System.getProperty("venation.root"));

  /** The distribution that the build has laid out. */
  public static final Path HOME = ROOT.resolve("launcher/target/venation");

  private static final Duration PATIENCE = Duration.ofMinutes(5);

  private final Process process;
  private final Path out;
  private final Path err;

  /** Starts a process. Its output goes to files, so it never waits for a reader. */
  public Launched(ProcessBuilder builder) throws IOException {
    out = Files.createTempFile("launched", ".out");
    err = Files.createTempFile("launched", ".err");
    process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
  }

  /** A process to adjust before it starts. It trades peak speed for a cheap start. */
  public static ProcessBuilder builder(String... arguments) {
    List<String> command = new ArrayList<>(List.of(HOME.resolve("bin/venation").toString()));
    command.addAll(List.of(arguments));
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("VENATION_JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    builder.environment().put("VENATION_CACHE", ROOT.resolve("launcher/target/cache").toString());
    return builder;
  }

  /** Starts a command line. */
  public static Launched start(String... arguments) throws IOException {
    return new Launched(builder(arguments));
  }

  /** Runs a command line to its end. */
  public static Outcome run(String... arguments) throws IOException, InterruptedException {
    return run(builder(arguments));
  }

  /** Runs a process to its end. */
  public static Outcome run(ProcessBuilder builder) throws IOException, InterruptedException {
    try (Launched launched = new Launched(builder)) {
      return launched.finish();
    }
  }

  /** The path of a file in samples/networks. */
  public static String sample(String name) {
    return ROOT.resolve("samples/networks").resolve(name).toString();
  }

  /** Waits until a condition holds, and fails the test if it never does. */
  public static void await(String what, BooleanSupplier condition) throws InterruptedException {
    long deadline = System.nanoTime() + Duration.ofMinutes(2).toNanos();
    while (!condition.getAsBoolean()) {
      assertTrue(System.nanoTime() < deadline, "waited in vain for " + what);
      Thread.sleep(25);
    }
  }

  /** The JVM itself: the script has replaced itself by it. */
  public Process process() {
    return process;
  }

  /** Standard output so far. */
  public String out() {
    return read(out);
  }

  /** Standard error so far. */
  public String err() {
    return read(err);
  }

  /** Sends a line to standard input. */
  public void type(String line) throws IOException {
    process.getOutputStream().write((line + "\n").getBytes(StandardCharsets.UTF_8));
    process.getOutputStream().flush();
  }

  /** Waits for a text on standard output or standard error. */
  public void awaitText(String text) throws InterruptedException {
    await("'" + text + "'", () -> !process.isAlive() || (out() + err()).contains(text));
    assertTrue((out() + err()).contains(text), () -> "no '" + text + "' in:\n" + out() + err());
  }

  /** Sends a signal, such as INT or TERM. */
  public void signal(String name) throws IOException, InterruptedException {
    new ProcessBuilder("sh", "-c", "kill -s " + name + " " + process.pid()).start().waitFor();
  }

  /** Closes standard input and waits for the end. */
  public Outcome finish() throws IOException, InterruptedException {
    process.getOutputStream().close();
    assertTrue(process.waitFor(PATIENCE.toSeconds(), TimeUnit.SECONDS), this::err);
    return new Outcome(process.exitValue(), out(), err());
  }

  /** Ends the process if it still runs. */
  @Override
  public void close() throws IOException {
    process.destroy();
    process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join().destroyForcibly();
    Files.deleteIfExists(out);
    Files.deleteIfExists(err);
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
