package org.venation.studies.internal;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.run.Origin;
import org.venation.api.run.RunOptions;
import org.venation.model.InputException;
import org.venation.model.Place;

/**
 * What a folder's sweep is of.
 *
 * @param fingerprint of the network
 * @param definition of the grid
 */
record Manifest(String fingerprint, Origin origin, Settings definition) {
  static Manifest read(Path file) {
    try {
      JsonObject json = Json.read(file);
      return new Manifest(
          Json.text(json, "network"),
          new Origin(
              Json.text(json, "input"),
              Json.text(json, "inputSha256"),
              Json.settings(json, "inputOptions")),
          Json.settings(json, "options"));
    } catch (IOException
        | JsonParseException
        | IllegalStateException
        | UnsupportedOperationException e) {
      throw new InputException(
          Place.in(file.toString()),
          "This record of what the folder's sweep is of can't be read. Start the sweep in a new"
              + " folder.",
          e);
    }
  }

  byte[] bytes() {
    JsonObject json = new JsonObject();
    json.addProperty("format", "venation-sweep-state");
    json.addProperty("version", 1);
    json.addProperty("network", fingerprint);
    json.addProperty("input", origin.name());
    json.addProperty("inputSha256", origin.sha256());
    json.add("inputOptions", Json.of(origin.options()));
    json.add("options", Json.of(definition));
    return Json.bytes(json);
  }

  /** How this sweep differs from one that is wanted, as a clause; empty if it is the same. */
  Optional<String> differenceFrom(Manifest wanted) {
    if (!fingerprint.equals(wanted.fingerprint)) {
      return Optional.of(
          "of a different network"
              + (origin.name().isEmpty() ? "" : " (" + origin.name() + ", as it was read then)"));
    }
    return RunOptions.ALL.stream()
        .map(Option::key)
        .filter(key -> !Objects.equals(values(key), wanted.values(key)))
        .findFirst()
        .map(
            key ->
                "with different settings (--"
                    + key
                    + " was "
                    + shown(key)
                    + ", and is "
                    + wanted.shown(key)
                    + " now)");
  }

  private List<String> values(String key) {
    return definition.asMap().getOrDefault(key, List.of());
  }

  private String shown(String key) {
    String text = values(key).isEmpty() ? "not given" : String.join(" ", values(key));
    return text.length() <= 50
        ? text
        : text.substring(0, 30) + "…" + text.substring(text.length() - 15);
  }
}
