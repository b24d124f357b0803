package org.venation.studies.internal;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.venation.api.Numbers;
import org.venation.api.Option;
import org.venation.model.InputException;
import org.venation.model.Place;

/**
 * The values that one option takes in a sweep, each written in one standard way.
 *
 * <p>Ranges are counted in decimals, so {@code 0:1:0.1} holds 0.3 and ends at 1 exactly.
 */
record Axis(Option<?> option, List<String> values) {
  static final int MOST_POINTS = 100_000;

  private static final Map<String, String> SYMBOLS =
      Map.of("gamma", "γ", "nu", "ν", "mu", "μ", "min-fiedler", "floor");

  /** Reads values and ranges that are joined by commas. A repeated value counts once. */
  static Axis parse(Option<?> option, String text) {
    Set<String> values = new LinkedHashSet<>();
    for (String item : text.split(",", -1)) {
      if (item.isBlank()) {
        throw refusal(option, text, "has an empty value. Join values by single commas");
      }
      boolean range = option.type() != Option.Type.TEXT && item.contains(":");
      for (String value : range ? expand(option, item) : List.of(item.strip())) {
        values.add(standard(option, value));
      }
      if (values.size() > MOST_POINTS) {
        throw tooMany(values.size());
      }
    }
    return new Axis(option, List.copyOf(values));
  }

  /** A value in the one form that all its spellings share. */
  static String standard(Option<?> option, String text) {
    Object value;
    try {
      value = option.parse(text);
    } catch (InputException e) {
      throw new InputException(Place.NOWHERE, "--" + e.getMessage(), e);
    }
    if (value instanceof Duration time) {
      return Numbers.exact(time.toNanos() / 1e9) + "s";
    }
    return value instanceof Double number ? Numbers.exact(number) : value.toString();
  }

  private static List<String> expand(Option<?> option, String range) {
    String[] parts = range.split(":", -1);
    if (parts.length > 3) {
      throw malformed(option, range);
    }
    BigDecimal from = number(option, range, parts[0]);
    BigDecimal span = number(option, range, parts[1]).subtract(from);
    BigDecimal step = parts.length == 3 ? number(option, range, parts[2]) : BigDecimal.ONE;
    if (step.signum() == 0 || step.signum() * span.signum() < 0) {
      throw refusal(option, range, "never reaches its end. Write FROM:TO:STEP, such as 0:1:0.2");
    }
    if (step.abs().compareTo(span.abs()) > 0 && span.signum() != 0) {
      throw refusal(option, range, "has a step past its end. Write FROM:TO:STEP, such as 0:1:0.2");
    }
    double count = span.divide(step, 0, RoundingMode.FLOOR).doubleValue() + 1;
    if (count > MOST_POINTS) {
      throw tooMany(count);
    }
    String unit = range.contains("%") ? "%" : "";
    return IntStream.range(0, (int) count)
        .mapToObj(
            index -> from.add(step.multiply(BigDecimal.valueOf(index))).toPlainString() + unit)
        .toList();
  }

  private static BigDecimal number(Option<?> option, String range, String part) {
    try {
      BigDecimal number = new BigDecimal(part.strip().replaceFirst("\\s*%$", ""));
      if (Math.abs(number.scale()) <= 400) {
        return number;
      }
    } catch (NumberFormatException e) {
      throw malformed(option, range);
    }
    throw malformed(option, range);
  }

  private static InputException malformed(Option<?> option, String range) {
    return refusal(option, range, "is no range. Write FROM:TO:STEP, such as 0:1:0.2");
  }

  private static InputException refusal(Option<?> option, String text, String why) {
    return new InputException("--" + option.key() + " '" + text + "' " + why + ".");
  }

  static InputException tooMany(double count) {
    return new InputException(
        "The sweep would have "
            + (count < 1e15 ? Numbers.count((long) count, "point") : "over 1e15 points")
            + ", and the limit is "
            + Numbers.count(MOST_POINTS, "point")
            + ". Take larger steps, or split it.");
  }

  String key() {
    return option.key();
  }

  /** The option as charts and captions name it. */
  String symbol() {
    return SYMBOLS.getOrDefault(key(), key());
  }

  /** Whether its values lie on a line, along which a chart can run. */
  boolean isContinuous() {
    return SYMBOLS.containsKey(key());
  }
}
