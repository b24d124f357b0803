package org.venation.ui.web.internal.http;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A JSON object under construction. NaN is written as null, and ±∞ as the text "±Infinity". */
public final class Json {
  private final Map<String, @Nullable Object> members = new LinkedHashMap<>();

  private Json() {}

  public static Json object() {
    return new Json();
  }

  public static Json of(String key, @Nullable Object value) {
    return new Json().put(key, value);
  }

  /** Adds a text, number, truth value, array of numbers, collection, map or other object. */
  public Json put(String key, @Nullable Object value) {
    members.put(key, value);
    return this;
  }

  /** Writes the object in UTF-8 and leaves the stream open. */
  public void writeTo(OutputStream stream) throws IOException {
    JsonWriter out =
        new JsonWriter(new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8)));
    out.setHtmlSafe(true);
    write(out, this);
    out.flush();
  }

  private static void write(JsonWriter out, @Nullable Object value) throws IOException {
    if (value == null) {
      out.nullValue();
    } else if (value instanceof Json json) {
      write(out, json.members);
    } else if (value instanceof Map<?, ?> map) {
      out.beginObject();
      for (Map.Entry<?, ?> member : map.entrySet()) {
        write(out.name(member.getKey().toString()), member.getValue());
      }
      out.endObject();
    } else if (value instanceof JsonElement element) {
      new Gson().toJson(element, out);
    } else if (value instanceof Double number) {
      writeNumber(out, number);
    } else if (value instanceof Number number) {
      out.value(number);
    } else if (value instanceof Boolean truth) {
      out.value(truth);
    } else if (value instanceof Collection<?> || value.getClass().isArray()) {
      writeArray(out, value);
    } else if (value instanceof Enum<?> constant) {
      out.value(constant.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    } else {
      out.value(value.toString());
    }
  }

  private static void writeArray(JsonWriter out, Object values) throws IOException {
    out.beginArray();
    if (values instanceof double[] numbers) {
      for (double number : numbers) {
        writeNumber(out, number);
      }
    } else if (values instanceof int[] numbers) {
      for (int number : numbers) {
        out.value(number);
      }
    } else {
      for (Object item : (Collection<?>) values) {
        write(out, item);
      }
    }
    out.endArray();
  }

  private static void writeNumber(JsonWriter out, double number) throws IOException {
    if (Double.isNaN(number)) {
      out.nullValue();
    } else if (Double.isInfinite(number)) {
      out.value(Double.toString(number));
    } else {
      out.value(number);
    }
  }
}
