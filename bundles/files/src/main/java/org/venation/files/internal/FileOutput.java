package org.venation.files.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venation.api.Settings;
import org.venation.api.io.AtomicFile;
import org.venation.api.io.InputOptions;
import org.venation.api.io.Output;
import org.venation.model.InputException;

/** The files of one export. None of them appears before all are written. */
final class FileOutput implements Output, Closeable {
  private final Path file;
  private final @Nullable Path nodeTable;
  private final Map<Path, AtomicFile> started = new LinkedHashMap<>();

  FileOutput(Path file, Settings settings) {
    this.file = file;
    nodeTable = settings.find(InputOptions.NODES).orElse(null);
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
    Path path = file.resolveSibling(name.substring(0, dot) + suffix + name.substring(dot));
    if (nodeTable != null && Files.exists(path) && Files.isSameFile(path, nodeTable)) {
      throw new InputException(
          "Its second file would replace " + nodeTable + ", which is input. Choose another name.");
    }
    return Optional.of(open(path));
  }

  /** Whether the table of nodes that was read is named as a second file could be. */
  boolean mayReplaceInput() {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    String input = nodeTable == null ? "" : String.valueOf(nodeTable.getFileName());
    return dot > 0
        && input.startsWith(name.substring(0, dot))
        && input.endsWith(name.substring(dot));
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
