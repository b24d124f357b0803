package org.venation.launcher;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The folder of a distribution, which is only ever read: Venation's bundles in {@code bundles},
 * other people's jars in {@code lib}, and the features in {@code features}.
 */
record Home(Path folder) {
  static final String PROPERTY = "venation.home";

  /** The folder that the system property names, or else the one that goes with this class. */
  static Home locate() {
    String given = System.getProperty(PROPERTY);
    if (given != null) {
      return new Home(Path.of(given).toAbsolutePath());
    }
    try {
      Path code = Path.of(Home.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      Path built = code.resolveSibling("venation");
      return new Home(Files.isDirectory(built) ? built : code.resolve("../..").normalize());
    } catch (URISyntaxException e) {
      throw new LaunchException("Venation's folder was not found. Set -D" + PROPERTY + ".", e);
    }
  }

  /** The jar of a bundle of the distribution. */
  Optional<Path> jar(String name) {
    for (String part : List.of("bundles", "lib")) {
      Path jar = folder.resolve(part).resolve(name + ".jar");
      if (Files.isRegularFile(jar)) {
        return Optional.of(jar);
      }
    }
    return Optional.empty();
  }

  Path featureFile(String name) {
    return folder.resolve("features").resolve(name + ".json");
  }

  List<String> featureNames() {
    return names(folder.resolve("features"), ".json");
  }

  List<String> bundleNames() {
    return names(folder.resolve("bundles"), ".jar");
  }

  Path script() {
    return folder.resolve("bin").resolve(File.separatorChar == '/' ? "venation" : "venation.cmd");
  }

  /** The sorted names, without their ending, of a folder's files that end so. */
  static List<String> names(Path directory, String ending) {
    String[] files = directory.toFile().list();
    List<String> names = new ArrayList<>();
    for (String file : files == null ? new String[0] : files) {
      if (file.endsWith(ending) && !file.startsWith(".")) {
        names.add(file.substring(0, file.length() - ending.length()));
      }
    }
    Collections.sort(names);
    return names;
  }
}
