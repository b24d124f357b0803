package org.venation.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The flags that say what is launched, taken out of a command line wherever they stand.
 *
 * @param features names or files; empty for all of the distribution's
 * @param without the bundles to leave out
 * @param bundles the jars to add
 * @param dropins the folder to watch, if one was named
 * @param words the rest of the command line
 */
record LaunchOptions(
    List<String> features,
    List<String> without,
    List<Path> bundles,
    @Nullable Path dropins,
    List<String> words) {

  private static final List<String> FLAGS =
      List.of("--features", "--without", "--bundle", "--dropins");

  static LaunchOptions parse(List<String> arguments) {
    List<String> features = new ArrayList<>();
    List<String> without = new ArrayList<>();
    List<Path> bundles = new ArrayList<>();
    List<String> words = new ArrayList<>();
    Path dropins = null;
    Deque<String> rest = new ArrayDeque<>(arguments);
    while (!rest.isEmpty() && !rest.getFirst().equals("--")) {
      String word = rest.removeFirst();
      String[] parts = word.split("=", 2);
      String flag = parts[0];
      if (!FLAGS.contains(flag)) {
        words.add(word);
        continue;
      }
      String value = parts.length > 1 ? parts[1] : rest.pollFirst();
      if (value == null || value.isBlank() || value.startsWith("--")) {
        throw new LaunchException(flag + " needs a value. See venation --help.");
      }
      switch (flag) {
        case "--features" -> addEach(value, features);
        case "--without" -> addEach(value, without);
        case "--bundle" -> bundles.add(Path.of(value));
        default -> dropins = dropinsFolder(value, dropins);
      }
    }
    words.addAll(rest);
    return new LaunchOptions(features, without, bundles, dropins, words);
  }

  boolean debug() {
    return words.contains("--debug");
  }

  private static void addEach(String commaSeparated, List<String> names) {
    for (String name : commaSeparated.split(",", -1)) {
      if (!name.isBlank()) {
        names.add(name.strip());
      }
    }
  }

  private static Path dropinsFolder(String value, @Nullable Path earlier) {
    if (earlier != null) {
      throw new LaunchException("--dropins takes one folder. Add other jars with --bundle.");
    }
    if (!Files.isDirectory(Path.of(value))) {
      throw new LaunchException(
          value + ": there is no such folder for --dropins. Create it first.");
    }
    return Path.of(value).toAbsolutePath();
  }
}
