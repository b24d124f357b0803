package org.venation.api.host;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.annotation.versioning.ProviderType;
import org.venation.model.InputException;

/**
 * The bundles of the running workbench and their contributions. A bundle is named as {@link
 * Plugin#name()} gives it, by its symbolic name, by its jar, or by the id of one of its
 * contributions. A request that can't be met throws an {@link InputException}.
 */
@ProviderType
public interface Plugins {
  /**
   * Every installed bundle, in the order of installation, and then the dropins that were refused.
   */
  List<Plugin> bundles();

  /** Every contribution that is ready for work, by extension point and then by id. */
  List<Extension> contributions();

  /**
   * A sentence for each bundle that should be working and is not. It is quick enough to ask before
   * every command.
   */
  List<String> warnings();

  /** A count that grows whenever a bundle or a contribution comes, goes or changes its state. */
  long revision();

  /**
   * Installs a copy of a jar and starts it, in place of an added bundle of the same symbolic name.
   * A bundle that can't resolve or start stays installed, and the answer says why.
   *
   * @throws InputException if the file is not a whole bundle
   */
  Plugin install(Path jar);

  /** Starts an installed bundle, or one of the distribution that was left out. */
  Plugin start(String name);

  /** Stops a bundle, which withdraws its contributions. An essential one is refused. */
  Plugin stop(String name);

  /** Removes a bundle from this process; no file is deleted. An essential one is refused. */
  void uninstall(String name);

  /**
   * The bundles of the distribution that are not running and would meet a need. A bundle says what
   * it provides in its header {@code Venation-Provides}: a kind, and a filter on the need.
   *
   * @param kind optimizer, functional, eigen, analysis, importer, exporter, generator, connector,
   *     executor, command or shell-command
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
