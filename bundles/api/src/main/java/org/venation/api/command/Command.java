package org.venation.api.command;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;
import org.venation.api.Contribution;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.model.InputException;

/**
 * Extension point: a command. Its id is its name, with a space before a subcommand's, as in {@code
 * plugins list}. Its options become flags; one with the key {@code output} is also {@code -o}.
 */
@ConsumerType
public interface Command extends Contribution {
  /** The positional arguments, in order. One without a default is required. */
  default List<Option<?>> arguments() {
    return List.of();
  }

  /** Whole command lines, without the program's name, for the help text. */
  default List<String> examples() {
    return List.of();
  }

  /**
   * Runs the command. An {@link InputException} ends it with exit code 2, any other with 1.
   *
   * @param settings the flags and the positional arguments by key, already checked
   * @return the exit code
   */
  int run(Settings settings, Terminal terminal);
}
