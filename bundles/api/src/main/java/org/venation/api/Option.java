package org.venation.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venation.model.InputException;

/**
 * An option, declared once as data: key, type, range, default and help.
 *
 * <pre>{@code
 * static final Option<Integer> STARTS =
 *     Option.integer("starts", "How many starts to try.").atLeast(1).byDefault("5");
 * }</pre>
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
  /** What kind of value an option takes. */
  public enum Type {
    /** True or false; a flag without a value. */
    BOOLEAN,
    /** A whole number. */
    INTEGER,
    /** A finite number. */
    NUMBER,
    /** A number or a percentage. */
    AMOUNT,
    /** A time such as 500ms, 30s, 5m or 2h. */
    DURATION,
    /** One of {@link Option#choices()}. */
    CHOICE,
    /** Any text. */
    TEXT,
    /** The path of a file or a folder. */
    PATH
  }

  /** The values that a number may take. An open side is infinite; {@code max} is included. */
  public record Range(double min, boolean minIncluded, double max) {
    static final Range ANY = new Range(Double.NEGATIVE_INFINITY, true, Double.POSITIVE_INFINITY);

    boolean contains(double value) {
      return (minIncluded ? value >= min : value > min) && value <= max;
    }

    /** The range in words, such as "above 0 and at most 1"; empty if any number will do. */
    public String describe() {
      String low =
          Double.isInfinite(min) ? "" : (minIncluded ? "at least " : "above ") + Numbers.exact(min);
      String high = Double.isInfinite(max) ? "" : "at most " + Numbers.exact(max);
      return low.isEmpty() || high.isEmpty() ? low + high : low + " and " + high;
    }
  }

  private record Kind<T>(
      String key, String help, Type type, Class<T> valueClass, List<String> choices) {}

  private final Kind<T> kind;
  private final Range range;
  private final @Nullable String defaultText;
  private final String valueLabel;
  private final boolean repeatable;

  private Option(
      Kind<T> kind,
      Range range,
      @Nullable String defaultText,
      String valueLabel,
      boolean repeatable) {
    this.kind = kind;
    this.range = range;
    this.defaultText = defaultText;
    this.valueLabel = valueLabel;
    this.repeatable = repeatable;
  }

  private static <T> Option<T> of(
      String key, String help, Type type, Class<T> valueClass, String label, String... choices) {
    return new Option<>(
        new Kind<>(key, help, type, valueClass, List.of(choices)), Range.ANY, null, label, false);
  }

  /** A switch, off by default. */
  public static Option<Boolean> flag(String key, String help) {
    return of(key, help, Type.BOOLEAN, Boolean.class, "").byDefault("false");
  }

  /** A whole number that fits an {@code int}. */
  public static Option<Integer> integer(String key, String help) {
    return of(key, help, Type.INTEGER, Integer.class, "N");
  }

  /** A whole number that fits a {@code long}. */
  public static Option<Long> longInteger(String key, String help) {
    return of(key, help, Type.INTEGER, Long.class, "N");
  }

  /** A finite number. */
  public static Option<Double> number(String key, String help) {
    return of(key, help, Type.NUMBER, Double.class, "X");
  }

  /** A number or a percentage. */
  public static Option<Amount> amount(String key, String help) {
    return of(key, help, Type.AMOUNT, Amount.class, "X|P%");
  }

  /** A time; its range is in seconds. */
  public static Option<Duration> duration(String key, String help) {
    return of(key, help, Type.DURATION, Duration.class, "TIME").above(0);
  }

  /** One of the given words. */
  public static Option<String> choice(String key, String help, String... choices) {
    return of(key, help, Type.CHOICE, String.class, String.join("|", choices), choices);
  }

  /** Any text. */
  public static Option<String> text(String key, String help) {
    return of(key, help, Type.TEXT, String.class, "TEXT");
  }

  /** The path of a file or a folder. */
  public static Option<Path> path(String key, String help) {
    return of(key, help, Type.PATH, Path.class, "FILE");
  }

  /** This option with a least value. */
  public Option<T> atLeast(double min) {
    return within(new Range(min, true, range.max));
  }

  /** This option with a bound that its values must exceed. */
  public Option<T> above(double min) {
    return within(new Range(min, false, range.max));
  }

  /** This option with a greatest value. */
  public Option<T> atMost(double max) {
    return within(new Range(range.min, range.minIncluded, max));
  }

  private Option<T> within(Range changed) {
    return new Option<>(kind, changed, defaultText, valueLabel, repeatable);
  }

  /** This option with a default, written as a user would type it. */
  public Option<T> byDefault(String text) {
    return new Option<>(kind, range, text, valueLabel, repeatable);
  }

  /** This option with another word for its value in help texts, such as NODE. */
  public Option<T> labelled(String label) {
    return new Option<>(kind, range, defaultText, label, repeatable);
  }

  /** This option, allowed several times. */
  public Option<T> repeatable() {
    return new Option<>(kind, range, defaultText, valueLabel, true);
  }

  /** The key: the flag without its dashes, or what stands before the = in {@code --set}. */
  public String key() {
    return kind.key;
  }

  /** What the option means, in a sentence or two. */
  public String help() {
    return kind.help;
  }

  /** The kind of value. */
  public Type type() {
    return kind.type;
  }

  /** The words of a choice; empty for other types. */
  public List<String> choices() {
    return kind.choices;
  }

  /** The range of a number. */
  public Range range() {
    return range;
  }

  /** The default as a user would type it, if there is one. */
  public Optional<String> defaultText() {
    return Optional.ofNullable(defaultText);
  }

  /** The word for the value in help texts. */
  public String valueLabel() {
    return valueLabel;
  }

  /** Whether the option may be given several times. */
  public boolean isRepeatable() {
    return repeatable;
  }

  /**
   * Reads a value.
   *
   * @throws InputException naming the key and what it takes
   */
  public T parse(String text) {
    return kind.valueClass.cast(OptionValues.parse(this, kind.valueClass, text));
  }

  @Override
  public String toString() {
    return key();
  }
}
