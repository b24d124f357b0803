package org.venation.plugins.internal;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.venation.model.InputException;
import org.venation.model.Place;

/** Changes the set of running bundles, one change at a time, and remembers what went wrong. */
final class Installer {
  private static final long PATIENCE_SECONDS = 20;

  private final BundleContext context;
  private final Map<Long, Path> sources = new ConcurrentHashMap<>();
  private final Map<Long, String> failures = new ConcurrentHashMap<>();

  Installer(BundleContext context) {
    this.context = context;
  }

  static boolean isFragment(Bundle bundle) {
    BundleRevision revision = bundle.adapt(BundleRevision.class);
    return revision != null && (revision.getTypes() & BundleRevision.TYPE_FRAGMENT) != 0;
  }

  /** The file that an added bundle was copied from. */
  Optional<Path> source(Bundle bundle) {
    return Optional.ofNullable(sources.get(bundle.getBundleId()));
  }

  /** Why a bundle's last start failed. */
  Optional<String> failure(Bundle bundle) {
    return Optional.ofNullable(failures.get(bundle.getBundleId()));
  }

  /** Installs and starts a jar, or updates the added bundle of the same symbolic name. */
  synchronized Bundle install(Path jar) {
    Bundle bundle;
    try (BundleJar checked = BundleJar.copyOf(jar, context.getDataFile("").toPath());
        InputStream content = Files.newInputStream(checked.copy())) {
      String location = "added:" + checked.symbolicName();
      bundle = context.getBundle(location);
      if (bundle == null) {
        bundle = context.installBundle(location, content);
      } else {
        update(bundle, content);
      }
    } catch (IOException | BundleException e) {
      throw new InputException(Place.in(jar.toString()), refusal(e), e);
    }
    sources.put(bundle.getBundleId(), jar.toAbsolutePath());
    start(bundle);
    return bundle;
  }

  /** Starts a bundle, and then those that were waiting for a package. */
  synchronized void start(Bundle bundle) {
    tryToStart(bundle);
    for (Bundle other : context.getBundles()) {
      boolean waiting = other.getState() == Bundle.INSTALLED && failure(other).isPresent();
      if (waiting && !other.equals(bundle)) {
        tryToStart(other);
      }
    }
  }

  synchronized void stop(Bundle bundle) {
    failures.remove(bundle.getBundleId());
    try {
      bundle.stop();
    } catch (BundleException e) {
      // The framework has stopped the bundle even though its activator threw.
      failures.put(bundle.getBundleId(), "It failed while stopping: " + reason(e) + ".");
    }
  }

  synchronized void uninstall(Bundle bundle) {
    List<Bundle> running = running();
    try {
      bundle.uninstall();
    } catch (BundleException e) {
      throw new InputException(
          Place.NOWHERE, Distribution.name(bundle) + " can't be removed: " + reason(e) + ".", e);
    }
    sources.remove(bundle.getBundleId());
    failures.remove(bundle.getBundleId());
    refresh(bundle, running);
  }

  /** Replaces a bundle's content. If the new manifest is refused, the old content runs on. */
  private void update(Bundle bundle, InputStream content) throws BundleException {
    List<Bundle> running = running();
    stop(bundle);
    try {
      bundle.update(content);
    } catch (BundleException e) {
      tryToStart(bundle);
      throw e;
    }
    refresh(bundle, running);
  }

  /** Lets go of a bundle's old class loader, and rewires the bundles that used its packages. */
  private void refresh(Bundle bundle, List<Bundle> running) {
    CountDownLatch done = new CountDownLatch(1);
    context
        .getBundle(0)
        .adapt(FrameworkWiring.class)
        .refreshBundles(List.of(bundle), event -> done.countDown());
    try {
      done.await(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    for (Bundle other : running) {
      if (!other.equals(bundle) && other.getState() != Bundle.ACTIVE) {
        tryToStart(other);
      }
    }
  }

  private List<Bundle> running() {
    return Arrays.stream(context.getBundles())
        .filter(bundle -> bundle.getState() == Bundle.ACTIVE)
        .toList();
  }

  /** Starts a bundle on a thread of its own, since a stranger's activator may never return. */
  private void tryToStart(Bundle bundle) {
    failures.remove(bundle.getBundleId());
    if (isFragment(bundle)) {
      return;
    }
    FutureTask<Bundle> start =
        new FutureTask<>(
            () -> {
              bundle.start(Bundle.START_TRANSIENT);
              return bundle;
            });
    Thread thread = new Thread(start, "start " + bundle.getSymbolicName());
    thread.setDaemon(true);
    thread.start();
    try {
      start.get(PATIENCE_SECONDS, TimeUnit.SECONDS);
    } catch (ExecutionException e) {
      failures.put(bundle.getBundleId(), "It failed while starting: " + reason(e) + ".");
    } catch (TimeoutException e) {
      failures.put(bundle.getBundleId(), "It did not start within " + PATIENCE_SECONDS + " s.");
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static String refusal(Exception failure) {
    if (failure instanceof BundleException refused
        && refused.getType() == BundleException.DUPLICATE_BUNDLE_ERROR) {
      return "the distribution has a bundle of the same name and version. Leave that one out with"
          + " --without.";
    }
    return "this bundle can't be installed: " + reason(failure) + ".";
  }

  /** The first line of the innermost cause. */
  static String reason(Throwable failure) {
    Throwable cause = failure;
    for (int depth = 0; depth < 20 && cause.getCause() != null; depth++) {
      cause = cause.getCause();
    }
    String text = cause instanceof BundleException ? cause.getMessage() : cause.toString();
    return String.valueOf(text).lines().findFirst().orElse("").replaceFirst("\\.$", "");
  }
}
