package org.venation.launcher;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.util.List;
import java.util.Locale;

/** The program: launches the workbench, runs one command line, and ends the process. */
public final class Main {
  private static final int FAULT = 1;
  private static final int BAD_USAGE = 2;

  /** How long bundles get to stop, and then the shutdown hooks. */
  private static final long EXIT_MILLISECONDS = 2_000;

  private Main() {}

  /** Runs a command line; see {@code venation --help}. */
  public static void main(String[] arguments) {
    Locale.setDefault(Locale.ROOT);
    // Every value reaches its command as text, so picocli need not load its converters.
    System.setProperty("picocli.converters.excludes", "java[.](sql|time)[.].*");
    PrintStream err =
        new PrintStream(new FileOutputStream(FileDescriptor.err), true, StandardCharsets.UTF_8);
    // Standard output is the command's alone, whatever a plugin or a library prints.
    System.setOut(err);
    System.setErr(err);
    int exitCode;
    try {
      exitCode = launch(LaunchOptions.parse(List.of(arguments)), err);
    } catch (RuntimeException | Error e) {
      boolean usage = e instanceof LaunchException || e instanceof InvalidPathException;
      err.println("Error: " + (e.getMessage() == null ? e : e.getMessage()));
      if (List.of(arguments).contains("--debug")) {
        e.printStackTrace(err);
      }
      exitCode = usage ? BAD_USAGE : FAULT;
    }
    exit(exitCode);
  }

  private static int launch(LaunchOptions options, PrintStream err) {
    Workbench workbench = new Workbench(Home.locate(), options, List.of());
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread("venation-cache") {
              @Override
              public void run() {
                workbench.abandon();
              }
            });
    Interrupts interrupts = new Interrupts(workbench);
    interrupts.install();
    try {
      workbench.start();
      OutputStream out = new FileOutputStream(FileDescriptor.out);
      return workbench.run(options.words(), out, err, errIsTerminal(), interrupts);
    } finally {
      if (workbench.holdsResources()) {
        workbench.stop(EXIT_MILLISECONDS);
      }
    }
  }

  /** The script knows; Java 17 can tell only whether both input and output are a terminal. */
  @SuppressWarnings("SystemConsoleNull")
  private static boolean errIsTerminal() {
    String told = System.getProperty("venation.terminal");
    return told == null ? System.console() != null : Boolean.parseBoolean(told);
  }

  /** Ends the process, whatever threads or shutdown hooks a plugin has left running. */
  private static void exit(int exitCode) {
    Thread watchdog =
        new Thread("venation-exit") {
          @Override
          public void run() {
            try {
              Thread.sleep(Long.getLong("venation.exit.milliseconds", EXIT_MILLISECONDS));
            } catch (InterruptedException e) {
              interrupt();
            }
            Runtime.getRuntime().halt(exitCode);
          }
        };
    watchdog.setDaemon(true);
    watchdog.start();
    System.exit(exitCode);
  }
}
