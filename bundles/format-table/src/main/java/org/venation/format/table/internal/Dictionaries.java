package org.venation.format.table.internal;

import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the third cell of an edge list by NetworkX, such as <code>{'length': 2.5}</code>. */
final class Dictionaries {
  private static final Pattern NUMPY = Pattern.compile("np\\.\\w++\\(([^()]*+)\\)");

  private Dictionaries() {}

  static boolean isOne(String cell) {
    return cell.startsWith("{") && cell.endsWith("}");
  }

  /** Shows each name with its value as text. What is nested in a value stays in that value. */
  static void forEach(String cell, BiConsumer<String, String> action) {
    int start = 1;
    int colon = -1;
    int depth = 0;
    char quote = 0;
    for (int index = 1; index < cell.length(); index++) {
      char c = cell.charAt(index);
      if (quote != 0) {
        index += c == '\\' ? 1 : 0;
        quote = c == quote ? 0 : quote;
      } else if (c == '\'' || c == '"') {
        quote = c;
      } else if (depth == 0 && c == ':' && colon < start) {
        colon = index;
      } else if (depth == 0 && (c == ',' || c == '}')) {
        if (colon > start) {
          action.accept(bare(cell.substring(start, colon)), bare(cell.substring(colon + 1, index)));
        }
        start = index + 1;
      } else {
        depth += "([{".indexOf(c) >= 0 ? 1 : ")]}".indexOf(c) >= 0 ? -1 : 0;
      }
    }
  }

  private static String bare(String literal) {
    String text = literal.strip();
    Matcher numpy = NUMPY.matcher(text);
    if (numpy.matches()) {
      return numpy.group(1);
    }
    boolean quoted = text.length() > 1 && (text.startsWith("'") || text.startsWith("\""));
    return quoted ? text.substring(1, text.length() - 1) : text;
  }
}
