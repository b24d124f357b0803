package org.venation.api.command;

import java.io.OutputStream;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.osgi.annotation.versioning.ProviderType;
import org.venation.api.Monitor;

/** Runs command lines on the installed {@link Command}s, for the launcher and the shell. */
@ProviderType
public interface Dispatcher {
  /**
   * Runs a command line. It reports every failure on {@code err} and throws none.
   *
   * @param words the command and its arguments, without the program's name
   * @param live whether {@code err} is a terminal, on which progress is redrawn in place
   * @param watcher sees the progress too, and may cancel the command
   * @return the exit code
   */
  int run(List<String> words, OutputStream out, OutputStream err, boolean live, Monitor watcher);

  /** The same in the JDK's types alone, for a caller outside the framework. */
  default int run(
      List<String> words,
      OutputStream out,
      OutputStream err,
      boolean live,
      BooleanSupplier cancelled) {
    Monitor watcher =
        new Monitor() {
          @Override
          public boolean cancelled() {
            return cancelled.getAsBoolean();
          }
        };
    return run(words, out, err, live, watcher);
  }

  /**
   * The words that may follow the given ones: commands, flags, or the values of the last flag. File
   * names are left to the caller.
   */
  List<String> completions(List<String> words);
}
