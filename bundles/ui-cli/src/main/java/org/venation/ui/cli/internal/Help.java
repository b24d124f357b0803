package org.venation.ui.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.venation.api.Option;
import org.venation.api.command.Command;
import org.venation.api.io.NetworkFiles;
import org.venation.api.run.RunOptions;

/** The help texts, made from what the commands declare. */
final class Help {
  private static final int WIDTH = 100;
  private static final int WIDEST_TERM = 30;

  /** The order in which a newcomer needs the commands; others follow by name. */
  private static final List<String> FIRST =
      List.of("solve", "evaluate", "critical", "verify", "sweep", "generate", "convert");

  private final BundleContext context;

  Help(BundleContext context) {
    this.context = context;
  }

  /** The help of the program, or of a group of commands. */
  static String overview(Map<String, String> commands) {
    Map<String, String> launch = new LinkedHashMap<>();
    launch.put(
        "--features A,B",
        "Launch only these: core, formats, native, shell, web, cluster, or your own .json files."
            + " All by default.");
    launch.put("--without BUNDLE", "Leave a bundle out, such as optimizer-tree.");
    launch.put("--bundle JAR", "Add a plugin.");
    launch.put("--dropins DIR", "Add the plugins in a folder, and follow its changes.");
    return "Usage: venation COMMAND [FLAGS]\n"
        + "Designs transport networks that are cheap to run and hard to cut apart.\n"
        + section("Commands", inOrder(commands))
        + section("Flags of every command", rows(Line.FLAGS))
        + section("What is launched", launch)
        + "\n'venation COMMAND --help' explains a command. To begin:\n"
        + "  venation solve samples/networks/leaf-122.json --mu 3 -o leaf.svg\n";
  }

  /** The help of a command, which mentions the others of its group. */
  String of(Command command, Map<String, String> related) {
    StringBuilder text = new StringBuilder("Usage: venation " + command.id());
    Map<String, String> arguments = new LinkedHashMap<>();
    for (Option<?> argument : command.arguments()) {
      String label = Syntax.label(argument) + (argument.isRepeatable() ? "..." : "");
      text.append(argument.defaultText().isPresent() ? " [" + label + "]" : " " + label);
      String choices = String.join(", ", argument.choices());
      arguments.put(label, argument.help() + (choices.isEmpty() ? "" : " One of " + choices + "."));
    }
    text.append(" [FLAGS]\n").append(command.description()).append('\n');
    text.append(section("Arguments", arguments));
    grouped(new Syntax(command).options())
        .forEach((heading, options) -> text.append(section(heading, rows(options))));
    text.append(section("Flags of every command", rows(Line.FLAGS)));
    text.append(section("Commands", related));
    if (!command.examples().isEmpty()) {
      text.append("\nExamples:\n");
      command.examples().forEach(example -> text.append("  venation " + example + "\n"));
    }
    return text.toString();
  }

  /** An option's help, with its range and its default. */
  static String describe(Option<?> option) {
    List<String> facts = new ArrayList<>();
    String range = option.type() == Option.Type.DURATION ? "" : option.range().describe();
    if (!range.isEmpty()) {
      facts.add(range);
    }
    option
        .defaultText()
        .filter(text -> !text.isEmpty() && !text.equals("false"))
        .ifPresent(text -> facts.add("default " + text));
    if (option.isRepeatable()) {
      facts.add("repeatable");
    }
    return option.help() + (facts.isEmpty() ? "" : " [" + String.join("; ", facts) + "]");
  }

  /** Terms and their explanations in two columns, under a heading; nothing if there are none. */
  static String section(String heading, Map<String, String> rows) {
    return section(heading, List.copyOf(rows.entrySet()));
  }

  /** The same for terms that may repeat. */
  static String section(String heading, List<Map.Entry<String, String>> rows) {
    if (rows.isEmpty()) {
      return "";
    }
    int longest = rows.stream().mapToInt(row -> row.getKey().length()).max().orElse(0);
    int column = Math.min(longest, WIDEST_TERM) + 4;
    StringBuilder text = new StringBuilder("\n" + heading + ":\n");
    for (Map.Entry<String, String> row : rows) {
      text.append(wrapped("  " + row.getKey(), row.getValue(), column));
    }
    return text.toString();
  }

  /** A term and its explanation, which starts in a column and is broken at spaces only. */
  private static String wrapped(String term, String explanation, int column) {
    StringBuilder text = new StringBuilder();
    String line = term;
    boolean full = term.length() + 2 > column;
    for (String word : explanation.split(" ", -1)) {
      if (full || (line.length() > column && line.length() + word.length() > WIDTH)) {
        text.append(line.stripTrailing()).append('\n');
        line = "";
        full = false;
      }
      line += " ".repeat(Math.max(0, column - line.length())) + word + " ";
    }
    return text.append(line.stripTrailing()).append('\n').toString();
  }

  private static Map<String, String> inOrder(Map<String, String> commands) {
    Map<String, String> ordered = new LinkedHashMap<>();
    FIRST.stream().filter(commands::containsKey).forEach(name -> ordered.put(name, ""));
    ordered.putAll(commands);
    return ordered;
  }

  private static Map<String, String> rows(List<Option<?>> options) {
    Map<String, String> rows = new LinkedHashMap<>();
    for (Option<?> option : options) {
      String term = String.join(", ", Syntax.names(option)) + " " + option.valueLabel();
      rows.put(term.strip(), describe(option));
    }
    return rows;
  }

  /** A command's own flags, and then those that it shares with others, by their purpose. */
  private Map<String, List<Option<?>>> grouped(List<Option<?>> options) {
    Map<String, List<Option<?>>> shared = new LinkedHashMap<>();
    shared.put("The problem", RunOptions.PROBLEM);
    shared.put("The run", RunOptions.RUN);
    shared.put("What to report", RunOptions.REPORT);
    ServiceReference<NetworkFiles> reference = context.getServiceReference(NetworkFiles.class);
    if (reference != null) {
      NetworkFiles files = context.getService(reference);
      shared.put("Reading the network", files.inputOptions());
      shared.put("Writing files", files.outputOptions());
      context.ungetService(reference);
    }
    List<Option<?>> own = new ArrayList<>(options);
    Map<String, List<Option<?>>> groups = new LinkedHashMap<>(Map.of("Flags", own));
    shared.forEach(
        (heading, members) -> {
          List<String> keys = members.stream().map(Option::key).toList();
          List<Option<?>> group = own.stream().filter(flag -> keys.contains(flag.key())).toList();
          if (group.size() > 1) {
            own.removeAll(group);
            groups.put(heading, group);
          }
        });
    return groups;
  }
}
