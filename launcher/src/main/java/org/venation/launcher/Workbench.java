package org.venation.launcher;

import java.io.IOException;
import java.io.OutputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.apache.felix.framework.Felix;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.ServiceReference;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.wiring.FrameworkWiring;

/**
 * A running framework with the bundles of a plan. The API lives inside the framework, so the two
 * services that the launcher needs are called by reflection.
 */
final class Workbench {
  private static final String PLUGINS = "org.venation.api.host.Plugins";
  private static final String DISPATCHER = "org.venation.api.command.Dispatcher";
  private static final String FILE_INSTALL = "org.apache.felix.fileinstall";

  private final Home home;
  private final LaunchOptions options;
  private final Plan plan;
  private final Path dropins;
  private final List<Path> shared = new ArrayList<>();
  private final Set<Feature> loaded = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Cache cache;
  private final Framework framework;
  private volatile boolean holdsResources;

  /**
   * Prepares a framework. Whether it starts or not, it must be stopped.
   *
   * @param sharedBundles the bundles whose packages come from the caller's class path instead
   */
  Workbench(Home home, LaunchOptions options, List<String> sharedBundles) {
    this.home = home;
    this.options = options;
    plan = new Plan(home, options);
    dropins = options.dropins() == null ? home.folder().resolve("dropins") : options.dropins();
    shared.addAll(plan.jars(plan.kernel(), sharedBundles));
    cache = Cache.create();
    try {
      framework =
          new Felix(FrameworkProperties.of(home, plan, dropins, cache, shared, options.debug()));
    } catch (IOException e) {
      cache.delete();
      throw damaged(e);
    }
  }

  /** Starts the bundles. One that can't resolve is left for the service Plugins to explain. */
  void start() {
    try {
      framework.start();
    } catch (BundleException e) {
      throw damaged(e);
    }
    List<Feature> eager = new ArrayList<>();
    for (Feature feature : plan.features()) {
      if (feature.commands().isEmpty()) {
        eager.add(feature);
      } else {
        offerOnDemand(feature);
      }
    }
    load(eager);
    for (Path jar : options.bundles()) {
      add(jar);
    }
    if (options.dropins() != null || !Home.names(dropins, ".jar").isEmpty()) {
      watchDropins();
    }
  }

  BundleContext context() {
    return framework.getBundleContext();
  }

  /**
   * The best ranked service under an interface's name. The usual look-up would hide one that is
   * also registered under a private class, if the caller's class path has a copy of that class.
   */
  @Nullable ServiceReference<?> reference(String type) {
    try {
      ServiceReference<?>[] all = context().getAllServiceReferences(type, null);
      return all == null ? null : Collections.max(Arrays.asList(all));
    } catch (InvalidSyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Runs a command line and returns its exit code. */
  int run(
      List<String> words,
      OutputStream out,
      OutputStream err,
      boolean live,
      BooleanSupplier cancelled) {
    Class<?>[] types = {
      List.class, OutputStream.class, OutputStream.class, boolean.class, BooleanSupplier.class
    };
    return (Integer) call(DISPATCHER, "run", types, words, out, err, live, cancelled);
  }

  /** Whether a bundle may hold more than memory, such as a port, and so needs an orderly stop. */
  boolean holdsResources() {
    return holdsResources;
  }

  /** Stops the bundles, waiting so many milliseconds at most, and removes the cache. */
  void stop(long patience) {
    try {
      framework.stop();
      framework.waitForStop(patience);
    } catch (BundleException e) {
      throw new IllegalStateException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    } finally {
      abandon();
    }
  }

  /** Removes the cache of a framework whose process is about to end. */
  void abandon() {
    cache.delete();
  }

  /** Registers, for each command of a feature, a {@code Runnable} that loads the feature. */
  private void offerOnDemand(Feature feature) {
    Runnable loader =
        new Runnable() {
          @Override
          public void run() {
            load(List.of(feature));
            watchDropins();
          }
        };
    for (Map.Entry<String, String> command : feature.commands().entrySet()) {
      Map<String, String> properties =
          Map.of("venation.command", command.getKey(), "service.description", command.getValue());
      context().registerService(Runnable.class, loader, FrameworkUtil.asDictionary(properties));
    }
  }

  private synchronized void load(List<Feature> features) {
    List<Bundle> toStart = new ArrayList<>();
    List<Path> toAdd = new ArrayList<>();
    for (Feature feature : features) {
      install(feature, toStart, toAdd);
    }
    // One resolution for all costs far less than one for each.
    framework.adapt(FrameworkWiring.class).resolveBundles(null);
    for (Bundle bundle : toStart) {
      start(bundle);
    }
    for (Path jar : toAdd) {
      add(jar);
    }
  }

  private void install(Feature feature, List<Bundle> toStart, List<Path> toAdd) {
    if (loaded.add(feature)) {
      for (Feature needed : plan.needs(feature)) {
        install(needed, toStart, toAdd);
      }
      install(plan.jars(feature, feature.dormant()));
      toStart.addAll(install(plan.jars(feature, feature.bundles())));
      toAdd.addAll(plan.addedJars(feature));
      holdsResources |= !feature.dormant().isEmpty();
    }
  }

  private List<Bundle> install(List<Path> jars) {
    List<Bundle> bundles = new ArrayList<>();
    for (Path jar : jars) {
      try {
        if (!shared.contains(jar)) {
          bundles.add(context().installBundle("reference:" + jar.toUri()));
        }
      } catch (BundleException e) {
        throw new LaunchException(
            jar + ": this bundle is damaged. Unpack the distribution again, or build it.", e);
      }
    }
    return bundles;
  }

  private static void start(Bundle bundle) {
    try {
      bundle.start(Bundle.START_TRANSIENT);
    } catch (BundleException e) {
      if (bundle.getState() != Bundle.INSTALLED) {
        System.err.println(
            "Warning: " + bundle.getSymbolicName() + " did not start: " + e.getCause());
      }
    }
  }

  private void add(Path jar) {
    holdsResources = true;
    call(PLUGINS, "install", new Class<?>[] {Path.class}, jar);
  }

  /** Starts FileInstall, whose first scan ends before this returns. */
  private void watchDropins() {
    if (Files.isDirectory(dropins)) {
      holdsResources = true;
      for (Bundle bundle : install(plan.jars(plan.kernel(), List.of(FILE_INSTALL)))) {
        start(bundle);
      }
    }
  }

  private Object call(String service, String name, Class<?>[] types, Object... arguments) {
    ServiceReference<?> reference = reference(service);
    Object target = reference == null ? null : context().getService(reference);
    if (reference == null || target == null) {
      throw damaged(new IllegalStateException(service + " is missing"));
    }
    try {
      Method method = reference.getBundle().loadClass(service).getMethod(name, types);
      return method.invoke(target, arguments);
    } catch (InvocationTargetException e) {
      throw new LaunchException(String.valueOf(e.getTargetException().getMessage()), e);
    } catch (ReflectiveOperationException e) {
      throw damaged(e);
    }
  }

  private IllegalStateException damaged(Exception cause) {
    return new IllegalStateException(
        "Venation can't start from " + home.folder() + ": " + cause.getMessage(), cause);
  }
}
