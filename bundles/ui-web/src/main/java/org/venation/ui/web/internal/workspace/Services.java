package org.venation.ui.web.internal.workspace;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.util.tracker.ServiceTracker;
import org.venation.api.Contribution;
import org.venation.ui.web.internal.http.HttpError;

/** The services of the moment. Nothing keeps one, since a user may stop its bundle at any time. */
public final class Services implements AutoCloseable {
  private final BundleContext context;
  private final Map<Class<?>, ServiceTracker<?, ?>> trackers = new HashMap<>();

  public Services(BundleContext context) {
    this.context = context;
  }

  /** Every service of a type, by the number of its registration, which is never used again. */
  public <T> Map<Long, T> numbered(Class<T> type) {
    Map<Long, T> found = new LinkedHashMap<>();
    tracker(type)
        .getTracked()
        .forEach(
            (reference, service) ->
                found.put((Long) reference.getProperty("service.id"), type.cast(service)));
    return found;
  }

  /** Every service of a type, the highest ranked first. */
  public <T> List<T> all(Class<T> type) {
    return List.copyOf(numbered(type).values());
  }

  public <T> Optional<T> find(Class<T> type) {
    return all(type).stream().findFirst();
  }

  public <T extends Contribution> Optional<T> find(Class<T> type, String id) {
    return all(type).stream().filter(service -> service.id().equals(id)).findFirst();
  }

  public <T> T get(Class<T> type) {
    return find(type)
        .orElseThrow(
            () ->
                new HttpError(
                    HttpError.UNAVAILABLE,
                    "This needs the service "
                        + type.getSimpleName()
                        + ", whose bundle is not running. The Plugins view can start it."));
  }

  private synchronized ServiceTracker<?, ?> tracker(Class<?> type) {
    ServiceTracker<?, ?> tracker = trackers.get(type);
    if (tracker == null) {
      tracker = new ServiceTracker<>(context, type.getName(), null);
      tracker.open();
      trackers.put(type, tracker);
    }
    return tracker;
  }

  @Override
  public synchronized void close() {
    trackers.values().forEach(ServiceTracker::close);
  }
}
