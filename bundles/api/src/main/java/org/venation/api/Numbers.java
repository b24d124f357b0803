package org.venation.api;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;

/** Writes numbers for people, the same in every locale. */
public final class Numbers {
  private Numbers() {}

  /** A number with the digits that are needed to read it back, and no trailing zeros. */
  public static String exact(double value) {
    return Double.isFinite(value) ? write(BigDecimal.valueOf(value)) : rounded(value, 1);
  }

  /** A number to so many significant digits, with an exponent only when very large or small. */
  public static String rounded(double value, int digits) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "∞" : "-∞";
    }
    return write(new BigDecimal(value, new MathContext(digits)));
  }

  /** A count with its noun, as in "1 loop" and "12,000 edges". */
  public static String count(long count, String noun) {
    return String.format(Locale.ROOT, "%,d %s%s", count, noun, count == 1 ? "" : "s");
  }

  /** An amount of memory, as in "340 MB" and "2.5 GB". */
  public static String bytes(double bytes) {
    return bytes < 1e9 ? rounded(bytes / 1e6, 2) + " MB" : rounded(bytes / 1e9, 2) + " GB";
  }

  private static String write(BigDecimal number) {
    BigDecimal bare = number.stripTrailingZeros();
    int exponent = bare.precision() - bare.scale() - 1;
    return exponent >= -4 && exponent < 15
        ? bare.toPlainString()
        : bare.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }
}
