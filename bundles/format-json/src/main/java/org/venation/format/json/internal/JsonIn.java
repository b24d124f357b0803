package org.venation.format.json.internal;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.venation.model.Draft;
import org.venation.model.InputException;
import org.venation.model.Limits;

/**
 * A stream of JSON values whose every complaint is an input error with a line. It is lenient, since
 * Python writes NaN and people write comments.
 */
final class JsonIn {
  /** Reads one value. */
  interface Part<T> {
    T read() throws IOException;
  }

  /** Reads or skips the value of a key. */
  interface Member {
    void read(String key) throws IOException;
  }

  /** Reads one element of a list. */
  interface Element {
    void read() throws IOException;
  }

  private final JsonReader json;
  private final Draft draft;

  JsonIn(Reader text, Draft draft) {
    this.draft = draft;
    json = new JsonReader(text);
    json.setStrictness(Strictness.LENIENT);
    json.setNestingLimit(Limits.NESTING);
  }

  /** Reads the whole file, which is one object. */
  void file(Member member) throws IOException {
    try {
      uniqueMembers("The file", member);
      if (json.peek() != JsonToken.END_DOCUMENT) {
        throw error("More follows the closing brace. Keep one network in a file.");
      }
    } catch (EOFException e) {
      throw cutShort();
    } catch (MalformedJsonException e) {
      String cause = String.valueOf(e.getMessage());
      throw cause.startsWith("Nesting limit")
          ? error("It is nested more than " + Limits.NESTING + " deep, the limit. Flatten it.")
          : error(
              "This is not valid JSON, near column "
                  + position(" column ")
                  + ". Look for a missing or extra comma, quote or bracket, or a file cut short.");
    }
  }

  private InputException cutShort() {
    return error("The file ends in the middle. It is cut short: copy or save it again.");
  }

  long line() {
    return position(" line ");
  }

  /** Gson tells its position only as text: "JsonReader at line 3 column 7 path $.nodes[1]". */
  private long position(String label) {
    String where = json.toString();
    int start = where.indexOf(label) + label.length();
    return Long.parseLong(where, start, where.indexOf(' ', start), 10);
  }

  InputException error(String text) {
    return new InputException(draft.place(line()), text);
  }

  JsonToken peek() throws IOException {
    return json.peek();
  }

  void skip() throws IOException {
    json.skipValue();
  }

  /** Skips a null, which everywhere means the same as leaving the key out. */
  boolean skipNull() throws IOException {
    boolean isNull = json.peek() == JsonToken.NULL;
    if (isNull) {
      json.nextNull();
    }
    return isNull;
  }

  void members(String what, Member member) throws IOException {
    if (json.peek() != JsonToken.BEGIN_OBJECT) {
      throw error(what + " must be an object in braces { }. Correct it.");
    }
    json.beginObject();
    while (json.hasNext()) {
      member.read(json.nextName());
    }
    json.endObject();
  }

  /** Like {@link #members}, but refuses a key that is repeated and skips those that are null. */
  void uniqueMembers(String what, Member member) throws IOException {
    Set<String> seen = new HashSet<>();
    members(
        what,
        key -> {
          if (!seen.add(key)) {
            throw repeated(key);
          }
          if (!skipNull()) {
            member.read(key);
          }
        });
  }

  InputException repeated(String key) {
    return error("The key " + Draft.quote(key) + " is given twice. Remove one.");
  }

  void elements(String key, Element element) throws IOException {
    if (json.peek() != JsonToken.BEGIN_ARRAY) {
      throw error(Draft.quote(key) + " must be a list in brackets [ ]. Correct it.");
    }
    json.beginArray();
    while (json.hasNext()) {
      element.read();
    }
    json.endArray();
  }

  /** A string, a number or a truth value as it is written; null is empty. */
  String text(String key) throws IOException {
    return switch (json.peek()) {
      case STRING, NUMBER -> json.nextString();
      case BOOLEAN -> Boolean.toString(json.nextBoolean());
      default -> {
        if (!skipNull()) {
          throw error(Draft.quote(key) + " must be a single value, not a list or an object.");
        }
        yield "";
      }
    };
  }

  /** An id. The numbers 7 and 7.0 are the id 7, and a tuple is written as Python writes it. */
  String id(String key) throws IOException {
    if (json.peek() == JsonToken.BEGIN_ARRAY) {
      List<String> parts = new ArrayList<>();
      elements(key, () -> parts.add(id(key)));
      return "(" + String.join(", ", parts) + ")";
    }
    boolean numeric = json.peek() == JsonToken.NUMBER;
    String text = text(key);
    if (numeric && (text.contains(".") || text.contains("e") || text.contains("E"))) {
      double value = Draft.parseNumber(text);
      return value == Math.rint(value) && Math.abs(value) < 1e15
          ? Long.toString((long) value)
          : text;
    }
    return text;
  }

  double finite(String key) throws IOException {
    return parse(key, text(key));
  }

  /** A figure of a result: null is NaN, and ±∞ are spelt out. */
  double number(String key) throws IOException {
    String text = text(key);
    double value = figure(text);
    return Double.isNaN(value) && !text.isEmpty() && !text.equals("NaN") ? parse(key, text) : value;
  }

  /** The number that a text spells, infinities included; NaN for any other text. */
  static double figure(String text) {
    return switch (text) {
      case "Infinity" -> Double.POSITIVE_INFINITY;
      case "-Infinity" -> Double.NEGATIVE_INFINITY;
      default -> Draft.parseNumber(text);
    };
  }

  private double parse(String key, String text) {
    double value = Draft.parseNumber(text);
    if (Double.isNaN(value)) {
      throw error(
          Draft.quote(key)
              + " is "
              + (text.isEmpty() ? "empty" : Draft.quote(text))
              + ", which is not a finite number. Write a plain one, such as 1.5 or 2e-3.");
    }
    return value;
  }

  long whole(String key) throws IOException {
    String text = id(key);
    try {
      return Long.parseLong(text.strip());
    } catch (NumberFormatException e) {
      throw error(Draft.quote(key) + " is " + Draft.quote(text) + ". Write a whole number.");
    }
  }

  double[] numbers(String key) throws IOException {
    DoubleStream.Builder values = DoubleStream.builder();
    elements(key, () -> values.add(number(key)));
    return values.build().toArray();
  }

  <T> List<T> list(String key, Part<T> part) throws IOException {
    List<T> values = new ArrayList<>();
    elements(key, () -> values.add(part.read()));
    return Collections.unmodifiableList(values);
  }

  List<String> texts(String key) throws IOException {
    return list(key, () -> text(key));
  }

  <T> Map<String, T> map(String key, Part<T> part) throws IOException {
    Map<String, T> values = new LinkedHashMap<>();
    members(Draft.quote(key), name -> values.put(name, part.read()));
    return Collections.unmodifiableMap(values);
  }
}
