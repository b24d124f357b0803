package org.venation.ui.web.internal.routes;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.venation.api.web.WebView;
import org.venation.ui.web.internal.http.Exchange;
import org.venation.ui.web.internal.http.HttpError;
import org.venation.ui.web.internal.http.Router;
import org.venation.ui.web.internal.workspace.Services;
import org.venation.ui.web.internal.workspace.Workspace;

/** The files of the page, and those of the views. */
final class PageRoutes {
  private static final Map<String, String> MEDIA_TYPES =
      Map.of(
          ".html", "text/html;charset=utf-8",
          ".js", "text/javascript;charset=utf-8",
          ".mjs", "text/javascript;charset=utf-8",
          ".css", "text/css;charset=utf-8",
          ".json", "application/json",
          ".svg", "image/svg+xml",
          ".png", "image/png",
          ".woff2", "font/woff2");

  private final Services services;

  PageRoutes(Services services) {
    this.services = services;
  }

  void addTo(Router router) {
    router.add("GET", "/", exchange -> send(exchange, "index.html", PageRoutes::own));
    router.add("GET", "/views/*/**", this::view);
    router.add(
        "GET", "/(?!api/)**", exchange -> send(exchange, exchange.captured(0), PageRoutes::own));
  }

  /** Where a view's module is. The number makes a browser load an updated bundle's code afresh. */
  static String moduleOf(WebView view, long registration) {
    return "/views/" + view.id() + "@" + registration + "/view.js";
  }

  private void view(Exchange exchange) throws IOException {
    String id = exchange.captured(0).replaceFirst("@\\d+$", "");
    send(
        exchange,
        exchange.captured(1),
        path -> services.find(WebView.class, id).flatMap(view -> view.resource(path)));
  }

  private static Optional<URL> own(String path) {
    return Optional.ofNullable(PageRoutes.class.getResource("/web/" + path));
  }

  private static void send(Exchange exchange, String path, Function<String, Optional<URL>> finder)
      throws IOException {
    String mediaType = MEDIA_TYPES.get(Workspace.suffix(path));
    Optional<URL> found = Workspace.isPlain(path) ? finder.apply(path) : Optional.empty();
    if (mediaType == null || found.isEmpty()) {
      throw new HttpError(HttpError.NOT_FOUND, "There is no " + path + ".");
    }
    try (InputStream content = found.get().openStream()) {
      content.transferTo(exchange.open(mediaType));
    }
  }
}
