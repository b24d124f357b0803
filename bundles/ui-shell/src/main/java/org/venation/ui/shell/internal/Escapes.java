package org.venation.ui.shell.internal;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Lets flags be typed as on the command line. Gogo takes the % of {@code --mu 10%} for the start of
 * an expression, and may take the = of {@code --mu=3} for an assignment. It knows no ~ for the home
 * folder.
 */
final class Escapes {
  /** What is Gogo's own: an escape, a variable in braces, the start of an expression. */
  private static final String KEPT = "\\\\.|\\$\\{[^}]*+}|%\\(";

  private static final Pattern IN_QUOTES = Pattern.compile(KEPT + "|%", Pattern.DOTALL);
  private static final Pattern OUTSIDE =
      Pattern.compile(
          KEPT
              + "|(?<!\\S)~(?![^/\\s;])|(?<!\\S)#[^\\n"
              + "]*+|'[^']*+'|\"(?:[^\"\\\\]++|\\\\.)*+\"|(?<!\\S)--[\\w-]++=|%",
          Pattern.DOTALL);

  private Escapes() {}

  static String add(String statement) {
    return escaped(OUTSIDE, statement);
  }

  /** A statement as it was typed, for showing it. */
  static String remove(CharSequence statement) {
    return statement.toString().replace("\\%", "%").replace("\\=", "=");
  }

  private static String escaped(Pattern pieces, String text) {
    return pieces
        .matcher(text)
        .replaceAll(piece -> Matcher.quoteReplacement(escaped(piece.group())));
  }

  private static String escaped(String piece) {
    if (piece.startsWith("\"")) {
      return escaped(IN_QUOTES, piece);
    }
    if (piece.startsWith("--")) {
      return piece.replace("=", "\\=");
    }
    if (piece.equals("~")) {
      return "\"${HOME}\"";
    }
    return piece.equals("%") ? "\\%" : piece;
  }
}
