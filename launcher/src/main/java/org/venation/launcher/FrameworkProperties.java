package org.venation.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.JarFile;
import org.osgi.framework.Constants;

/** The configuration of Felix, of Declarative Services and of FileInstall. */
final class FrameworkProperties {
  private FrameworkProperties() {}

  /**
   * Gathers the properties of a launch.
   *
   * @param shared the jars whose packages come from the caller's class path
   */
  static Map<String, String> of(
      Home home, Plan plan, Path dropins, Cache cache, List<Path> shared, boolean debug)
      throws IOException {
    Map<String, String> properties = new HashMap<>();
    properties.put(Constants.FRAMEWORK_STORAGE, cache.folder().toString());
    properties.put("felix.cache.locking", "false");
    properties.put("felix.log.level", debug ? "2" : "0");
    properties.put("ds.log.enabled", Boolean.toString(debug));
    properties.put(Home.PROPERTY, home.folder().toString());
    properties.put("venation.launch", String.join("\0", plan.command()));
    // FileInstall splits its folder at commas before it fills in variables.
    properties.put("venation.dropins", dropins.toString());
    properties.put("felix.fileinstall.dir", "${venation.dropins}");
    properties.put("felix.fileinstall.tmpdir", cache.folder().resolve("dropins").toString());

    List<String> exported = new ArrayList<>();
    for (Feature feature : plan.features()) {
      properties.putAll(feature.properties());
      exported.addAll(feature.systemPackages());
    }
    for (Path jar : shared) {
      try (JarFile file = new JarFile(jar.toFile())) {
        exported.add(file.getManifest().getMainAttributes().getValue(Constants.EXPORT_PACKAGE));
      }
    }
    if (!exported.isEmpty()) {
      properties.put(Constants.FRAMEWORK_SYSTEMPACKAGES_EXTRA, String.join(",", exported));
    }
    return properties;
  }
}
