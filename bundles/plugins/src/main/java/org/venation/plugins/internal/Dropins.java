package org.venation.plugins.internal;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.felix.fileinstall.ArtifactInstaller;
import org.osgi.framework.Bundle;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.venation.model.InputException;

/**
 * Takes the jars that FileInstall sees come, change and go. Left to itself, FileInstall would
 * remove a plugin while its jar is being overwritten, and would keep a failure to its log.
 */
@Component(service = ArtifactInstaller.class)
public final class Dropins implements ArtifactInstaller {
  private final PluginManager manager;

  /** The bundle of each jar. Two versions of a plugin share one, which the later jar fills. */
  private final Map<Path, Bundle> bundles = new LinkedHashMap<>();

  /** Called by Declarative Services. */
  @Activate
  public Dropins(@Reference PluginManager manager) {
    this.manager = manager;
  }

  @Override
  public boolean canHandle(File file) {
    return true;
  }

  @Override
  public synchronized void install(File file) {
    Path jar = file.toPath().toAbsolutePath();
    try {
      Bundle bundle = manager.installer().install(jar);
      Bundle earlier = bundles.put(jar, bundle);
      if (earlier != null && !earlier.equals(bundle)) {
        withdraw(earlier, jar);
      }
      manager.reportDropin(jar, "");
    } catch (InputException e) {
      manager.reportDropin(jar, e.note().message());
    }
  }

  @Override
  public void update(File file) {
    install(file);
  }

  @Override
  public synchronized void uninstall(File file) {
    Path jar = file.toPath().toAbsolutePath();
    Bundle bundle = bundles.remove(jar);
    if (bundle != null) {
      withdraw(bundle, jar);
    }
    manager.reportDropin(jar, "");
  }

  /** Removes the bundle that a jar had filled, or fills it from another jar of the same plugin. */
  private void withdraw(Bundle bundle, Path jar) {
    if (manager.installer().source(bundle).equals(Optional.of(jar))) {
      manager.installer().uninstall(bundle);
      List<Path> others =
          bundles.keySet().stream().filter(other -> bundle.equals(bundles.get(other))).toList();
      bundles.keySet().removeAll(others);
      others.stream().filter(Files::exists).forEach(other -> install(other.toFile()));
    }
  }
}
