package org.venation.ui.web.internal.http;

import jakarta.servlet.http.HttpServlet;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Semaphore;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.venation.model.InputException;

/** The one servlet: it finds a request's route, and turns what a route throws into an answer. */
@SuppressWarnings("serial")
public final class Router extends HttpServlet {
  private static final int HEAVY_AT_ONCE = 4;
  private static final int HEAVY_ADMITTED = 64;

  /** Answers a request. */
  public interface Handler {
    void handle(Exchange exchange) throws IOException, InterruptedException;
  }

  private record Route(String method, Pattern path, Handler handler) {}

  private final List<Route> routes = new ArrayList<>();
  private final Semaphore admitted = new Semaphore(HEAVY_ADMITTED);
  private final Semaphore working = new Semaphore(HEAVY_AT_ONCE, true);
  private final Function<Throwable, Json> describe;

  /** Takes the function that says what went wrong. */
  public Router(Function<Throwable, Json> describe) {
    this.describe = describe;
  }

  /** Adds a route. In its path {@code *} stands for one segment and {@code **} for the rest. */
  public void add(String method, String path, Handler handler) {
    String pattern = path.replace("**", "(.+)").replace("*", "([^/]+)");
    routes.add(new Route(method, Pattern.compile(pattern), handler));
  }

  /**
   * Adds a route whose work grows with a network. Few of them run or wait at a time, so that they
   * can't take all the memory, or the threads that the other routes need.
   */
  public void addHeavy(String method, String path, Handler handler) {
    add(method, path, exchange -> inTurn(handler, exchange));
  }

  private void inTurn(Handler handler, Exchange exchange) throws IOException, InterruptedException {
    if (!admitted.tryAcquire()) {
      throw new HttpError(HttpError.BUSY, "The server is busy. Try again in a moment.");
    }
    try {
      working.acquire();
      try {
        handler.handle(exchange);
      } finally {
        working.release();
      }
    } finally {
      admitted.release();
    }
  }

  @Override
  protected void service(HttpServletRequest request, HttpServletResponse response)
      throws IOException {
    Exchange exchange = new Exchange(request, response);
    try {
      String path = Objects.requireNonNullElse(request.getPathInfo(), "/");
      // The container leaves out the body of an answer to HEAD.
      find(request.getMethod().equals("HEAD") ? "GET" : request.getMethod(), path, exchange)
          .handle(exchange);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      exchange.fail(HttpError.UNAVAILABLE, Json.of("error", "The server is stopping."));
    } catch (HttpError e) {
      exchange.fail(e.status(), describe.apply(e));
    } catch (InputException e) {
      exchange.fail(HttpError.BAD_REQUEST, describe.apply(e));
    } catch (IOException | RuntimeException | LinkageError | OutOfMemoryError e) {
      exchange.fail(HttpError.FAULT, describe.apply(e));
    }
  }

  private Handler find(String method, String path, Exchange exchange) {
    boolean known = false;
    for (Route route : routes) {
      Matcher matcher = route.path.matcher(path);
      if (matcher.matches()) {
        known = true;
        if (route.method.equals(method)) {
          exchange.capture(
              IntStream.rangeClosed(1, matcher.groupCount()).mapToObj(matcher::group).toList());
          return route.handler;
        }
      }
    }
    throw known
        ? new HttpError(HttpError.METHOD_NOT_ALLOWED, path + " does not take " + method + ".")
        : new HttpError(HttpError.NOT_FOUND, "There is no " + path + ".");
  }
}
