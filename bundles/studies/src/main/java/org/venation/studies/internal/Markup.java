package org.venation.studies.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;

/** Text and numbers for HTML and SVG. */
final class Markup {
  private Markup() {}

  /** A text that stays text, in content and in attributes. What XML forbids becomes U+FFFD. */
  static String escape(String text) {
    StringBuilder escaped = new StringBuilder();
    for (int point : text.codePoints().toArray()) {
      if ("&<>\"'".indexOf(point) >= 0) {
        escaped.append("&#").append(point).append(';');
      } else if (Character.isISOControl(point)
          || Character.getType(point) == Character.SURROGATE
          || point == 0xfffe
          || point == 0xffff) {
        escaped.append(Character.isWhitespace(point) ? ' ' : '\ufffd');
      } else {
        escaped.appendCodePoint(point);
      }
    }
    return escaped.toString();
  }

  /** A coordinate, to a tenth. */
  static String at(double value) {
    return Double.toString(Math.rint(10 * value) / 10 + 0.0);
  }

  /** A whole page, which may load nothing and run nothing. */
  static byte[] page(String title, CharSequence body) throws IOException {
    String style;
    try (InputStream stream =
        Objects.requireNonNull(Markup.class.getResourceAsStream("report.css"))) {
      style = new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    }
    String head =
        """
        <!DOCTYPE html>
        <html lang="en">
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
        """;
    String name = escape(title);
    return (head
            + "<title>"
            + name
            + "</title>\n<style>\n"
            + style
            + "</style>\n<main>\n<h1>"
            + name
            + "</h1>\n"
            + body
            + "</main>\n</html>\n")
        .getBytes(StandardCharsets.UTF_8);
  }
}
