package org.venation.ui.shell.internal;

import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Stream;
import org.apache.felix.gogo.jline.Converters;
import org.apache.felix.gogo.jline.Posix;
import org.apache.felix.gogo.runtime.CommandNotFoundException;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.apache.felix.gogo.runtime.Token;
import org.apache.felix.service.command.CommandProcessor;
import org.apache.felix.service.command.CommandSession;
import org.apache.felix.service.command.Converter;
import org.apache.felix.service.command.Function;
import org.apache.felix.service.command.Process;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.venation.api.Monitor;
import org.venation.api.Option;
import org.venation.api.command.Dispatcher;
import org.venation.api.command.Terminal;
import org.venation.api.run.Status;
import org.venation.model.InputException;

/** A Gogo session in which the workbench's commands take their words as typed. */
final class Session implements AutoCloseable {
  static final List<String> OWN_COMMANDS =
      List.of("help", "jobs", "wait", "cancel", "sleep", "exit");

  private static final int BAD_USAGE = 2;
  private static final long POLL_NANOSECONDS = 50_000_000;
  private static final Option<Duration> SLEEP =
      Option.duration("sleep", "How long to wait.").atLeast(0);
  private static final String HELP =
      """

      In the shell:
        COMMAND &     Runs a command in the background.
        jobs          Lists the background runs and their progress.
        wait [N]      Waits for a background run, or for all, and takes on its exit code.
        cancel [N]    Stops a background run, or all. Each writes its best design so far.
        sleep TIME    Waits for a time, such as 500ms or 3s.
        exit [CODE]   Leaves the shell.
      Gogo adds variables, ; && || | and >, each, if, while, echo, cat and grep, and lb, headers and
      inspect for bundles.
      """;

  /** A command of the shell, which returns its exit code. */
  private interface Action {
    int run(List<String> words, Process process);
  }

  private final Dispatcher dispatcher;
  private final boolean interactive;
  private final boolean quiet;
  private final PrintStream out;
  private final PrintStream err;
  private final CommandSession gogo;
  private final Jobs jobs;
  private final List<ServiceRegistration<?>> registrations = new ArrayList<>();
  private volatile boolean wantsExit;
  private volatile OptionalInt exitCode = OptionalInt.empty();

  Session(
      BundleContext context,
      CommandProcessor processor,
      Dispatcher dispatcher,
      Source source,
      Terminal terminal) {
    this.dispatcher = dispatcher;
    interactive = source.isInteractive();
    quiet = terminal.quiet();
    out = new PrintStream(source.out(), true, StandardCharsets.UTF_8);
    err = new PrintStream(source.err(), true, StandardCharsets.UTF_8);
    // Commands get no input of their own, or they would eat the rest of a script.
    gogo = processor.createSession(InputStream.nullInputStream(), out, err);
    jobs = new Jobs(terminal, err);
    gogo.setJobListener(jobs);
    source.onInterrupt(jobs::cancelForeground);

    offer(
        context, new ControlFlow(jobs), "each", "if", "not", "while", "until", "break", "continue");
    offer(context, new Posix(processor), "echo", "cat", "grep", "head", "wc", "pwd");
    // Gogo's commands for bundles take an id or a name through this.
    registrations.add(context.registerService(Converter.class, new Converters(context), null));
    gogo.put(
        "HOME", Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));
    if (!interactive) {
      gogo.put("GREP_COLORS", "none=0");
    }
    define("venation", this::dispatch);
    define("./venation", this::dispatch);
    define("help", this::help);
    define("jobs", (words, process) -> jobs.list(process.out()));
    define("wait", (words, process) -> jobs.await(words));
    define("cancel", (words, process) -> jobs.cancel(words));
    define("sleep", this::sleep);
    define("exit", this::exit);
    define("quit", this::exit);
  }

  Jobs jobs() {
    return jobs;
  }

  boolean wantsExit() {
    return wantsExit;
  }

  /** The code that was given to {@code exit}, if any. */
  OptionalInt exitCode() {
    return exitCode;
  }

  /** Runs a statement, reports its failure, and returns its exit code. */
  int execute(String statement) {
    for (String name : dispatcher.completions(List.of())) {
      define(name, (words, process) -> dispatch(joined(name, words), process));
    }
    try {
      String escaped = Escapes.add(statement);
      Object value = gogo.execute(escaped);
      if (isWorthShowing(value) && !endsInAssignment(escaped)) {
        out.println(gogo.format(value, Converter.INSPECT).toString().stripTrailing());
      }
      return jobs.endOfStatement(statement.contains("||"));
    } catch (Exception e) {
      int failure = jobs.endOfStatement(false);
      return Math.max(report(e), failure);
    }
  }

  /** A loop over commands gives a list of nothing. */
  private static boolean isWorthShowing(@Nullable Object value) {
    return value instanceof Collection<?> values
        ? values.stream().anyMatch(Objects::nonNull)
        : value != null;
  }

  /** Gogo gives an assignment a value, which has no place in a script's output. */
  private static boolean endsInAssignment(String statement) {
    List<Parser.Executable> parts = new Parser(statement).program().tokens();
    for (int index = parts.size() - 1; index >= 0; index--) {
      if (parts.get(index) instanceof Parser.Statement last) {
        return last.tokens().size() > 1 && Token.eq("=", last.tokens().get(1));
      }
    }
    return false;
  }

  private int report(Exception failure) {
    if (failure instanceof CommandNotFoundException unknown) {
      return dispatcher.run(List.of(unknown.getCommand()), out, err, false, Monitor.NONE);
    }
    jobs.report(failure);
    return failure instanceof SyntaxError ? BAD_USAGE : Jobs.exitCode(failure);
  }

  private int dispatch(List<String> words, Process process) {
    JobState job = jobs.current();
    boolean live = interactive && !job.isInBackground() && process.isTty(2);
    List<String> line = quiet ? joined("--quiet", words) : words;
    return dispatcher.run(line, process.out(), process.err(), live, job);
  }

  private int help(List<String> words, Process process) {
    boolean aboutShell = words.isEmpty() || OWN_COMMANDS.contains(words.get(0));
    int code = dispatch(aboutShell ? List.of("help") : joined("help", words), process);
    if (aboutShell) {
      process.out().print(HELP);
    }
    return code;
  }

  /** Gogo's own would not notice a cancellation. */
  private int sleep(List<String> words, Process process) {
    long end = System.nanoTime() + SLEEP.parse(String.join(" ", words)).toNanos();
    Monitor job = jobs.current();
    while (end - System.nanoTime() > 0 && !job.cancelled()) {
      LockSupport.parkNanos(Math.min(end - System.nanoTime(), POLL_NANOSECONDS));
    }
    return job.cancelled() ? Status.STOPPED.exitCode() : 0;
  }

  private int exit(List<String> words, Process process) {
    if (!words.isEmpty()) {
      if (!words.get(0).matches("\\d{1,3}")) {
        throw new InputException("exit takes a code from 0 to 255, not '" + words.get(0) + "'.");
      }
      exitCode = OptionalInt.of(Integer.parseInt(words.get(0)));
    }
    wantsExit = true;
    process.out().flush();
    return 0;
  }

  /** Makes a command a variable of the session, which Gogo prefers to its own of that name. */
  private void define(String name, Action action) {
    Function function =
        (session, arguments) -> {
          Process process = Process.Utils.current();
          JobState job = jobs.current();
          if (!job.isInBackground() && wantsExit) {
            return null;
          }
          int code =
              job.hasCommandEnded() && job.cancelled()
                  ? Status.STOPPED.exitCode()
                  : action.run(words(arguments), process);
          job.commandEnded(code);
          process.error(code);
          return null;
        };
    gogo.put(name, function);
  }

  private void offer(BundleContext context, Object commands, String... names) {
    Map<String, Object> properties =
        Map.of(CommandProcessor.COMMAND_SCOPE, "gogo", CommandProcessor.COMMAND_FUNCTION, names);
    registrations.add(
        context.registerService(Object.class, commands, FrameworkUtil.asDictionary(properties)));
  }

  /** Gogo's values as text. A pattern such as *.json arrives as a list. */
  private static List<String> words(Collection<?> values) {
    List<String> words = new ArrayList<>();
    for (Object value : values) {
      if (value instanceof Collection<?> several) {
        words.addAll(words(several));
      } else {
        words.add(Objects.toString(value, ""));
      }
    }
    return words;
  }

  private static List<String> joined(String first, List<String> rest) {
    return Stream.concat(Stream.of(first), rest.stream()).toList();
  }

  @Override
  public void close() {
    registrations.forEach(ServiceRegistration::unregister);
    gogo.close();
    out.flush();
  }
}
