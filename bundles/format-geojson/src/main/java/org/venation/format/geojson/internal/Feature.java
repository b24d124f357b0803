package org.venation.format.geojson.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.venation.model.Draft;
import org.venation.model.InputException;
import org.venation.model.Place;

/** One feature, with its geometry taken apart into points and lines. */
final class Feature {
  /** A position; z is NaN if there is none. */
  record Position(double x, double y, double z) {}

  final Place place;
  final List<Position> points = new ArrayList<>();
  final List<List<Position>> lines = new ArrayList<>();

  /** The properties that are single values, as text. */
  final Map<String, String> properties = new LinkedHashMap<>();

  private final String ownId;

  /** Takes a feature, or a geometry alone. */
  Feature(JsonElement element, Place place) {
    this.place = place;
    JsonObject object = object(element, "A feature");
    ownId = text(object.get("id"));
    if (object.get("properties") instanceof JsonObject given) {
      given.asMap().forEach((name, value) -> properties.put(name, text(value)));
    }
    JsonElement geometry = object.get("geometry");
    if (geometry == null && !text(object.get("type")).equalsIgnoreCase("Feature")) {
      addGeometry(object);
    } else if (geometry != null && !geometry.isJsonNull()) {
      addGeometry(geometry);
    }
  }

  /** A single value as text; empty for anything else. */
  static String text(@Nullable JsonElement value) {
    return value != null && value.isJsonPrimitive() ? value.getAsString() : "";
  }

  /** A property in any letter case; empty if there is none. */
  String property(String name) {
    for (Map.Entry<String, String> entry : properties.entrySet()) {
      if (entry.getKey().equalsIgnoreCase(name)) {
        return entry.getValue();
      }
    }
    return "";
  }

  /** The property comes first, as many programs fill the feature's own id with a row number. */
  String id() {
    return property("id").isEmpty() ? ownId : property("id");
  }

  private void addGeometry(JsonElement element) {
    JsonObject geometry = object(element, "A geometry");
    JsonElement coordinates = geometry.get("coordinates");
    String type = text(geometry.get("type"));
    switch (type.strip().toLowerCase(Locale.ROOT)) {
      case "point" -> points.add(position(coordinates));
      case "multipoint" -> list(coordinates).forEach(point -> points.add(position(point)));
      case "linestring" -> addLine(coordinates);
      case "multilinestring" -> list(coordinates).forEach(this::addLine);
      case "geometrycollection" -> list(geometry.get("geometries")).forEach(this::addGeometry);
      case "polygon", "multipolygon" -> {}
      default ->
          throw new InputException(
              place,
              (type.isEmpty() ? "There is no 'type'" : "The type is " + Draft.quote(type))
                  + " where GeoJSON has Point or LineString. Check that it is GeoJSON.");
    }
  }

  private void addLine(@Nullable JsonElement coordinates) {
    List<Position> line = list(coordinates).asList().stream().map(this::position).toList();
    if (line.size() < 2) {
      throw new InputException(place, "A line has fewer than two points. Add some, or remove it.");
    }
    lines.add(line);
  }

  private Position position(@Nullable JsonElement element) {
    JsonArray numbers = list(element);
    if (numbers.size() < 2) {
      throw new InputException(
          place, "A position lacks a coordinate. Write [longitude, latitude].");
    }
    boolean hasZ = numbers.size() > 2 && !numbers.get(2).isJsonNull();
    return new Position(
        number(numbers.get(0)), number(numbers.get(1)), hasZ ? number(numbers.get(2)) : Double.NaN);
  }

  private double number(JsonElement element) {
    double value = Draft.parseNumber(text(element));
    if (Double.isNaN(value)) {
      throw new InputException(
          place,
          "The coordinate "
              + Draft.quote(element.toString())
              + " is no finite number. Correct it.");
    }
    return value;
  }

  private JsonArray list(@Nullable JsonElement element) {
    if (element instanceof JsonArray array) {
      return array;
    }
    throw new InputException(
        place, "The coordinates are missing, or not nested as their type asks. Correct them.");
  }

  private JsonObject object(JsonElement element, String what) {
    if (element instanceof JsonObject object) {
      return object;
    }
    throw new InputException(place, what + " must be an object in braces { }. Correct it.");
  }
}
