package org.venation.api;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Locale;
import org.venation.model.InputException;
import org.venation.model.Place;

/** Turns the text of an option into its value, or into a message that says what it takes. */
final class OptionValues {
  private OptionValues() {}

  static Object parse(Option<?> option, Class<?> valueClass, String text) {
    String bare = text.strip().toLowerCase(Locale.ROOT);
    try {
      return switch (option.type()) {
        case BOOLEAN -> truth(bare);
        case INTEGER -> whole(option, valueClass, bare);
        case NUMBER -> number(option, bare, 1);
        case AMOUNT -> amount(option, bare);
        case DURATION -> duration(option, bare);
        case CHOICE -> choice(option, bare);
        case TEXT -> text;
        case PATH -> Path.of(text);
      };
    } catch (IllegalArgumentException | ArithmeticException e) {
      throw new InputException(
          Place.NOWHERE, option.key() + " takes " + expected(option) + ", not '" + text + "'.", e);
    }
  }

  private static boolean truth(String text) {
    return switch (text) {
      case "true", "yes", "on", "1" -> true;
      case "false", "no", "off", "0" -> false;
      default -> throw new IllegalArgumentException(text);
    };
  }

  private static Object whole(Option<?> option, Class<?> valueClass, String text) {
    number(option, text, 1);
    BigDecimal value = new BigDecimal(text);
    if (valueClass == Long.class) {
      return value.longValueExact();
    }
    return value.intValueExact();
  }

  private static double number(Option<?> option, String text, double unit) {
    double value = new BigDecimal(text.strip()).doubleValue() * unit;
    if (!Double.isFinite(value) || !option.range().contains(value)) {
      throw new IllegalArgumentException(text);
    }
    return value;
  }

  private static Amount amount(Option<?> option, String text) {
    boolean percent = text.endsWith("%");
    return new Amount(
        number(option, text.substring(0, text.length() - (percent ? 1 : 0)), 1), percent);
  }

  private static Duration duration(Option<?> option, String text) {
    int split = text.length();
    while (split > 0 && Character.isLetter(text.charAt(split - 1))) {
      split--;
    }
    double unit =
        switch (text.substring(split)) {
          case "ms" -> 1e-3;
          case "", "s" -> 1;
          case "m", "min" -> 60;
          case "h" -> 3600;
          case "d" -> 86_400;
          default -> throw new IllegalArgumentException(text);
        };
    return Duration.ofNanos(Math.round(1e9 * number(option, text.substring(0, split), unit)));
  }

  private static String choice(Option<?> option, String text) {
    for (String choice : option.choices()) {
      if (choice.equalsIgnoreCase(text)) {
        return choice;
      }
    }
    throw new IllegalArgumentException(text);
  }

  private static String expected(Option<?> option) {
    String range = option.range().describe();
    String within = range.isEmpty() ? "" : " that is " + range;
    return switch (option.type()) {
      case BOOLEAN -> "true or false";
      case INTEGER -> "a whole number" + within;
      case NUMBER -> "a number" + within;
      case AMOUNT -> "a number or a percentage" + within;
      case DURATION -> "a time such as 500ms, 30s, 5m or 2h";
      case CHOICE -> "one of " + String.join(", ", option.choices());
      case TEXT -> "any text";
      case PATH -> "a path";
    };
  }
}
