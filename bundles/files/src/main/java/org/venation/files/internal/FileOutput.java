package org.venation.files.internal;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.venation.api.Settings;
import org.venation.api.io.AtomicFile;
import org.venation.api.io.InputOptions;
import org.venation.api.io.Output;
import org.venation.model.InputException;

/** The files of one export. None of them appears before all are written. */
final class FileOutput implements Output, Closeable {
  private final Path file;
  private final List<Path> inputs;
  private final Map<Path, AtomicFile> started = new LinkedHashMap<>();

  FileOutput(Path file, Settings settings) {
    this.file = file;
    inputs =
        Stream.of(InputOptions.NETWORK, InputOptions.NODES)
            .flatMap(option -> settings.find(option).stream())
            .toList();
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
    for (Path input : inputs) {
      if (Files.exists(path) && Files.exists(input) && Files.isSameFile(path, input)) {
        throw new InputException(
            "Its second file would replace " + input + ", which is input. Choose another name.");
      }
    }
    return Optional.of(open(path));
  }

  /** Whether a file that was read is named as a second file could be. */
  boolean mayReplaceInput() {
    String name = String.valueOf(file.getFileName());
    int dot = name.lastIndexOf('.');
    return dot > 0
        && inputs.stream()
            .map(input -> String.valueOf(input.getFileName()))
            .filter(input -> !input.equals(name))
            .anyMatch(
                input ->
                    input.startsWith(name.substring(0, dot))
                        && input.endsWith(name.substring(dot)));
  }

  private OutputStream open(Path path) throws IOException {
    AtomicFile atomic = started.get(path);
    if (atomic == null) {
      atomic = new AtomicFile(path);
      started.put(path, atomic);
    }
    return atomic.stream();
  }

  /** Puts the files in their places, and returns them. */
  List<Path> commit() throws IOException {
    // A full disk shows when the buffers are flushed, which must come before the first rename.
    stream().flush();
    for (AtomicFile atomic : started.values()) {
      atomic.stream().flush();
    }
    for (AtomicFile atomic : started.values()) {
      atomic.commit();
    }
    return List.copyOf(started.keySet());
  }

  @Override
  public void close() throws IOException {
    for (AtomicFile atomic : started.values()) {
      atomic.close();
    }
  }
}
