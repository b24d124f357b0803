package org.venation.format.table.internal;

import java.util.List;

/**
 * One row of a table.
 *
 * @param cells the cells, trimmed unless they were in quotes; of a comment, its whole text
 */
record Row(long line, List<String> cells, boolean comment) {
  String cell(int column) {
    return column >= 0 && column < cells.size() ? cells.get(column) : "";
  }

  /** The number of cells up to the last that is not empty. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  int filled() {
    return (int) cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /** Removes blanks, also those that spreadsheets, pasting and joined files leave behind. */
  static String trim(String text) {
    int from = 0;
    int to = text.length();
    while (from < to && isBlank(text.charAt(from))) {
      from++;
    }
    while (to > from && isBlank(text.charAt(to - 1))) {
      to--;
    }
    return text.substring(from, to);
  }

  static boolean isBlank(char c) {
    return c <= ' '
        || (c >= '\u00A0' && (Character.isSpaceChar(c) || c == '\uFEFF' || c == '\u200B'));
  }

  static boolean startsComment(String text) {
    return text.startsWith("#")
        || text.startsWith("% ")
        || text.startsWith("%%")
        || text.equals("%")
        || text.startsWith("//")
        || text.startsWith("```");
  }
}
