package org.venation.ui.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.venation.api.Option;

/**
 * A command line with the flags that every command takes set apart, wherever they stood.
 *
 * @param words the rest
 */
record Line(List<String> words, boolean help, boolean version, boolean quiet, boolean debug) {
  /** Those flags, with their help. */
  static final List<Option<?>> FLAGS =
      List.of(
          Option.flag("quiet", "Print no progress, notes or summary; errors still show."),
          Option.flag("debug", "Show the stack trace of an error."),
          Option.flag("help", "Show the help of a command."),
          Option.flag("version", "Show the version."));

  static Line of(List<String> typed) {
    int end = typed.contains("--") ? typed.indexOf("--") : typed.size();
    List<String> words = new ArrayList<>(typed.subList(0, end));
    boolean help = words.removeAll(List.of("--help", "-h"));
    boolean version = words.removeAll(List.of("--version", "-V"));
    boolean quiet = words.removeAll(List.of("--quiet", "-q"));
    boolean debug = words.removeAll(List.of("--debug"));
    if (!words.isEmpty() && words.get(0).equals("help")) {
      words.remove(0);
      help = true;
    }
    words.addAll(typed.subList(end, typed.size()));
    return new Line(words, help, version, quiet, debug);
  }
}
