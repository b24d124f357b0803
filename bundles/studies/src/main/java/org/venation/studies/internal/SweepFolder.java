package org.venation.studies.internal;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.venation.api.Monitor;
import org.venation.api.io.AtomicFile;
import org.venation.model.InputException;
import org.venation.model.Place;

/** Where a sweep keeps what. Every file in it is written whole or not at all. */
record SweepFolder(Path root) {
  Path points() {
    return root.resolve("points");
  }

  Path summary() {
    return root.resolve("summary.csv");
  }

  Path report() {
    return root.resolve("report.html");
  }

  Path charts() {
    return root.resolve("charts");
  }

  Path figures() {
    return root.resolve("figures");
  }

  private Path state() {
    return root.resolve("sweep-state");
  }

  Path manifest() {
    return state().resolve("sweep.json");
  }

  /** The network as it was read, for workers in other processes. */
  Path network() {
    return state().resolve("network.json");
  }

  /** What the search for the critical μ found. */
  Path critical() {
    return state().resolve("critical.json");
  }

  /** Makes the folder and waits for its lock; empty if cancelled meanwhile. */
  Optional<FolderLock> lock(Monitor monitor) throws IOException {
    Files.createDirectories(root);
    Files.createDirectories(state());
    return FolderLock.acquire(state().toRealPath().resolve("lock"), monitor);
  }

  /**
   * Makes this the folder of a sweep, or refuses if it is another's. A sweep of which every point
   * failed, as after a typing error, gives way.
   */
  void claim(Manifest wanted) throws IOException {
    if (Files.exists(manifest())) {
      Manifest present = Manifest.read(manifest());
      Optional<String> difference = present.differenceFrom(wanted);
      if (difference.isEmpty()) {
        Files.createDirectories(points());
        return;
      }
      List<Path> files = list(points(), "*.json");
      if (files.size() != new Grid(present.definition()).size()
          || !files.stream().allMatch(file -> PointFiles.failureIn(file).isPresent())) {
        throw refusal("This folder holds a sweep " + difference.get() + ".");
      }
      for (Path file : files) {
        Files.delete(file);
      }
    } else if (Files.exists(summary())
        || Files.exists(report())
        || !list(points(), "*").isEmpty()) {
      throw refusal(
          "This folder holds points, a summary or a report, and no record of their sweep.");
    }
    AtomicFile.write(manifest(), wanted.bytes());
    Files.createDirectories(points());
  }

  private InputException refusal(String cause) {
    return new InputException(
        Place.in(root.toString()), cause + " Give another folder with -o, or remove this one.");
  }

  /** Removes what killed runs left half-written. No worker may be writing. */
  void removeScraps() throws IOException {
    for (Path folder : List.of(state(), points(), charts(), figures())) {
      for (Path scrap : list(folder, ".venation-*.partial")) {
        Files.deleteIfExists(scrap);
      }
    }
  }

  /** Writes the files of a subfolder by name, and removes the images that an earlier report had. */
  static void replaceImages(Path folder, Map<String, byte[]> images) throws IOException {
    for (Path old :
        list(folder, "{energ*,eigenvalues,edges,conductivities,candidates,[0-9]*}.{svg,png}")) {
      if (!images.containsKey(old.getFileName().toString())) {
        Files.delete(old);
      }
    }
    for (Map.Entry<String, byte[]> image : images.entrySet()) {
      Files.createDirectories(folder);
      AtomicFile.write(folder.resolve(image.getKey()), image.getValue());
    }
  }

  static List<Path> list(Path folder, String glob) throws IOException {
    List<Path> files = new ArrayList<>();
    if (Files.isDirectory(folder)) {
      try (DirectoryStream<Path> stream = Files.newDirectoryStream(folder, glob)) {
        stream.forEach(files::add);
      }
    }
    return files;
  }

  /** The error for a folder that can't be written, as on a full disk. */
  InputException trouble(IOException cause) {
    if (cause instanceof FileAlreadyExistsException exists) {
      return new InputException(
          Place.in(String.valueOf(exists.getFile())),
          "This is a file, and the sweep needs a folder here. Give another folder with -o.",
          cause);
    }
    String reason =
        cause instanceof AccessDeniedException
            ? "Permission denied"
            : cause instanceof FileSystemException system ? system.getReason() : cause.getMessage();
    return new InputException(
        Place.in(root.toString()),
        "The sweep can't write here: "
            + (reason == null ? "a part of the folder has gone" : reason)
            + ". Finished points are kept; make room or mend the folder, and run the same command"
            + " again.",
        cause);
  }
}
