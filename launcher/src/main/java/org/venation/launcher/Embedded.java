package org.venation.launcher;

import java.io.ByteArrayOutputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;

/**
 * The real framework inside the caller's JVM. The packages of {@code model} and {@code api} come
 * from the caller's class path, so services can be used through their own types.
 *
 * <pre>{@code
 * try (Embedded venation = Embedded.start("--features", "core")) {
 *   Engine engine = venation.service(Engine.class);
 *   Outcome outcome = venation.run("solve", "seven.json", "--json");
 * }
 * }</pre>
 */
public final class Embedded implements AutoCloseable {
  private static final long STOP_MILLISECONDS = 10_000;

  private final Workbench workbench;

  private Embedded(Workbench workbench) {
    this.workbench = workbench;
  }

  /**
   * Starts a framework from the distribution that goes with the launcher's classes, or from the one
   * that the system property {@code venation.home} names.
   *
   * @param flags any of {@code --features}, {@code --without}, {@code --bundle}, {@code --dropins}
   *     and {@code --debug}
   * @throws LaunchException if the flags make no sense
   */
  public static Embedded start(String... flags) {
    LaunchOptions options = LaunchOptions.parse(List.of(flags));
    Workbench workbench = new Workbench(Home.locate(), options, List.of("model", "api"));
    try {
      workbench.start();
    } catch (RuntimeException e) {
      workbench.stop(STOP_MILLISECONDS);
      throw e;
    }
    return new Embedded(workbench);
  }

  /** The service of a type; an {@link IllegalStateException} if there is none. */
  public <T> T service(Class<T> type) {
    ServiceReference<?> reference = workbench.reference(type.getName());
    T service = reference == null ? null : type.cast(context().getService(reference));
    if (service == null) {
      throw new IllegalStateException("no service " + type.getName() + " is running");
    }
    return service;
  }

  /** The framework's own context, through which a caller can register contributions of its own. */
  public BundleContext context() {
    return workbench.context();
  }

  /** Runs a command line, without the program's name, and keeps what it writes. */
  public Outcome run(String... words) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    int exitCode = run(List.of(words), out, err, () -> false);
    return new Outcome(
        exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Runs a command line that the caller may cancel, as Ctrl-C does, and returns its exit code. */
  public int run(
      List<String> words, OutputStream out, OutputStream err, BooleanSupplier cancelled) {
    return workbench.run(words, out, err, false, cancelled);
  }

  @Override
  public void close() {
    workbench.stop(STOP_MILLISECONDS);
  }
}
