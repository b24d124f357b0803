package org.venation.testkit;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.venation.api.Contribution;
import org.venation.api.Option;

/** What the contract of every extension point asks of a contribution's id and options. */
final class Descriptors {
  private static final Pattern WORDS = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

  private Descriptors() {}

  static void checkExtensions(List<String> extensions) {
    assertFalse(extensions.isEmpty(), "there is no extension");
    for (String extension : extensions) {
      assertTrue(WORDS.matcher(extension).matches(), "an extension is lower case, without the dot");
    }
  }

  static void check(Contribution contribution) {
    assertTrue(
        WORDS.matcher(contribution.id()).matches(), "an id is lower-case words joined by hyphens");
    assertFalse(contribution.description().isBlank(), "the description is blank");
    Set<String> keys = new HashSet<>();
    for (Option<?> option : contribution.options()) {
      assertTrue(
          WORDS.matcher(option.key()).matches(), "a key is lower-case words joined by hyphens");
      assertTrue(keys.add(option.key()), () -> "the key " + option + " is declared twice");
      assertFalse(option.help().isBlank(), () -> "the option " + option + " has no help");
      option.defaultText().ifPresent(option::parse);
    }
  }
}
