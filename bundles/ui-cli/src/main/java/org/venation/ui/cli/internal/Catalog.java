package org.venation.ui.cli.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.venation.api.command.Command;
import org.venation.api.host.Plugin;
import org.venation.api.host.Plugins;
import org.venation.model.InputException;

/**
 * The commands at hand for one command line: those that are installed, and those whose feature the
 * launcher loads on demand. For each of the latter it registers a {@code Runnable}.
 */
final class Catalog implements AutoCloseable {
  private static final String ON_DEMAND = "venation.command";

  /** A command, and the words that follow its name. */
  record Match(Command command, List<String> arguments) {}

  private final BundleContext context;
  private final Plugins plugins;
  private final List<ServiceReference<Command>> borrowed = new ArrayList<>();
  private final Map<String, Command> commands = new TreeMap<>();
  private final Map<String, ServiceReference<Runnable>> onDemand = new TreeMap<>();

  Catalog(BundleContext context, Plugins plugins) {
    this.context = context;
    this.plugins = plugins;
    for (ServiceReference<Runnable> loader : references(Runnable.class, "(" + ON_DEMAND + "=*)")) {
      onDemand.put((String) loader.getProperty(ON_DEMAND), loader);
    }
    borrowCommands();
  }

  /** The command with the longest name that begins a line. A group alone stands for its list. */
  Optional<Match> find(List<String> words) {
    if (words.isEmpty()) {
      return Optional.empty();
    }
    load(words.get(0));
    Optional<Match> match = findInstalled(words);
    Command list = commands.get(words.get(0) + " list");
    if (match.isEmpty() && list != null && (words.size() == 1 || words.get(1).startsWith("-"))) {
      return Optional.of(new Match(list, words.subList(1, words.size())));
    }
    return match;
  }

  /** Loads every feature that waits for its command. */
  void loadAll() {
    List.copyOf(onDemand.keySet()).forEach(this::load);
  }

  private void load(String name) {
    ServiceReference<Runnable> loader = onDemand.remove(name);
    if (loader != null) {
      context.getService(loader).run();
      borrowCommands();
    }
  }

  /** As {@link #find}, among the installed commands, by their full names. */
  Optional<Match> findInstalled(List<String> words) {
    for (int length = words.size(); length > 0; length--) {
      Command command = commands.get(String.join(" ", words.subList(0, length)));
      if (command != null) {
        return Optional.of(new Match(command, words.subList(length, words.size())));
      }
    }
    return Optional.empty();
  }

  /** The names and descriptions of the commands whose names go on from some words. */
  Map<String, String> below(List<String> words) {
    Map<String, String> all = new TreeMap<>();
    onDemand.forEach(
        (name, loader) ->
            all.put(name, (String) loader.getProperty(Constants.SERVICE_DESCRIPTION)));
    commands.forEach((name, command) -> all.put(name, command.description()));
    String prefix = words.isEmpty() ? "" : String.join(" ", words) + " ";
    all.keySet().removeIf(name -> !name.startsWith(prefix));
    return all;
  }

  /** The error for words that name no command. */
  InputException unknown(List<String> words) {
    String first = words.get(0);
    Set<String> group = below(List.of(first)).keySet();
    if (!group.isEmpty()) {
      return new InputException(
          "There is no command '"
              + first
              + " "
              + words.get(1)
              + "'. Choose from "
              + String.join(", ", group)
              + ".");
    }
    if (first.startsWith("-")) {
      return new InputException("The command comes before " + first + ". See venation --help.");
    }
    return new InputException("There is no command '" + first + "'" + remedy(first));
  }

  private String remedy(String name) {
    List<String> absent = plugins.absentProviders("command", Map.of("id", name));
    if (!absent.isEmpty()) {
      return " in this launch; the bundle "
          + absent.get(0)
          + " provides it. Check --features and --without.";
    }
    if (!plugins.absentProviders("shell-command", Map.of("id", name)).isEmpty()) {
      return " outside the shell. Type it in 'venation shell'.";
    }
    for (Plugin plugin : plugins.bundles()) {
      if (!plugin.added() && plugin.state() == Plugin.State.ACTIVE && !plugin.problem().isEmpty()) {
        return " in this launch, in which "
            + plugin.name()
            + " lacks something. "
            + plugin.problem();
      }
    }
    return Spelling.nearest(name, below(List.of()).keySet())
        .map(near -> ". Did you mean " + near + "?")
        .orElse(". venation --help lists the commands.");
  }

  /** Takes the commands that are not yet held. Of two with one name, the higher ranked counts. */
  private void borrowCommands() {
    List<ServiceReference<Command>> references = references(Command.class, null);
    references.removeAll(borrowed);
    Collections.sort(references);
    for (ServiceReference<Command> reference : references) {
      Command command = context.getService(reference);
      if (command != null) {
        borrowed.add(reference);
        try {
          commands.put(command.id(), command);
        } catch (RuntimeException | LinkageError e) {
          // Plugins.warnings() names its bundle, and the other commands still work.
        }
      }
    }
  }

  private <T> List<ServiceReference<T>> references(Class<T> type, @Nullable String filter) {
    try {
      return new ArrayList<>(context.getServiceReferences(type, filter));
    } catch (InvalidSyntaxException e) {
      throw new IllegalArgumentException(e);
    }
  }

  @Override
  public void close() {
    for (ServiceReference<Command> reference : borrowed) {
      context.ungetService(reference);
    }
  }
}
