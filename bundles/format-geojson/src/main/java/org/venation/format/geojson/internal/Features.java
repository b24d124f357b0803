package org.venation.format.geojson.internal;

import com.google.gson.Gson;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.Strictness;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.Reader;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.venation.model.Draft;
import org.venation.model.InputException;
import org.venation.model.Limits;
import org.venation.model.Place;

/** Streams the features of a file, holding one at a time. */
final class Features {
  private static final TypeAdapter<JsonElement> TREES = new Gson().getAdapter(JsonElement.class);
  private static final Pattern LINE = Pattern.compile(" line (\\d+)");

  private final JsonReader json;
  private final Draft draft;

  Features(Reader text, Draft draft) {
    this.draft = draft;
    json = new JsonReader(text);
    json.setNestingLimit(Limits.NESTING);
    json.setStrictness(Strictness.LENIENT);
  }

  /** Shows each feature. A file may also be a feature, a geometry or a sequence of them. */
  void forEach(Consumer<Feature> action) throws IOException {
    try {
      while (json.peek() != JsonToken.END_DOCUMENT) {
        outermost(action);
      }
    } catch (EOFException e) {
      throw new InputException(place(), "The file is cut short. Copy or save it again.", e);
    } catch (MalformedJsonException e) {
      throw new InputException(
          place(),
          String.valueOf(e.getMessage()).startsWith("Nesting")
              ? "It is nested past the limit of " + Limits.NESTING + " levels. Flatten it."
              : "This is not valid JSON. Check the commas, quotes and brackets here, and that the"
                  + " file is whole.",
          e);
    }
  }

  private void outermost(Consumer<Feature> action) throws IOException {
    Place start = place();
    expect(JsonToken.BEGIN_OBJECT, "GeoJSON is an object in braces { }.");
    JsonObject rest = new JsonObject();
    boolean collection = false;
    json.beginObject();
    while (json.hasNext()) {
      String key = json.nextName();
      if (key.equals("features")) {
        collection = true;
        features(action);
      } else {
        rest.add(key, TREES.read(json));
      }
    }
    json.endObject();
    if (collection) {
      describe(rest);
    } else {
      action.accept(new Feature(rest, start));
    }
  }

  private void features(Consumer<Feature> action) throws IOException {
    expect(JsonToken.BEGIN_ARRAY, "'features' must be a list in brackets [ ].");
    json.beginArray();
    while (json.hasNext()) {
      if (json.peek() == JsonToken.NULL) {
        json.nextNull();
      } else {
        Place start = place();
        action.accept(new Feature(TREES.read(json), start));
      }
    }
    json.endArray();
  }

  /** The name, and the reference system that files from before RFC 7946 may state. */
  private void describe(JsonObject collection) {
    if (collection.has("name")) {
      draft.setName(Feature.text(collection.get("name")));
    }
    if (collection.get("crs") instanceof JsonObject system) {
      draft.setReferenceSystem(system.toString());
    }
  }

  private void expect(JsonToken token, String rule) throws IOException {
    if (json.peek() != token) {
      throw new InputException(place(), rule + " Correct it, or check that it is the right file.");
    }
  }

  /** Gson tells its line only in its description of itself. */
  private Place place() {
    Matcher line = LINE.matcher(json.toString());
    return draft.place(line.find() ? Long.parseLong(line.group(1)) : 0);
  }
}
