package org.venation.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.venation.api.io.Importer;
import org.venation.model.InputException;

/** What every {@link Importer} of text must do. Extend it in a test, and give it valid files. */
@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class ImporterContract {
  private static final List<String> TOKENS =
      List.of(
          "",
          " ",
          "\n",
          "\r",
          "\t",
          ",",
          ";",
          ":",
          "\"",
          "'",
          "#",
          "&",
          "\\",
          "<",
          ">",
          "/",
          "[",
          "]",
          "{",
          "}",
          "-",
          ".",
          "0",
          "-1",
          "1e308",
          "1e999",
          "1e-999",
          "NaN",
          "null",
          "true",
          "[]",
          "{}",
          "99999999999999999999",
          "葉",
          "\0",
          "<!",
          "<![CDATA[",
          "\\u12");

  /** For subclasses. */
  protected ImporterContract() {}

  /** The importer under test. */
  protected abstract Importer importer();

  /** Small valid files that between them use all that the importer reads. */
  protected abstract List<String> samples();

  /** How many damaged copies of each sample to try. */
  protected int mutations() {
    return 500;
  }

  private List<String> read(String text) {
    return TestFiles.describe(TestFiles.read(importer(), text).network());
  }

  @Test
  void describesItself() {
    Descriptors.check(importer());
    Descriptors.checkExtensions(importer().extensions());
  }

  @Test
  void recognisesAndReadsItsSamples() {
    assertFalse(samples().isEmpty(), "there are samples");
    for (String sample : samples()) {
      assertNotEquals(Importer.Match.NO, importer().recognises(sample));
      assertFalse(read(sample).isEmpty());
    }
  }

  @Test
  void claimsNoForeignText() {
    assertNotEquals(Importer.Match.YES, importer().recognises(""));
    assertNotEquals(Importer.Match.YES, importer().recognises("Dear reader,\n"));
  }

  @Test
  void readsEveryLineEndAndInEveryLocale() {
    for (String sample : samples()) {
      assertEquals(read(sample), read(sample.replace("\n", "\r\n")));
      assertEquals(read(sample), read(sample.replace("\n", "\r")));
      for (String language : List.of("de", "tr")) {
        Locale locale = Locale.forLanguageTag(language);
        assertEquals(read(sample), TestFiles.under(locale, () -> read(sample)));
      }
    }
  }

  @Test
  void refusesABlankFile() {
    TestFiles.assertRefused(() -> read(" \n"), TestFiles.NAME);
  }

  @Test
  void readsOrRefusesAFileCutShort() {
    for (String sample : samples()) {
      for (int end = 0; end < sample.length(); end += 1 + sample.length() / 300) {
        readOrRefuse(sample.substring(0, end));
      }
    }
  }

  @Test
  void readsOrRefusesADamagedFile() {
    SplittableRandom random = new SplittableRandom(1);
    for (String sample : samples()) {
      for (int trial = 0; trial < mutations(); trial++) {
        StringBuilder text = new StringBuilder(sample);
        for (int edits = random.nextInt(1, 4); edits > 0 && !text.isEmpty(); edits--) {
          damage(text, random);
        }
        readOrRefuse(text.toString());
      }
    }
  }

  /** Replaces a stretch, a word or a line with a token, or repeats it here or elsewhere. */
  private static void damage(StringBuilder text, SplittableRandom random) {
    int from = random.nextInt(text.length());
    int to = Math.min(text.length(), from + random.nextInt(4));
    int extent = random.nextInt(3);
    Predicate<Character> inside =
        c -> extent == 1 ? Character.isLetterOrDigit(c) || c == '.' : extent == 2 && c != '\n';
    while (from > 0 && inside.test(text.charAt(from - 1))) {
      from--;
    }
    while (to < text.length() && inside.test(text.charAt(to))) {
      to++;
    }
    switch (random.nextInt(5)) {
      case 0 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
      case 1 -> text.insert(from, text.substring(from, Math.min(text.length(), to + 1)));
      case 2 -> text.delete(from, to);
      default -> text.replace(from, to, TOKENS.get(random.nextInt(TOKENS.size())));
    }
  }

  private void readOrRefuse(String text) {
    try {
      assertNotNull(importer().recognises(text));
      assertFalse(read(text).isEmpty());
    } catch (InputException e) {
      assertEquals(TestFiles.NAME, e.note().place().file(), "a refusal names the file");
    } catch (RuntimeException e) {
      throw new AssertionError("only an InputException may come of this:\n" + text, e);
    }
  }
}
