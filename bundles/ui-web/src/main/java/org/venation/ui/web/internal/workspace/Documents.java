package org.venation.ui.web.internal.workspace;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.venation.api.Settings;
import org.venation.api.io.Document;
import org.venation.api.io.Imported;
import org.venation.api.io.NetworkFiles;
import org.venation.api.io.NetworkFiles.Purpose;
import org.venation.api.run.Result;
import org.venation.ui.web.internal.http.HttpError;

/**
 * Reads the documents of a workspace and keeps the latest ones. Runs on an unchanged file thus get
 * the same network, for which the engine knows the ordering and the critical μ.
 */
public final class Documents {
  private static final String PREVIEWS = "previews/";
  private static final int KEPT = 16;

  private record Key(String path, Purpose purpose) {}

  /** Also the lock under which a file is read, so that a burst of requests reads it once. */
  private static final class Slot {
    SoftReference<@Nullable Loaded> loaded = new SoftReference<>(null);
  }

  private final Workspace workspace;
  private final Services services;
  private final Map<Key, Slot> files = new LinkedHashMap<>(KEPT, 0.75f, true);
  private final Map<String, Loaded> previews = new LinkedHashMap<>(KEPT, 0.75f, true);

  public Documents(Workspace workspace, Services services) {
    this.workspace = workspace;
    this.services = services;
  }

  /** A file as it is, or a preview. */
  public Loaded read(String path) throws IOException {
    return read(path, Purpose.EDIT);
  }

  public Loaded read(String path, Purpose purpose) throws IOException {
    if (path.startsWith(PREVIEWS)) {
      return preview(path);
    }
    Path file = workspace.existing(path);
    Slot slot = slot(new Key(path, purpose));
    synchronized (slot) {
      String revision = Workspace.revision(file);
      Loaded loaded = slot.loaded.get();
      if (loaded == null || !loaded.revision().equals(revision)) {
        loaded =
            new Loaded(
                services.get(NetworkFiles.class).read(file, Settings.NONE, purpose), revision);
        slot.loaded = new SoftReference<>(loaded);
      }
      return loaded;
    }
  }

  private synchronized Slot slot(Key key) {
    Slot slot = files.computeIfAbsent(key, unused -> new Slot());
    trim(files);
    return slot;
  }

  private synchronized Loaded preview(String path) {
    Loaded loaded = previews.get(path);
    if (loaded == null) {
      throw new HttpError(HttpError.NOT_FOUND, "That preview is no longer kept. Solve again.");
    }
    return loaded;
  }

  /** Keeps a result in memory for a while, and returns its path. */
  public synchronized String addPreview(long job, Result result) {
    String path = PREVIEWS + job;
    previews.put(
        path, new Loaded(new Imported(Document.of(result), result.run().input(), List.of()), ""));
    trim(previews);
    return path;
  }

  private static void trim(Map<?, ?> recent) {
    if (recent.size() > KEPT) {
      recent.remove(recent.keySet().iterator().next());
    }
  }

  /** Saves a document as JSON under a free name, and returns its path. */
  public String add(String folder, String stem, Document document) throws IOException {
    return workspace.create(folder, stem, ".json", file -> write(document, file));
  }

  public void write(Document document, Path file) {
    services.get(NetworkFiles.class).write(document, file, Settings.NONE);
  }
}
