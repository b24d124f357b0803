package org.venation.ui.web.internal.http;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.model.InputException;
import org.venation.model.Limits;
import org.venation.model.Place;

/**
 * The JSON object of a request. A member that is missing or of the wrong type is an input error.
 */
public final class Body {

  private final JsonObject members;

  private Body(JsonObject members) {
    this.members = members;
  }

  public static Body parse(String text) {
    try (JsonReader reader = new JsonReader(new StringReader(text))) {
      reader.setStrictness(Strictness.STRICT);
      reader.setNestingLimit(Limits.NESTING);
      if (JsonParser.parseReader(reader) instanceof JsonObject object
          && reader.peek() == JsonToken.END_DOCUMENT) {
        return new Body(object);
      }
    } catch (JsonParseException | IOException e) {
      throw new InputException(Place.NOWHERE, "The request's body is not valid JSON.", e);
    }
    throw new InputException("The request's body must be a JSON object.");
  }

  public JsonObject json() {
    return members;
  }

  public boolean has(String key) {
    return members.has(key) && !members.get(key).isJsonNull();
  }

  public String text(String key) {
    return textOf(key, member(key));
  }

  public String text(String key, String fallback) {
    return has(key) ? text(key) : fallback;
  }

  public double number(String key) {
    return Option.number(key, "").parse(text(key));
  }

  /** An index below a count. */
  public int index(String key, int count) {
    return indexOf(key, member(key), count);
  }

  /** A list of indices below a count; empty if the member is missing. */
  public List<Integer> indices(String key, int count) {
    return itemsOf(members.get(key)).stream().map(item -> indexOf(key, item, count)).toList();
  }

  public boolean flag(String key) {
    return Option.flag(key, "").parse(text(key, "false"));
  }

  /** The member {@code settings}: for each option's key a value, or a list of values. */
  public Settings settings() {
    if (!has("settings")) {
      return Settings.NONE;
    }
    if (!(members.get("settings") instanceof JsonObject values)) {
      throw new InputException("settings must be an object, such as {\"mu\": \"30%\"}.");
    }
    Settings settings = Settings.NONE;
    for (String key : values.keySet()) {
      settings =
          settings.with(
              key, itemsOf(values.get(key)).stream().map(item -> textOf(key, item)).toList());
    }
    return settings;
  }

  private JsonElement member(String key) {
    if (!has(key)) {
      throw new InputException("The request needs the member \"" + key + "\".");
    }
    return members.get(key);
  }

  private static List<JsonElement> itemsOf(@Nullable JsonElement value) {
    if (value == null || value.isJsonNull()) {
      return List.of();
    }
    return value.isJsonArray() ? value.getAsJsonArray().asList() : List.of(value);
  }

  private static int indexOf(String key, JsonElement value, int count) {
    return Option.integer(key, "").atLeast(0).atMost(count - 1).parse(textOf(key, value));
  }

  private static String textOf(String key, JsonElement value) {
    if (!value.isJsonPrimitive()) {
      throw new InputException(key + " must be a text, a number, true or false.");
    }
    return value.getAsString();
  }
}
