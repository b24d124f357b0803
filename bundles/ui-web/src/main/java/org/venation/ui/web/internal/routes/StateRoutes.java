package org.venation.ui.web.internal.routes;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.venation.api.figure.Figures;
import org.venation.api.host.Extension;
import org.venation.api.host.Plugins;
import org.venation.api.io.AtomicFile;
import org.venation.api.io.Exporter;
import org.venation.api.io.NetworkFiles;
import org.venation.api.run.Engine;
import org.venation.api.run.RunOptions;
import org.venation.api.web.WebView;
import org.venation.model.InputException;
import org.venation.ui.web.internal.http.Body;
import org.venation.ui.web.internal.http.Exchange;
import org.venation.ui.web.internal.http.Json;
import org.venation.ui.web.internal.http.Router;
import org.venation.ui.web.internal.jobs.Job;
import org.venation.ui.web.internal.workspace.Services;
import org.venation.ui.web.internal.workspace.Workspace;

/** What a page polls, what is installed, and how the page was left. */
final class StateRoutes {
  private static final int ENDED_SHOWN = 30;

  private final Workbench workbench;
  private final Services services;
  private final Path preferences;

  StateRoutes(Workbench workbench) {
    this.workbench = workbench;
    services = workbench.services;
    preferences = workbench.workspace.own("preferences.json");
  }

  void addTo(Router router) {
    router.add("GET", "/api/state", this::state);
    router.add("GET", "/api/catalog", this::catalog);
    router.add("GET", "/api/preferences", this::readPreferences);
    router.add("PUT", "/api/preferences", this::writePreferences);
  }

  private void state(Exchange exchange) throws IOException {
    Deque<Json> jobs = new ArrayDeque<>();
    List<Job> all = workbench.jobs.all();
    int ended = 0;
    for (int index = all.size() - 1; index >= 0; index--) {
      Job job = all.get(index);
      if (!job.isOver() || (!job.request().preview() && ended++ < ENDED_SHOWN)) {
        jobs.addFirst(JobRoutes.describe(job, workbench.problems));
      }
    }
    exchange.send(
        Json.of("files", filesStamp())
            .put(
                "catalog",
                services.get(Plugins.class).revision()
                    + ":"
                    + services.numbered(WebView.class).keySet())
            .put(
                "eigen",
                services.find(Engine.class).map(Engine::activeEigenBackend).orElse(RunOptions.AUTO))
            .put("jobs", jobs));
  }

  /** It is taken from the disk, so that it also notices what other programs put there. */
  private String filesStamp() throws IOException {
    List<String> facts = new ArrayList<>();
    for (String folder : Workspace.FOLDERS) {
      workbench
          .workspace
          .list(folder)
          .forEach((path, file) -> facts.add(path + Workspace.revision(file)));
    }
    return Integer.toHexString(facts.hashCode());
  }

  private void catalog(Exchange exchange) throws IOException {
    Plugins plugins = services.get(Plugins.class);
    Optional<NetworkFiles> files = services.find(NetworkFiles.class);
    List<Json> views = new ArrayList<>();
    services.numbered(WebView.class).forEach((number, view) -> views.add(view(view, number)));
    exchange.send(
        Json.of("runOptions", Shapes.options(RunOptions.ALL))
            .put(
                "inputOptions",
                Shapes.options(files.map(NetworkFiles::inputOptions).orElse(List.of())))
            .put(
                "figureOptions",
                Shapes.options(
                    services.find(Figures.class).map(Figures::options).orElse(List.of())))
            .put("contributions", plugins.contributions().stream().map(this::contribution).toList())
            .put("bundles", plugins.bundles().stream().map(PluginRoutes::describe).toList())
            .put("views", views));
  }

  private Json contribution(Extension extension) {
    Json json =
        Json.of("point", extension.point())
            .put("id", extension.id())
            .put("description", extension.description())
            .put("bundle", extension.bundle())
            .put("options", Shapes.options(extension.options()));
    if (extension.point().equals("exporter")) {
      services
          .find(Exporter.class, extension.id())
          .ifPresent(exporter -> json.put("extensions", exporter.extensions()));
    }
    return json;
  }

  private static Json view(WebView view, long registration) {
    return Json.of("id", view.id())
        .put("title", view.title())
        .put("description", view.description())
        .put("area", view.area())
        .put("order", view.order())
        .put("module", PageRoutes.moduleOf(view, registration));
  }

  private void readPreferences(Exchange exchange) throws IOException {
    Object saved;
    try {
      saved = Body.parse(Files.readString(preferences)).json();
    } catch (IOException | InputException e) {
      saved = Json.object();
    }
    exchange.send(Json.of("preferences", saved));
  }

  private void writePreferences(Exchange exchange) throws IOException {
    String text = exchange.body().json().toString();
    AtomicFile.write(preferences, text.getBytes(StandardCharsets.UTF_8));
    exchange.send(Json.object());
  }
}
