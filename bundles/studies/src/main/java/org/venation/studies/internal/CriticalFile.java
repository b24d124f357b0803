package org.venation.studies.internal;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.venation.api.Monitor;
import org.venation.api.io.AtomicFile;
import org.venation.api.run.CriticalStore;

/**
 * Keeps the critical μ in a sweep's folder. The first process that needs it searches, and those
 * that need it meanwhile wait. Trouble with the file only costs another search.
 *
 * @param fingerprint of the network, since a folder of failed points may pass to another
 */
record CriticalFile(Path file, String fingerprint) implements CriticalStore {
  @Override
  public Bounds fetch(Supplier<Bounds> search, Monitor monitor) {
    Optional<Bounds> kept = read();
    if (kept.isEmpty()) {
      try (FolderLock lock = FolderLock.acquire(lockFile(), monitor).orElse(null)) {
        kept = read();
        if (kept.isEmpty() && lock != null) {
          // An unproven outcome is kept too, which tells the others not to queue for theirs.
          Bounds found = search.get();
          return found.proven() || !monitor.cancelled() ? write(found) : found;
        }
      } catch (IOException e) {
        kept = read();
      }
    }
    if (kept.isPresent() && kept.get().proven()) {
      return kept.get();
    }
    Bounds found = search.get();
    return found.proven() ? write(found) : found;
  }

  private Path lockFile() throws IOException {
    return file.resolveSibling(".").toRealPath().resolve("critical.lock");
  }

  private Optional<Bounds> read() {
    try {
      JsonObject json = Json.read(file);
      Bounds bounds =
          new Bounds(
              Double.parseDouble(Json.text(json, "lower")),
              Double.parseDouble(Json.text(json, "upper")),
              Boolean.parseBoolean(Json.text(json, "proven")));
      return Json.text(json, "network").equals(fingerprint) && bounds.lower() > 0
          ? Optional.of(bounds)
          : Optional.empty();
    } catch (IOException | JsonParseException | NumberFormatException e) {
      return Optional.empty();
    }
  }

  private Bounds write(Bounds bounds) {
    JsonObject json = new JsonObject();
    json.addProperty("network", fingerprint);
    json.addProperty("lower", Double.toString(bounds.lower()));
    json.addProperty("upper", Double.toString(bounds.upper()));
    json.addProperty("proven", bounds.proven());
    try {
      AtomicFile.write(file, Json.bytes(json));
    } catch (IOException e) {
      // A full disk is reported when the point is written.
    }
    return bounds;
  }
}
