package org.venation.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;

/** Phrases of the messages about input. */
final class Words {
  private static final int LONGEST = 60;
  private static final int LISTED = 6;

  private Words() {}

  /** A user's text in quotes, cut short and without characters that would steer a terminal. */
  static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    text.codePoints()
        .limit(LONGEST)
        .forEach(point -> quoted.appendCodePoint(Character.isISOControl(point) ? '·' : point));
    return quoted.append(text.codePointCount(0, text.length()) > LONGEST ? "…'" : "'").toString();
  }

  static String list(Collection<String> texts) {
    return texts.stream().limit(LISTED).map(Words::quote).collect(Collectors.joining(", "))
        + (texts.size() > LISTED ? ", …" : "");
  }

  static String whole(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  static String count(long count, String noun) {
    return whole(count) + " " + noun + (count == 1 ? "" : "s");
  }

  static String number(double value) {
    BigDecimal rounded = new BigDecimal(value, new MathContext(7)).stripTrailingZeros();
    return Math.abs(rounded.scale()) < 12 ? rounded.toPlainString() : rounded.toString();
  }
}
