package org.venation.ui.cli.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.command.Command;
import org.venation.model.InputException;
import org.venation.model.Place;
import picocli.CommandLine;
import picocli.CommandLine.MaxValuesExceededException;
import picocli.CommandLine.MissingParameterException;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * A command's options and arguments as picocli's model. Picocli sorts the words; every value stays
 * text, for its {@link Option} to check.
 */
final class Syntax {
  private static final List<String> LAUNCH_FLAGS =
      List.of("--features", "--without", "--bundle", "--dropins");

  private final Command command;
  private final List<Option<?>> options;

  Syntax(Command command) {
    this.command = command;
    options = distinct(command.options());
  }

  /** Options with each key once, the first standing for the rest, and without the common flags. */
  private static List<Option<?>> distinct(List<Option<?>> options) {
    Set<String> keys = new HashSet<>();
    for (Option<?> common : Line.FLAGS) {
      keys.add(common.key());
    }
    List<Option<?>> kept = new ArrayList<>();
    for (Option<?> option : options) {
      if (keys.add(option.key())) {
        kept.add(option);
      }
    }
    return kept;
  }

  List<Option<?>> options() {
    return options;
  }

  static String[] names(Option<?> option) {
    String flag = "--" + option.key();
    return option.key().equals("output") ? new String[] {"-o", flag} : new String[] {flag};
  }

  /** What stands for an argument in help and errors. */
  static String label(Option<?> argument) {
    return argument.key().toUpperCase(Locale.ROOT);
  }

  static OptionSpec.Builder flag(Option<?> option) {
    OptionSpec.Builder spec = OptionSpec.builder(names(option));
    return option.type() == Option.Type.BOOLEAN
        ? spec.type(boolean.class).arity("0")
        : spec.type(String[].class).arity("1").paramLabel(option.valueLabel());
  }

  /**
   * Reads the words that follow the command's name; an {@link InputException} if they are wrong.
   */
  Settings parse(List<String> words) {
    CommandSpec spec = CommandSpec.create().interpolateVariables(false);
    spec.parser().expandAtFiles(false).overwrittenOptionsAllowed(true);
    spec.parser().posixClusteredShortOptionsAllowed(false);
    Map<Option<?>, ArgSpec> specs = new LinkedHashMap<>();
    for (Option<?> option : options) {
      specs.put(option, flag(option).build());
    }
    int position = 0;
    for (Option<?> argument : command.arguments()) {
      specs.put(argument, positional(argument, position++));
    }
    for (ArgSpec each : specs.values()) {
      spec.add(each);
    }
    try {
      new CommandLine(spec).parseArgs(words.toArray(new String[0]));
    } catch (ParameterException e) {
      throw new InputException(Place.NOWHERE, explain(e), e);
    }
    return settings(specs);
  }

  private static PositionalParamSpec positional(Option<?> argument, int position) {
    return PositionalParamSpec.builder()
        .type(String[].class)
        .index(position + (argument.isRepeatable() ? "..*" : ""))
        .arity(argument.defaultText().isPresent() ? "0..1" : "1")
        .required(argument.defaultText().isEmpty())
        .paramLabel(label(argument))
        .build();
  }

  private Settings settings(Map<Option<?>, ArgSpec> specs) {
    Settings settings = Settings.NONE;
    for (Map.Entry<Option<?>, ArgSpec> entry : specs.entrySet()) {
      Option<?> option = entry.getKey();
      List<String> texts = entry.getValue().originalStringValues();
      if (!option.isRepeatable() && texts.size() > 1) {
        texts = texts.subList(texts.size() - 1, texts.size());
      }
      for (String text : texts) {
        check(option, text, entry.getValue().isOption());
        settings = settings.plus(option.key(), text);
      }
    }
    return settings;
  }

  private static void check(Option<?> option, String text, boolean isFlag) {
    try {
      option.parse(text);
    } catch (InputException e) {
      throw new InputException(Place.NOWHERE, (isFlag ? "--" : "The ") + e.getMessage(), e);
    }
  }

  private String explain(ParameterException failure) {
    String help = " See venation " + command.id() + " --help.";
    if (failure instanceof UnmatchedArgumentException unmatched) {
      String word = unmatched.getUnmatched().get(0);
      return word.startsWith("-")
          ? unknownFlag(word.split("=", -1)[0], help)
          : command.id() + " does not know what to do with '" + word + "'." + help;
    }
    if (failure instanceof MissingParameterException missing && !missing.getMissing().isEmpty()) {
      ArgSpec spec = missing.getMissing().get(0);
      String subject = spec instanceof OptionSpec flag ? flag.longestName() : command.id();
      return subject
          + " needs "
          + (spec.isOption() ? "a value, " : "its ")
          + spec.paramLabel()
          + "."
          + help;
    }
    String message = String.valueOf(failure.getMessage());
    if (failure instanceof MaxValuesExceededException && message.startsWith("option '")) {
      return message.split("'", -1)[1] + " takes no value." + help;
    }
    return message + "." + help;
  }

  private String unknownFlag(String flag, String help) {
    if (LAUNCH_FLAGS.contains(flag)) {
      return flag + " applies when Venation starts. In a shell, use install, start and stop.";
    }
    List<String> keys = options.stream().map(Option::key).toList();
    return command.id()
        + " has no flag "
        + flag
        + "."
        + Spelling.nearest(flag.replaceFirst("^-+", ""), keys)
            .map(key -> " Did you mean --" + key + "?")
            .orElse(help);
  }
}
