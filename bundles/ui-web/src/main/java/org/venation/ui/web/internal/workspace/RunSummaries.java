package org.venation.ui.web.internal.workspace;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.stream.JsonReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** The status and the parameters of result files, read from their heads alone. */
public final class RunSummaries {
  private static final Set<String> KEYS = Set.of("status", "problem", "objective");

  private record Summary(String revision, JsonObject members) {}

  private final Map<Path, Summary> known = new ConcurrentHashMap<>();

  /** The summary; empty for a file that is no result. Opening that file says why. */
  public JsonObject of(Path file) {
    try {
      String revision = Workspace.revision(file);
      Summary summary = known.get(file);
      if (summary == null || !summary.revision.equals(revision)) {
        summary = new Summary(revision, read(file));
        known.put(file, summary);
      }
      return summary.members;
    } catch (IOException | JsonParseException | IllegalStateException e) {
      return new JsonObject();
    }
  }

  private static JsonObject read(Path file) throws IOException {
    JsonObject members = new JsonObject();
    try (JsonReader reader = new JsonReader(Files.newBufferedReader(file))) {
      reader.beginObject();
      while (members.size() < KEYS.size() && reader.hasNext()) {
        String key = reader.nextName();
        if (KEYS.contains(key)) {
          members.add(key, JsonParser.parseReader(reader));
        } else {
          reader.skipValue();
        }
      }
    }
    return members;
  }
}
