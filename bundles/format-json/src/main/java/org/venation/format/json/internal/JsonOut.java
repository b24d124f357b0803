package org.venation.format.json.internal;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;

/** Writes strict JSON that reads well: outer levels are indented, and a record takes one line. */
final class JsonOut {
  private static final FormattingStyle INDENTED = FormattingStyle.PRETTY.withIndent(" ");
  private static final FormattingStyle INLINE =
      FormattingStyle.COMPACT.withSpaceAfterSeparators(true);

  private final JsonWriter json;
  private int inlineDepth;

  JsonOut(Writer writer) {
    json = new JsonWriter(writer);
    json.setFormattingStyle(INDENTED);
  }

  JsonOut key(String name) throws IOException {
    json.name(name);
    return this;
  }

  void beginObject(boolean inline) throws IOException {
    json.beginObject();
    enter(inline);
  }

  void endObject() throws IOException {
    json.endObject();
    leave();
  }

  void beginArray(boolean inline) throws IOException {
    json.beginArray();
    enter(inline);
  }

  void endArray() throws IOException {
    json.endArray();
    leave();
  }

  private void enter(boolean inline) {
    if ((inline || inlineDepth > 0) && inlineDepth++ == 0) {
      json.setFormattingStyle(INLINE);
    }
  }

  private void leave() {
    if (inlineDepth > 0 && --inlineDepth == 0) {
      json.setFormattingStyle(INDENTED);
    }
  }

  void text(String value) throws IOException {
    json.value(value);
  }

  void truth(boolean value) throws IOException {
    json.value(value);
  }

  void whole(long value) throws IOException {
    json.value(value);
  }

  /** JSON has no numbers that are not finite: NaN, the unknown, is null, and ±∞ are strings. */
  void number(double value) throws IOException {
    if (Double.isNaN(value)) {
      json.nullValue();
    } else if (Double.isInfinite(value)) {
      json.value(Double.toString(value));
    } else {
      json.value(value);
    }
  }

  void numbers(double[] values) throws IOException {
    beginArray(true);
    for (double value : values) {
      number(value);
    }
    endArray();
  }

  void texts(List<String> values) throws IOException {
    beginArray(true);
    for (String value : values) {
      text(value);
    }
    endArray();
  }

  /** Writes one value. */
  interface Part<T> {
    void write(T value) throws IOException;
  }

  <T> void map(Map<String, T> values, boolean inline, Part<T> part) throws IOException {
    beginObject(inline);
    for (Map.Entry<String, T> entry : values.entrySet()) {
      key(entry.getKey());
      part.write(entry.getValue());
    }
    endObject();
  }
}
