package org.venation.plugins.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicLong;
import org.osgi.framework.AllServiceListener;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceEvent;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.venation.api.host.Extension;
import org.venation.api.host.Plugin;
import org.venation.api.host.Plugins;
import org.venation.model.InputException;
import org.venation.model.Place;

/** The service {@link Plugins}. It keeps no contribution, so a removed bundle can be collected. */
@Component(service = {Plugins.class, PluginManager.class})
public final class PluginManager implements Plugins {
  private final BundleContext context;
  private final ServiceComponentRuntime runtime;
  private final Distribution distribution;
  private final Installer installer;
  private final Changes changes = new Changes();
  private final Map<Path, String> refusedDropins = new ConcurrentHashMap<>();
  private final Set<String> removed = ConcurrentHashMap.newKeySet();

  /** Counts the events of bundles and services. */
  private static final class Changes implements SynchronousBundleListener, AllServiceListener {
    final AtomicLong count = new AtomicLong();

    @Override
    public void bundleChanged(BundleEvent event) {
      count.incrementAndGet();
    }

    @Override
    public void serviceChanged(ServiceEvent event) {
      if (event.getType() != ServiceEvent.MODIFIED) {
        count.incrementAndGet();
      }
    }
  }

  /** Called by Declarative Services. */
  @Activate
  public PluginManager(BundleContext context, @Reference ServiceComponentRuntime runtime) {
    this.context = context;
    this.runtime = runtime;
    distribution = new Distribution(context);
    installer = new Installer(context);
    context.addBundleListener(changes);
    context.addServiceListener(changes);
  }

  @Override
  public List<Plugin> bundles() {
    List<Plugin> plugins = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      describe(bundle).ifPresent(plugins::add);
    }
    new TreeMap<>(refusedDropins)
        .forEach(
            (jar, problem) -> {
              String name = String.valueOf(jar.getFileName());
              plugins.add(new Plugin(name, "", "", "", Plugin.State.FAILED, problem, true, false));
            });
    return plugins;
  }

  @Override
  public List<Extension> contributions() {
    List<Extension> extensions = new ArrayList<>();
    for (Bundle bundle : context.getBundles()) {
      try {
        extensions.addAll(Services.of(bundle, context, runtime).extensions());
      } catch (IllegalStateException e) {
        // It was uninstalled in the meantime.
      }
    }
    extensions.sort(Comparator.comparing(Extension::point).thenComparing(Extension::id));
    return extensions;
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(refusedDropins.values());
    for (Bundle bundle : context.getBundles()) {
      if (Distribution.isAdded(bundle) || bundle.getState() == Bundle.INSTALLED) {
        Plugin plugin = describe(bundle).orElse(null);
        if (plugin != null && !plugin.problem().isEmpty()) {
          String verdict =
              plugin.state() == Plugin.State.FAILED ? " can't start. " : " does not fully work. ";
          warnings.add("The bundle " + plugin.name() + verdict + plugin.problem());
        }
      }
    }
    return warnings;
  }

  @Override
  public long revision() {
    return changes.count.get();
  }

  @Override
  public Plugin install(Path jar) {
    return changed(installer.install(jar));
  }

  @Override
  public Plugin start(String name) {
    Optional<String> location = distribution.location(name);
    try {
      Bundle bundle = location.isPresent() ? context.installBundle(location.get()) : find(name);
      installer.start(bundle);
      removed.remove(Distribution.name(bundle));
      return changed(bundle);
    } catch (BundleException e) {
      throw new InputException(
          Place.NOWHERE, name + " can't be installed: " + Installer.reason(e) + ".", e);
    }
  }

  @Override
  public Plugin stop(String name) {
    Bundle bundle = dispensable(name);
    installer.stop(bundle);
    return changed(bundle);
  }

  @Override
  public void uninstall(String name) {
    installer.uninstall(dispensable(name));
  }

  @Override
  public List<String> absentProviders(String kind, Map<String, String> need) {
    return distribution.absentProviders(kind, need);
  }

  @Override
  public List<String> launchCommand() {
    List<String> command =
        new ArrayList<>(List.of(context.getProperty("venation.launch").split("\0", -1)));
    for (String name : new TreeSet<>(removed)) {
      command.addAll(List.of("--without", name));
    }
    Path dropins = Path.of(context.getProperty("venation.dropins")).toAbsolutePath();
    for (Bundle bundle : context.getBundles()) {
      installer
          .source(bundle)
          .filter(jar -> bundle.getState() == Bundle.ACTIVE && !holds(dropins, jar))
          .ifPresent(jar -> command.addAll(List.of("--bundle", jar.toString())));
    }
    return command;
  }

  /** Whether a jar lies in a folder, by whatever links the two are named. */
  private static boolean holds(Path folder, Path jar) {
    try {
      return Files.isSameFile(folder, jar.resolveSibling("."));
    } catch (IOException e) {
      return false;
    }
  }

  Distribution distribution() {
    return distribution;
  }

  Installer installer() {
    return installer;
  }

  /** Records why a dropin was refused; an empty text says that it no longer is. */
  void reportDropin(Path jar, String problem) {
    if (problem.isEmpty()) {
      refusedDropins.remove(jar);
    } else {
      refusedDropins.put(jar, problem);
    }
    changes.count.incrementAndGet();
  }

  private Plugin changed(Bundle bundle) {
    changes.count.incrementAndGet();
    return describe(bundle)
        .orElseThrow(() -> new InputException("The bundle was removed in the meantime."));
  }

  private Bundle dispensable(String name) {
    Bundle bundle = find(name);
    if (Distribution.isEssential(bundle)) {
      throw new InputException("The workbench can't run without " + name + ", so it stays.");
    }
    if (!Distribution.isAdded(bundle)) {
      removed.add(Distribution.name(bundle));
    }
    return bundle;
  }

  private Bundle find(String name) {
    for (Bundle bundle : context.getBundles()) {
      if (name.equals(Distribution.name(bundle))
          || name.equals(bundle.getSymbolicName())
          || name.equals(Long.toString(bundle.getBundleId()))) {
        return bundle;
      }
    }
    for (Bundle bundle : context.getBundles()) {
      if (isKnownAs(bundle, name)) {
        return bundle;
      }
    }
    for (Path jar : refusedDropins.keySet()) {
      if (name.equals(String.valueOf(jar.getFileName()))) {
        throw new InputException(Place.in(jar.toString()), "it is not installed. Delete the file.");
      }
    }
    throw new InputException(
        "No bundle '" + name + "' is installed. 'plugins list --bundles' names those that are.");
  }

  /** Whether a name is that of a bundle's jar, or the id of something that it contributes. */
  private boolean isKnownAs(Bundle bundle, String name) {
    Path jar = installer.source(bundle).orElse(null);
    if (jar != null
        && (jar.endsWith(name)
            || jar.endsWith(name + ".jar")
            || jar.equals(Path.of(name).toAbsolutePath()))) {
      return true;
    }
    return Services.of(bundle, context, runtime).extensions().stream()
        .anyMatch(extension -> extension.id().equals(name));
  }

  /** A bundle as it is now; empty if it has just been uninstalled. */
  private Optional<Plugin> describe(Bundle bundle) {
    try {
      boolean running =
          bundle.getState() == Bundle.ACTIVE
              || (bundle.getState() == Bundle.RESOLVED && Installer.isFragment(bundle));
      String problem =
          running
              ? String.join(" ", Services.of(bundle, context, runtime).problems())
              : why(bundle);
      Plugin.State idle = problem.isEmpty() ? Plugin.State.STOPPED : Plugin.State.FAILED;
      return Optional.of(
          new Plugin(
              Distribution.name(bundle),
              String.valueOf(bundle.getSymbolicName()),
              bundle.getVersion().toString(),
              Objects.requireNonNullElse(bundle.getHeaders().get(Constants.BUNDLE_DESCRIPTION), ""),
              running ? Plugin.State.ACTIVE : idle,
              problem,
              Distribution.isAdded(bundle),
              Distribution.isEssential(bundle)));
    } catch (IllegalStateException e) {
      return Optional.empty();
    }
  }

  private String why(Bundle bundle) {
    List<String> missing = new MissingPackages(context, distribution).of(bundle);
    return missing.isEmpty() ? installer.failure(bundle).orElse("") : String.join(" ", missing);
  }
}
