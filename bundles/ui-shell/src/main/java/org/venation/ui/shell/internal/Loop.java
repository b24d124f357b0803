package org.venation.ui.shell.internal;

import java.io.IOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.felix.gogo.runtime.EOFError;
import org.apache.felix.gogo.runtime.Parser;
import org.apache.felix.gogo.runtime.SyntaxError;
import org.jspecify.annotations.Nullable;
import org.venation.api.command.Terminal;
import org.venation.api.run.Status;

/**
 * Reads statements and runs them, until the input ends, {@code exit} is typed or a signal comes.
 */
final class Loop {
  private static final long POLL_MILLISECONDS = 100;

  private final Source source;
  private final Session session;
  private final Terminal terminal;

  Loop(Source source, Session session, Terminal terminal) {
    this.source = source;
    this.session = session;
    this.terminal = terminal;
  }

  /** Returns the code given to {@code exit}, or else that of a script's first failing command. */
  int run(boolean stopOnError) throws IOException {
    boolean script = !source.isInteractive();
    if (!script && !terminal.quiet()) {
      terminal.err().println("Type help for the commands. Tab completes, and Ctrl-D leaves.");
    }
    int failure = 0;
    while (!session.wantsExit() && !(script && stopOnError && failure != 0)) {
      String statement = readStatement();
      if (statement == null) {
        break;
      }
      int exitCode = session.execute(statement);
      failure = failure == 0 && script ? exitCode : failure;
    }
    int leftOver = session.jobs().drain(!script || (stopOnError && failure != 0));
    if (terminal.cancelled()) {
      return Status.STOPPED.exitCode();
    }
    return session.exitCode().orElse(failure == 0 && script ? leftOver : failure);
  }

  /** A line, or as many as close its quotes and brackets; null at the end. */
  private @Nullable String readStatement() throws IOException {
    StringBuilder statement = new StringBuilder();
    do {
      try {
        String line = readLine(!statement.isEmpty());
        if (line == null) {
          return statement.isEmpty() || terminal.cancelled() ? null : statement.toString();
        }
        statement.append(statement.isEmpty() ? "" : "\n").append(line);
      } catch (CancellationException e) {
        statement.setLength(0);
      }
    } while (isOpen(statement.toString()));
    return statement.toString();
  }

  private static boolean isOpen(String statement) {
    try {
      new Parser(statement).program();
      return false;
    } catch (SyntaxError e) {
      return e instanceof EOFError;
    }
  }

  /** Reads on another thread, as a blocked read would not notice a signal to stop. */
  private @Nullable String readLine(boolean continued) throws IOException {
    FutureTask<Optional<String>> line =
        new FutureTask<>(() -> Optional.ofNullable(source.readLine(continued)));
    Thread reader = new Thread(line, "shell input");
    reader.setDaemon(true);
    reader.start();
    try {
      while (!terminal.cancelled()) {
        reader.join(POLL_MILLISECONDS);
        if (line.isDone()) {
          return line.get().orElse(null);
        }
      }
      reader.interrupt();
      reader.join(POLL_MILLISECONDS);
    } catch (ExecutionException e) {
      if (e.getCause() instanceof CancellationException dropped) {
        throw dropped;
      }
      session.jobs().drain(true);
      throw e.getCause() instanceof IOException unreadable
          ? unreadable
          : new IOException(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return null;
  }
}
