package org.venation.studies.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.venation.api.Settings;

/** The small JSON files that a sweep writes for itself. */
final class Json {
  private Json() {}

  /** The object in a file; a {@link JsonParseException} if it holds anything else. */
  static JsonObject read(Path file) throws IOException {
    if (JsonParser.parseString(Files.readString(file)) instanceof JsonObject object) {
      return object;
    }
    throw new JsonParseException("no object");
  }

  static byte[] bytes(JsonObject object) {
    return (object + "\n").getBytes(StandardCharsets.UTF_8);
  }

  /** The text under a key; a {@link JsonParseException} if there is none. */
  static String text(JsonObject object, String key) {
    JsonElement value = object.get(key);
    if (value == null || !value.isJsonPrimitive()) {
      throw new JsonParseException("no " + key);
    }
    return value.getAsString();
  }

  static JsonObject of(Settings settings) {
    JsonObject object = new JsonObject();
    settings
        .asMap()
        .forEach(
            (key, values) -> {
              JsonArray array = new JsonArray();
              values.forEach(array::add);
              object.add(key, array);
            });
    return object;
  }

  /** The settings under a key, as {@link #of} wrote them. */
  static Settings settings(JsonObject object, String key) {
    if (!(object.get(key) instanceof JsonObject entries)) {
      throw new JsonParseException("no " + key);
    }
    Settings settings = Settings.NONE;
    for (Map.Entry<String, JsonElement> entry : entries.entrySet()) {
      for (JsonElement value : entry.getValue().getAsJsonArray()) {
        settings = settings.plus(entry.getKey(), value.getAsString());
      }
    }
    return settings;
  }
}
