package org.venation.format.figure.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;
import java.util.stream.Stream;

/** Makes any text fit to be drawn. */
final class Texts {
  private Texts() {}

  /** The text with the code points that can't be shown spelled out, as in [U+0007]. */
  static String spellOut(String text, IntPredicate showable) {
    StringBuilder shown = new StringBuilder();
    text.codePoints()
        .forEach(
            point -> {
              if (showable.test(point)) {
                shown.appendCodePoint(point);
              } else {
                shown.append(String.format(Locale.ROOT, "[U+%04X]", point));
              }
            });
    return shown.toString();
  }

  /** A user's text on one line, without what XML forbids, and cut to a width in ems. */
  static String printable(String text, double ems) {
    String shown =
        spellOut(
            text,
            point ->
                !Character.isISOControl(point)
                    && Character.getType(point) != Character.SURROGATE
                    && point != 0xfffe
                    && point != 0xffff);
    double used = 0;
    for (int at = 0; at < shown.length(); at = shown.offsetByCodePoints(at, 1)) {
      used += ems(shown.codePointAt(at));
      if (used > ems) {
        return shown.substring(0, at) + "…";
      }
    }
    return shown;
  }

  /** About how wide a text is in Helvetica and its kin. No font is loaded for it. */
  static double width(String text, double size) {
    return size * text.codePoints().mapToDouble(Texts::ems).sum();
  }

  private static double ems(int point) {
    if (" .,:;()-fijlrt".indexOf(point) >= 0) {
      return 0.3;
    }
    if (point >= 0x2e80 || "mwMW%".indexOf(point) >= 0) {
      return 0.92;
    }
    return Character.isUpperCase(point) ? 0.7 : 0.56;
  }

  /** Breaks a text into lines of a width, between its clauses where they fit. */
  static List<String> wrap(String text, double size, double width) {
    List<String> lines = new ArrayList<>();
    String line = "";
    for (String word : pieces(text, size, width)) {
      String longer = line.isEmpty() ? word : line + " " + word;
      if (!line.isEmpty() && width(longer, size) > width) {
        lines.add(line);
        longer = word;
      }
      line = longer;
    }
    lines.add(line);
    return lines;
  }

  private static List<String> pieces(String text, double size, double width) {
    return Stream.of(text.split("(?<=[,;:]) ", -1))
        .flatMap(
            clause ->
                width(clause, size) <= width ? Stream.of(clause) : Stream.of(clause.split(" ", -1)))
        .toList();
  }
}
