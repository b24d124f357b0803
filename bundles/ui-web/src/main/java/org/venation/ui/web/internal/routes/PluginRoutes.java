package org.venation.ui.web.internal.routes;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.venation.api.Monitor;
import org.venation.api.host.Plugin;
import org.venation.api.host.Plugins;
import org.venation.api.run.Engine;
import org.venation.model.InputException;
import org.venation.model.Note;
import org.venation.model.Place;
import org.venation.ui.web.internal.http.Exchange;
import org.venation.ui.web.internal.http.HttpError;
import org.venation.ui.web.internal.http.Json;
import org.venation.ui.web.internal.http.Router;
import org.venation.ui.web.internal.workspace.Workspace;

/** Installing, starting, stopping and removing bundles, and choosing the eigen-backend. */
final class PluginRoutes {
  private static final String FOLDER = "plugins";

  private final Workbench workbench;

  PluginRoutes(Workbench workbench) {
    this.workbench = workbench;
  }

  void addTo(Router router) {
    router.addHeavy("POST", "/api/plugins", this::install);
    router.add(
        "POST",
        "/api/plugins/*/start",
        exchange -> exchange.send(describe(plugins().start(exchange.captured(0)))));
    router.add(
        "POST",
        "/api/plugins/*/stop",
        exchange -> exchange.send(describe(plugins().stop(dispensable(exchange).name()))));
    router.add("DELETE", "/api/plugins/*", this::remove);
    router.add("PUT", "/api/eigen", this::useBackend);
  }

  private Plugins plugins() {
    return workbench.services.get(Plugins.class);
  }

  /** Where the jar of a plugin that was installed here is kept for the next start. */
  private Path jarOf(String symbolicName) {
    return workbench
        .workspace
        .root()
        .resolve(FOLDER)
        .resolve(symbolicName.replaceAll("[^\\w.-]", "_") + ".jar");
  }

  void restore(Monitor monitor) throws IOException {
    Path folder = workbench.workspace.root().resolve(FOLDER);
    if (!Files.isDirectory(folder)) {
      return;
    }
    try (Stream<Path> jars = Files.list(folder)) {
      for (Path jar : jars.filter(file -> file.toString().endsWith(".jar")).sorted().toList()) {
        try {
          plugins().install(jar);
          monitor.note(new Note(Note.Severity.INFO, Place.NOWHERE, "Installed " + jar + "."));
        } catch (InputException refusal) {
          monitor.note(
              new Note(Note.Severity.WARNING, refusal.note().place(), refusal.note().text()));
        }
      }
    }
  }

  private void install(Exchange exchange) throws IOException {
    Workspace workspace = workbench.workspace;
    String name = Workspace.safeName(exchange.findParameter("name").orElse("plugin.jar"));
    Path scratch = workspace.scratch();
    try {
      Path jar = FileRoutes.receive(exchange, scratch.resolve(name), workbench.uploadLimit);
      exchange.send(describe(keepAndInstall(jar, scratch.resolve(".previous"))));
    } catch (InputException refusal) {
      throw Problems.without(scratch, refusal);
    } finally {
      Workspace.erase(scratch);
    }
  }

  /** A bundle is installed from where it stays, since copied commands name that file. */
  private synchronized Plugin keepAndInstall(Path jar, Path aside) throws IOException {
    Optional<String> symbolicName = symbolicNameIn(jar);
    if (symbolicName.isEmpty()) {
      return plugins().install(jar);
    }
    Path kept = jarOf(symbolicName.get());
    Files.createDirectories(kept.getParent());
    if (Files.exists(kept)) {
      Files.move(kept, aside);
    }
    Files.move(jar, kept);
    try {
      return plugins().install(kept);
    } catch (InputException refusal) {
      Files.delete(kept);
      if (Files.exists(aside)) {
        Files.move(aside, kept);
      }
      throw refusal;
    }
  }

  /** Empty for a file that is no bundle, of which the installer says what is wrong. */
  private static Optional<String> symbolicNameIn(Path file) {
    try (JarFile jar = new JarFile(file.toFile())) {
      return Optional.ofNullable(jar.getManifest())
          .map(manifest -> manifest.getMainAttributes().getValue("Bundle-SymbolicName"))
          .map(header -> header.split(";", 2)[0].strip());
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  private void remove(Exchange exchange) throws IOException {
    Plugin plugin = dispensable(exchange);
    plugins().uninstall(plugin.name());
    Files.deleteIfExists(jarOf(plugin.symbolicName()));
    exchange.send(Json.object());
  }

  private Plugin dispensable(Exchange exchange) {
    String name = exchange.captured(0);
    Plugin plugin =
        plugins().bundles().stream()
            .filter(bundle -> bundle.name().equals(name) || bundle.symbolicName().equals(name))
            .findFirst()
            .orElseThrow(
                () -> new HttpError(HttpError.NOT_FOUND, "No bundle '" + name + "' is installed."));
    if (isEssential(plugin)) {
      throw new HttpError(
          HttpError.CONFLICT, "The workbench itself runs on " + plugin.name() + ".");
    }
    return plugin;
  }

  /** Whether the workbench needs a bundle, or this server does: itself, and all that it imports. */
  private static boolean isEssential(Plugin plugin) {
    Set<Bundle> needed = new HashSet<>();
    collect(FrameworkUtil.getBundle(PluginRoutes.class), needed);
    return plugin.essential()
        || needed.stream()
            .anyMatch(bundle -> plugin.symbolicName().equals(bundle.getSymbolicName()));
  }

  private static void collect(Bundle bundle, Set<Bundle> needed) {
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    if (needed.add(bundle) && wiring != null) {
      for (BundleWire wire : wiring.getRequiredWires("osgi.wiring.package")) {
        collect(wire.getProvider().getBundle(), needed);
      }
    }
  }

  private void useBackend(Exchange exchange) throws IOException {
    Engine engine = workbench.services.get(Engine.class);
    engine.useEigenBackend(exchange.body().text("id"));
    exchange.send(Json.of("id", engine.activeEigenBackend()));
  }

  static Json describe(Plugin plugin) {
    return Json.of("name", plugin.name())
        .put("version", plugin.version())
        .put("description", plugin.description())
        .put("state", plugin.state())
        .put("problem", plugin.problem())
        .put("added", plugin.added())
        .put("essential", isEssential(plugin));
  }
}
