package org.venation.ui.web.internal.workspace;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.venation.model.InputException;
import org.venation.ui.web.internal.http.HttpError;

/**
 * The folder of a user's work. Requests name its files by paths such as {@code networks/a.json},
 * and every such path becomes a file here, and only here.
 */
public final class Workspace implements AutoCloseable {
  public static final String SAMPLES = "samples";
  public static final String NETWORKS = "networks";
  public static final String IMPORTS = "imports";
  public static final String RUNS = "runs";
  public static final String STUDIES = "studies";

  /** The folders that requests can reach. The samples lie in the installation and are only read. */
  public static final List<String> FOLDERS = List.of(SAMPLES, NETWORKS, IMPORTS, RUNS, STUDIES);

  private static final Pattern SEGMENT =
      Pattern.compile("[^./\\\\:\\p{Cntrl}][^/\\\\:\\p{Cntrl}]*");
  private static final int LONGEST_STEM = 60;

  private final Path root;
  private final Path samples;
  private final FileChannel lock;
  private final Set<String> promised = new HashSet<>();

  /** Opens a workspace, making its folders if need be. One server at a time may use it. */
  public Workspace(Path folder, Path samples) throws IOException {
    this.root =
        Files.createDirectories(Files.exists(folder) ? folder.toRealPath() : folder).toRealPath();
    this.samples = Files.exists(samples) ? samples.toRealPath() : samples;
    for (String name : List.of(NETWORKS, IMPORTS, RUNS, STUDIES, ".workbench")) {
      Files.createDirectories(root.resolve(name));
    }
    lock = FileChannel.open(own("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    if (!tryLock()) {
      lock.close();
      throw new InputException(
          "Another server is using the workspace "
              + root
              + ". Stop it, or choose another folder with --workspace.");
    }
    erase(own("scratch"));
  }

  private boolean tryLock() {
    try {
      return lock.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      // Some network file systems have no locks; that is no reason to refuse the folder.
      return true;
    }
  }

  public Path root() {
    return root;
  }

  /** A file of the workbench itself, which no request can name. */
  public Path own(String name) {
    return root.resolve(".workbench").resolve(name);
  }

  /** A new, empty folder for the caller to use and to {@link #erase}. */
  public Path scratch() throws IOException {
    return Files.createTempDirectory(Files.createDirectories(own("scratch")), "");
  }

  /** Whether a path is relative and can't lead upward or to a hidden file. */
  public static boolean isPlain(String path) {
    return Arrays.stream(path.split("/", -1)).allMatch(part -> SEGMENT.matcher(part).matches());
  }

  /** The file that a path names. It need not exist. */
  public Path resolve(String path) {
    String[] parts = path.split("/", 2);
    if (parts.length < 2 || !FOLDERS.contains(parts[0]) || !isPlain(path)) {
      throw outside(path);
    }
    try {
      Path file = folder(parts[0]).resolve(parts[1]);
      Path existing = file;
      while (existing != null && !Files.exists(existing, LinkOption.NOFOLLOW_LINKS)) {
        existing = existing.getParent();
      }
      if (existing == null || !existing.toRealPath().startsWith(folder(parts[0]))) {
        throw outside(path);
      }
      return file;
    } catch (IOException | InvalidPathException e) {
      throw outside(path);
    }
  }

  /** The file or folder that a path names, which must exist. */
  public Path existing(String path) {
    Path file = resolve(path);
    if (!Files.exists(file)) {
      throw new HttpError(HttpError.NOT_FOUND, "The workspace has no " + path + ".");
    }
    return file;
  }

  /** An entry of one of the workspace's own folders, which may be changed or deleted. */
  public Path changeable(String path) {
    Path file = existing(path);
    if (path.startsWith(SAMPLES + "/") || path.indexOf('/') != path.lastIndexOf('/')) {
      throw new HttpError(HttpError.FORBIDDEN, path + " can only be read.");
    }
    return file;
  }

  private static HttpError outside(String path) {
    return new HttpError(
        HttpError.FORBIDDEN,
        "'" + path + "' is not a path in the workspace, such as networks/example.json.");
  }

  private Path folder(String name) {
    return name.equals(SAMPLES) ? samples : root.resolve(name);
  }

  /** A text in which the files of the workspace go by their paths. */
  public String shorten(String text) {
    String shorter = text.replace(samples + File.separator, SAMPLES + "/");
    for (String name : FOLDERS) {
      shorter = shorter.replace(root.resolve(name) + File.separator, name + "/");
    }
    return shorter;
  }

  /** The entries of a folder by path, leaving out hidden ones and links. */
  public Map<String, BasicFileAttributes> list(String name) throws IOException {
    Map<String, BasicFileAttributes> entries = new TreeMap<>();
    for (File entry : Objects.requireNonNullElse(folder(name).toFile().listFiles(), new File[0])) {
      try {
        BasicFileAttributes facts =
            Files.readAttributes(
                entry.toPath(), BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
        if (isPlain(entry.getName())
            && (name.equals(STUDIES) ? facts.isDirectory() : facts.isRegularFile())) {
          entries.put(name + "/" + entry.getName(), facts);
        }
      } catch (java.nio.file.NoSuchFileException | InvalidPathException e) {
        // It went away meanwhile, or this locale can't spell its name.
      }
    }
    return entries;
  }

  /** A text that changes whenever the file does. */
  public static String revision(Path file) throws IOException {
    return revision(Files.readAttributes(file, BasicFileAttributes.class));
  }

  public static String revision(BasicFileAttributes facts) {
    return Long.toString(facts.lastModifiedTime().to(TimeUnit.NANOSECONDS), 36)
        + "-"
        + Integer.toHexString(Objects.hash(facts.size(), facts.fileKey()));
  }

  /** Makes a file under a path. */
  public interface Maker {
    void make(Path file) throws IOException;
  }

  /**
   * Makes a file under a name that is free, adding a number to the wanted one if need be.
   *
   * @param suffix the extension with its dot, or nothing
   * @return the path
   */
  public String create(String folder, String stem, String suffix, Maker maker) throws IOException {
    String path = promise(folder + "/" + safeName(stem), suffix);
    try {
      Files.createDirectories(folder(folder));
      maker.make(resolve(path));
      return path;
    } finally {
      synchronized (promised) {
        promised.remove(path);
      }
    }
  }

  private String promise(String start, String suffix) {
    synchronized (promised) {
      for (int number = 1; ; number++) {
        String path = start + (number == 1 ? "" : "-" + number) + suffix;
        if (!Files.exists(root.resolve(path), LinkOption.NOFOLLOW_LINKS) && promised.add(path)) {
          return path;
        }
      }
    }
  }

  /** A name that every file system takes, and that this locale can spell. */
  public static String safeName(String wanted) {
    String name = wanted.replaceAll("[^\\p{L}\\p{M}\\p{N} ._()=+,-]", "_");
    name =
        name.substring(
            0,
            name.offsetByCodePoints(
                0, Math.min(LONGEST_STEM, name.codePointCount(0, name.length()))));
    name = name.replaceAll("^[ .-]+|[ .]+$", "");
    try {
      return name.isEmpty() ? "network" : Path.of(name).toString();
    } catch (InvalidPathException e) {
      return name.replaceAll("\\P{ASCII}", "_");
    }
  }

  /** The last part of a path, without its extension. */
  public static String stem(String path) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    return name.substring(0, name.length() - suffix(name).length());
  }

  /** The extension of a path with its dot; empty if it has none. */
  public static String suffix(String path) {
    Matcher matcher = Pattern.compile("(?<=[^/])\\.[A-Za-z0-9-]{1,16}$").matcher(path);
    return matcher.find() ? matcher.group() : "";
  }

  /** Deletes a file, or a folder with all in it. Links are deleted and not followed. */
  public static void erase(Path top) throws IOException {
    if (Files.exists(top, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> files = Files.walk(top)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
