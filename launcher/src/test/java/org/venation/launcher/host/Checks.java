package org.venation.launcher.host;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;
import org.venation.api.host.Plugins;
import org.venation.launcher.Embedded;
import org.venation.launcher.Launched;
import org.venation.launcher.Outcome;

/** What the tests of this package share. */
final class Checks {
  static final String SEVEN = Launched.sample("seven.json");
  static final Path QUASI_NEWTON = Launched.HOME.resolve("samples/plugins/quasi-newton.jar");
  static final Path JUNCTION_COST = Launched.HOME.resolve("samples/plugins/junction-cost.jar");

  private Checks() {}

  /** Runs a line whose words are parted by spaces. Each @ stands for the next of the paths. */
  static Outcome run(Embedded venation, String line, Object... paths) {
    return venation.run(words(line, paths));
  }

  static String[] words(String line, Object... paths) {
    Deque<Object> rest = new ArrayDeque<>(List.of(paths));
    return Stream.of(line.split(" "))
        .map(word -> word.equals("@") ? rest.remove().toString() : word)
        .toArray(String[]::new);
  }

  /** Requires an exit code, and some texts on standard error, but no stack trace. */
  static Outcome expect(int exitCode, Outcome outcome, String... said) {
    assertEquals(exitCode, outcome.exitCode(), outcome::toString);
    assertFalse(outcome.err().contains("\tat "), outcome::err);
    mentions(outcome.err(), said);
    return outcome;
  }

  static void mentions(String text, String... parts) {
    for (String part : parts) {
      assertTrue(text.contains(part), () -> "no '" + part + "' in:\n" + text);
    }
  }

  static JsonObject json(String text) {
    return JsonParser.parseString(text).getAsJsonObject();
  }

  /** The result that a successful command printed. */
  static JsonObject result(Outcome outcome) {
    return json(expect(0, outcome).out());
  }

  static boolean offers(Embedded venation, String id) {
    return venation.service(Plugins.class).contributions().stream()
        .anyMatch(extension -> extension.id().equals(id));
  }
}
