package org.venation.ui.web.internal;

import jakarta.servlet.Servlet;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.servlet.whiteboard.HttpWhiteboardConstants;
import org.osgi.service.servlet.whiteboard.Preprocessor;
import org.venation.model.InputException;
import org.venation.model.Place;
import org.venation.ui.web.internal.http.Guard;

/**
 * Starts and stops the bundle of Felix HTTP Jetty, with the guard and the servlet on its
 * whiteboard.
 */
final class Jetty implements AutoCloseable {
  private static final String LOOPBACK = "127.0.0.1";
  private static final String RUNTIME = "org.osgi.service.servlet.runtime.HttpServiceRuntime";

  private final Bundle bundle = FrameworkUtil.getBundle(Preprocessor.class);
  private final List<ServiceRegistration<?>> registrations = new ArrayList<>();
  private final Guard guard;

  /** Listens on a port of the loopback address; 0 takes any that is free. */
  Jetty(BundleContext context, int wantedPort, Servlet servlet) throws IOException {
    if (bundle.getState() == Bundle.ACTIVE) {
      throw new InputException("This process is serving already. Stop that server first.");
    }
    int port = freePort(wantedPort);
    guard = new Guard(port);
    // The guard is in place before the port opens, and stays until it has closed.
    registrations.add(context.registerService(Preprocessor.class, guard, null));
    registrations.add(
        context.registerService(
            Servlet.class,
            servlet,
            FrameworkUtil.asDictionary(
                Map.of(HttpWhiteboardConstants.HTTP_WHITEBOARD_SERVLET_PATTERN, "/*"))));
    // Without Configuration Admin the bundle takes its settings from properties, as it starts.
    System.setProperty("org.apache.felix.http.host", LOOPBACK);
    System.setProperty("org.osgi.service.http.port", Integer.toString(port));
    try {
      bundle.start(Bundle.START_TRANSIENT);
    } catch (BundleException e) {
      close();
      throw new IOException("Jetty did not start: " + e.getMessage(), e);
    }
    if (bundle.getBundleContext().getServiceReference(RUNTIME) == null) {
      close();
      throw taken(port, null);
    }
  }

  /** Jetty only logs a port that is taken, and would look for a free one on every address. */
  private static int freePort(int wanted) {
    try (ServerSocket probe = new ServerSocket()) {
      probe.bind(new InetSocketAddress(InetAddress.getAllByName(LOOPBACK)[0], wanted));
      return probe.getLocalPort();
    } catch (IOException e) {
      throw taken(wanted, e);
    }
  }

  private static InputException taken(int port, @Nullable Throwable cause) {
    return new InputException(
        Place.NOWHERE,
        "Port "
            + port
            + " is in use or not allowed. Choose another with --port, or leave that out.",
        cause);
  }

  String url() {
    return guard.url();
  }

  @Override
  public void close() throws IOException {
    try {
      bundle.stop(Bundle.STOP_TRANSIENT);
    } catch (BundleException e) {
      throw new IOException("Jetty did not stop: " + e.getMessage(), e);
    }
    registrations.forEach(ServiceRegistration::unregister);
  }
}
