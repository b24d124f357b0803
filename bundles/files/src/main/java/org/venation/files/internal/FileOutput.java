package org.venation.files.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.venation.api.io.AtomicFile;
import org.venation.api.io.Output;

/** The files of one export. None of them appears before all are written. */
final class FileOutput implements Output, Closeable {
  private final Path file;
  private final Map<Path, AtomicFile> started = new LinkedHashMap<>();

  FileOutput(Path file) {
    this.file = file;
  }

  @Override
  public OutputStream stream() throws IOException {
    return open(file);
  }

  @Override
  public Optional<OutputStream> companion(String suffix) throws IOException {
    if (suffix.isEmpty() || suffix.contains("/") || suffix.contains("\\")) {
      throw new IllegalArgumentException("'" + suffix + "' is no suffix of a name");
    }
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return Optional.of(
        open(file.resolveSibling(name.substring(0, dot) + suffix + name.substring(dot))));
  }

  private OutputStream open(Path path) throws IOException {
    AtomicFile atomic = started.get(path);
    if (atomic == null) {
      atomic = new AtomicFile(path);
      started.put(path, atomic);
    }
    return atomic.stream();
  }

  void commit() throws IOException {
    // A full disk shows when the buffers are flushed, which must come before the first rename.
    stream().flush();
    for (AtomicFile atomic : started.values()) {
      atomic.stream().flush();
    }
    for (AtomicFile atomic : started.values()) {
      atomic.commit();
    }
  }

  @Override
  public void close() throws IOException {
    for (AtomicFile atomic : started.values()) {
      atomic.close();
    }
  }
}
