package org.venation.format.table.internal;

import org.venation.model.Draft;

/**
 * Keeps text from running as a formula. A spreadsheet takes a cell for one if it begins with = + -
 * or @, even in quotes, unless an apostrophe comes first.
 */
final class Cells {
  private Cells() {}

  static String guard(String text) {
    return needsGuard(text) ? "'" + text : text;
  }

  static String unguard(String cell) {
    return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
  }

  /** Text that looks guarded already is guarded again, so that it comes back unchanged. */
  private static boolean needsGuard(String text) {
    int index = 0;
    while (index < text.length() && (text.charAt(index) == '\'' || text.charAt(index) == ' ')) {
      index++;
    }
    return index < text.length() && "=+-@\t\r\n＝＋－＠".indexOf(text.charAt(index)) >= 0;
  }

  /** A whole number that a script wrote as a float, such as 1.2e+01, as 12; other text as it is. */
  static String asWhole(String id) {
    double value = id.indexOf('.') > 0 ? Draft.parseNumber(id) : Double.NaN;
    return value == Math.rint(value) && Math.abs(value) < 1e15 ? Long.toString((long) value) : id;
  }
}
