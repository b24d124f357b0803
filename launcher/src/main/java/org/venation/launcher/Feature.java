package org.venation.launcher;

import com.google.gson.Strictness;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.MalformedJsonException;
import java.io.EOFException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A named set of bundles, read from a JSON file.
 *
 * @param file where it was read
 * @param requires the features that it needs, by name or file
 * @param bundles the bundles to start: names in the distribution, or paths of jars
 * @param dormant bundles of the distribution that are installed, and left for another to start
 * @param commands if there are any, the feature is loaded only for them; each with a line of help
 * @param properties framework properties
 * @param systemPackages what the framework exports from the launcher's class path
 */
record Feature(
    Path file,
    List<String> requires,
    List<String> bundles,
    List<String> dormant,
    Map<String, String> commands,
    Map<String, String> properties,
    List<String> systemPackages) {

  private static final String SHAPE =
      " A feature looks like {\"requires\": [\"core\"], \"bundles\": [\"format-epanet\","
          + " \"my.jar\"]}.";

  static Feature read(Path file) {
    Feature feature =
        new Feature(
            file,
            new ArrayList<>(),
            new ArrayList<>(),
            new ArrayList<>(),
            new LinkedHashMap<>(),
            new LinkedHashMap<>(),
            new ArrayList<>());
    try (JsonReader json = new JsonReader(new StringReader(text(file)))) {
      json.setStrictness(Strictness.STRICT);
      feature.fill(json);
    } catch (MalformedJsonException | EOFException | IllegalStateException e) {
      Matcher line = Pattern.compile("at (line \\d+)").matcher(String.valueOf(e.getMessage()));
      String place = file + (line.find() ? ", " + line.group(1) : "");
      throw new LaunchException(place + ": this is not the JSON of a feature." + SHAPE, e);
    } catch (IOException e) {
      throw new LaunchException(file + ": the feature can't be read. Check the file's rights.", e);
    }
    return feature;
  }

  private static String text(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    boolean wide = bytes.length > 1 && bytes[0] < 0 && bytes[0] + bytes[1] == -3;
    return new String(bytes, wide ? StandardCharsets.UTF_16 : StandardCharsets.UTF_8);
  }

  private void fill(JsonReader json) throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      String key = json.nextName();
      switch (key) {
        case "name", "description" -> json.skipValue();
        case "requires" -> readList(json, requires);
        case "bundles" -> readList(json, bundles);
        case "dormant" -> readList(json, dormant);
        case "commands" -> readMap(json, commands);
        case "properties" -> readMap(json, properties);
        case "systemPackages" -> readList(json, systemPackages);
        default ->
            throw new LaunchException(file + ": a feature has no key '" + key + "'." + SHAPE);
      }
    }
    json.endObject();
    if (json.peek() != JsonToken.END_DOCUMENT) {
      throw new MalformedJsonException(json.toString());
    }
  }

  private static void readList(JsonReader json, List<String> list) throws IOException {
    json.beginArray();
    while (json.hasNext()) {
      list.add(json.nextString());
    }
    json.endArray();
  }

  private static void readMap(JsonReader json, Map<String, String> map) throws IOException {
    json.beginObject();
    while (json.hasNext()) {
      map.put(json.nextName(), json.nextString());
    }
    json.endObject();
  }
}
