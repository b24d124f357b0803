package org.venation.launcher.formats;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.venation.launcher.Outcome;

/** A test's folder, and command lines in which {@code @NAME} is a file in it. */
record Folder(Path path) {
  void write(String name, String text) throws IOException {
    Files.writeString(path.resolve(name), text);
  }

  String read(String name) throws IOException {
    return Files.readString(path.resolve(name));
  }

  String[] words(String line) {
    return Arrays.stream(line.split(" +", -1))
        .map(word -> word.startsWith("@") ? path.resolve(word.substring(1)).toString() : word)
        .toArray(String[]::new);
  }

  /** What a command that must succeed printed with {@code --json}. */
  static JsonObject json(Outcome outcome) {
    assertEquals(0, outcome.exitCode(), outcome.err());
    return JsonParser.parseString(outcome.out()).getAsJsonObject();
  }

  /** Asserts a refusal as bad input, in plain words that hold all the given parts. */
  static void assertRefused(Outcome outcome, String... parts) {
    assertEquals(2, outcome.exitCode(), outcome.err());
    assertFalse(outcome.err().matches("(?s).*(Exception|\tat ).*"), outcome.err());
    for (String part : parts) {
      assertTrue(outcome.err().contains(part), outcome.err());
    }
  }
}
