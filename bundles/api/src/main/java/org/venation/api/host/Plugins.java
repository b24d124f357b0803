package org.venation.api.host;

import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;

/** The bundles of the running workbench and their contributions. */
@ProviderType
public interface Plugins {
  /**
   * The bundles of the distribution that are not running and would meet a need. A bundle says what
   * it provides in its header {@code Venation-Provides}: a kind, and a filter on the need.
   *
   * @param kind optimizer, functional, eigen, analysis, importer, exporter, generator, connector,
   *     executor or command
   * @param need {@code id} or {@code extension}; or, for an optimizer, the problem's {@code
   *     structured}, {@code convex}, {@code floor} and {@code loads}
   * @return names as {@code --without} takes them
   */
  List<String> absentProviders(String kind, Map<String, String> need);

  /**
   * The program and the arguments that start another process with the same features, bundles and
   * dropins, by absolute paths. A command and its flags go after them.
   */
  List<String> launchCommand();
}
