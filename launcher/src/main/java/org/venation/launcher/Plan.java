package org.venation.launcher;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What the launch flags come to: features, each after those that it needs, and their jars. */
final class Plan {
  private final Home home;
  private final LaunchOptions options;
  private final Map<Path, Feature> byFile = new HashMap<>();
  private final List<Feature> features = new ArrayList<>();

  Plan(Home home, LaunchOptions options) {
    this.home = home;
    this.options = options;
    if (home.featureNames().isEmpty()) {
      throw new LaunchException(
          home.folder() + " holds no features. Unpack the distribution again, or build it.");
    }
    add(locate("kernel", null));
    for (String name : options.features().isEmpty() ? home.featureNames() : options.features()) {
      add(locate(name, null));
    }
    for (String name : options.without()) {
      checkLeftOut(name);
    }
  }

  List<Feature> features() {
    return features;
  }

  /** The feature that every launch has. */
  Feature kernel() {
    return features.get(0);
  }

  /** The features that one names as its needs. */
  List<Feature> needs(Feature feature) {
    List<Feature> needs = new ArrayList<>();
    for (String name : feature.requires()) {
      needs.add(Objects.requireNonNull(byFile.get(locate(name, feature.file()))));
    }
    return needs;
  }

  /** The distribution's jars among some names of a feature, but for those that are left out. */
  List<Path> jars(Feature feature, List<String> names) {
    List<Path> jars = new ArrayList<>();
    for (String name : names) {
      if (!isFile(name, ".jar") && !options.without().contains(name)) {
        Optional<Path> jar = home.jar(name);
        if (jar.isEmpty()) {
          throw new LaunchException(feature.file() + ": " + unknownBundle(name));
        }
        jars.add(jar.get());
      }
    }
    return jars;
  }

  /** The jars from outside the distribution that a feature names, relative to its file. */
  List<Path> addedJars(Feature feature) {
    List<Path> jars = new ArrayList<>();
    for (String name : feature.bundles()) {
      if (isFile(name, ".jar")) {
        jars.add(feature.file().resolveSibling(name));
      }
    }
    return jars;
  }

  /** The program and the flags that launch the same features and dropins from any folder. */
  List<String> command() {
    List<String> command = new ArrayList<>(List.of(home.script().toString()));
    for (String name : options.features()) {
      command.add("--features");
      command.add(isFile(name, ".json") ? locate(name, null).toString() : name);
    }
    for (String name : options.without()) {
      command.addAll(List.of("--without", name));
    }
    if (options.dropins() != null) {
      command.addAll(List.of("--dropins", options.dropins().toString()));
    }
    return command;
  }

  private void add(Path file) {
    if (!byFile.containsKey(file)) {
      Feature feature = Feature.read(file);
      byFile.put(file, feature);
      for (String name : feature.requires()) {
        add(locate(name, file));
      }
      features.add(feature);
    }
  }

  /** A feature's file: a path, a name in the distribution, or a name beside the one that asks. */
  private Path locate(String name, @Nullable Path asker) {
    Path file = isFile(name, ".json") ? Path.of(name) : home.featureFile(name);
    if (asker != null && (isFile(name, ".json") || !Files.isRegularFile(file))) {
      file = asker.resolveSibling(isFile(name, ".json") ? name : name + ".json");
    }
    if (!Files.isRegularFile(file)) {
      throw new LaunchException(
          (asker == null ? "There" : asker + ": there")
              + " is no feature '"
              + name
              + "'. Choose from "
              + String.join(", ", home.featureNames())
              + ", or give the path of a .json file.");
    }
    return file.toAbsolutePath().normalize();
  }

  private static boolean isFile(String name, String extension) {
    return name.toLowerCase(Locale.ROOT).endsWith(extension);
  }

  private void checkLeftOut(String name) {
    if (kernel().bundles().contains(name)) {
      throw new LaunchException("Nothing runs without " + name + ". Take it out of --without.");
    }
    if (home.jar(name).isEmpty()) {
      throw new LaunchException("--without: " + unknownBundle(name));
    }
  }

  private String unknownBundle(String name) {
    return "there is no bundle '"
        + name
        + "'. The distribution has "
        + String.join(", ", home.bundleNames())
        + ".";
  }
}
