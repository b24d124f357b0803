package org.venation.api;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.venation.model.InputException;

/**
 * Immutable values for options, kept as the text that a user typed. They pass unchanged between the
 * command line, forms, study files and batch scripts, and get their type from the {@link Option}
 * that reads them.
 */
public final class Settings {
  /** No values: every option has its default. */
  public static final Settings NONE = new Settings(new TreeMap<>());

  private final Map<String, List<String>> texts;

  private Settings(Map<String, List<String>> texts) {
    this.texts = texts;
  }

  /** Settings from keys and values in turn. A key that is repeated gets several values. */
  public static Settings of(String... keysAndValues) {
    Settings settings = NONE;
    for (int index = 0; index < keysAndValues.length; index += 2) {
      settings = settings.plus(keysAndValues[index], keysAndValues[index + 1]);
    }
    return settings;
  }

  /** These settings with a key's values replaced by one. */
  public Settings with(String key, String text) {
    return with(key, List.of(text));
  }

  /** These settings with a key's values replaced; an empty list removes the key. */
  public Settings with(String key, List<String> values) {
    Map<String, List<String>> changed = new TreeMap<>(texts);
    if (values.isEmpty()) {
      changed.remove(key);
    } else {
      changed.put(key, List.copyOf(values));
    }
    return new Settings(changed);
  }

  /** These settings with each key of the others replaced. */
  public Settings with(Settings others) {
    Map<String, List<String>> changed = new TreeMap<>(texts);
    changed.putAll(others.texts);
    return new Settings(changed);
  }

  /** These settings with one more value for a key. */
  public Settings plus(String key, String text) {
    List<String> values = new ArrayList<>(texts.getOrDefault(key, List.of()));
    values.add(text);
    return with(key, values);
  }

  /** The values of the given options alone. */
  public Settings only(Collection<? extends Option<?>> options) {
    Map<String, List<String>> kept = new TreeMap<>(texts);
    kept.keySet().retainAll(options.stream().map(Option::key).toList());
    return new Settings(kept);
  }

  /** Whether a value was given for an option. */
  public boolean has(Option<?> option) {
    return texts.containsKey(option.key());
  }

  /** The last value given, or else the default; an input error if there is neither. */
  public <T> T get(Option<T> option) {
    return find(option)
        .orElseThrow(() -> new InputException(option.key() + " needs a value. " + option.help()));
  }

  /** The last value given, or else the default, if any. */
  public <T> Optional<T> find(Option<T> option) {
    return text(option).map(option::parse);
  }

  /** The text of the last value given, or else of the default, if any. */
  public Optional<String> text(Option<?> option) {
    List<String> values = texts.get(option.key());
    return values == null ? option.defaultText() : Optional.of(values.get(values.size() - 1));
  }

  /** Every value given for a repeatable option. */
  public <T> List<T> all(Option<T> option) {
    return texts.getOrDefault(option.key(), List.of()).stream().map(option::parse).toList();
  }

  /** Reads every value given for these options, so that a bad one is reported before any work. */
  public void check(Collection<? extends Option<?>> options) {
    for (Option<?> option : options) {
      texts.getOrDefault(option.key(), List.of()).forEach(option::parse);
    }
  }

  /** The values as typed, sorted by key. */
  public Map<String, List<String>> asMap() {
    return Collections.unmodifiableMap(texts);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Settings settings && texts.equals(settings.texts);
  }

  @Override
  public int hashCode() {
    return texts.hashCode();
  }

  @Override
  public String toString() {
    return texts.toString();
  }
}
