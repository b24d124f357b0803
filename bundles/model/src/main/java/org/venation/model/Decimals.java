package org.venation.model;

/** Reads numbers strictly: Java's own parser also takes 1d, 0x1p3, NaN and Infinity. */
final class Decimals {
  private Decimals() {}

  /** The number, or NaN unless the text is a finite decimal number. */
  static double parse(String text) {
    String bare = text.strip().replace('−', '-');
    for (int index = 0; index < bare.length(); index++) {
      char c = bare.charAt(index);
      if ((c < '0' || c > '9') && c != '.' && c != '-' && c != '+' && c != 'e' && c != 'E') {
        return Double.NaN;
      }
    }
    try {
      double value = Double.parseDouble(bare);
      return Double.isFinite(value) ? value : Double.NaN;
    } catch (NumberFormatException e) {
      return Double.NaN;
    }
  }
}
