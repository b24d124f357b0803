package org.venation.ui.web.internal;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.osgi.framework.BundleContext;
import org.venation.api.Settings;
import org.venation.api.command.Terminal;
import org.venation.model.InputException;
import org.venation.model.Note;
import org.venation.model.Place;
import org.venation.ui.web.internal.routes.Workbench;
import org.venation.ui.web.internal.workspace.Services;
import org.venation.ui.web.internal.workspace.Workspace;

/** The life of one server, from opening its workspace to Ctrl-C. */
final class Server {
  private static final long POLL_MILLIS = 100;

  private Server() {}

  static void run(BundleContext context, Settings settings, Terminal terminal) {
    Path folder =
        settings
            .find(ServeCommand.WORKSPACE)
            .orElse(Path.of(System.getProperty("user.home"), "venation-workspace"));
    long uploadLimit = Math.round(settings.get(ServeCommand.MAX_UPLOAD) * 1e6);
    try (Workspace workspace = open(folder, context);
        Services services = new Services(context);
        Workbench workbench = new Workbench(workspace, services, uploadLimit)) {
      workbench.restorePlugins(terminal);
      Path page = workspace.root().resolve("open-workbench.html");
      try (Jetty jetty = new Jetty(context, settings.get(ServeCommand.PORT), workbench.router())) {
        terminal.out().println(jetty.url());
        terminal.out().flush();
        tell(terminal, "The workspace is " + workspace.root() + ". Ctrl-C stops the server.");
        if (!settings.get(ServeCommand.NO_BROWSER)) {
          openBrowser(jetty.url(), page, terminal);
        }
        while (!terminal.cancelled()) {
          Thread.sleep(POLL_MILLIS);
        }
      } finally {
        Files.deleteIfExists(page);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Workspace open(Path folder, BundleContext context) {
    Path home = Path.of(Objects.requireNonNullElse(context.getProperty("venation.home"), ""));
    try {
      return new Workspace(folder, home.toAbsolutePath().resolve("samples").resolve("networks"));
    } catch (IOException e) {
      throw new InputException(
          Place.in(folder.toString()),
          "This is not a folder that can be written to. Choose another with --workspace.",
          e);
    }
  }

  private static void openBrowser(String url, Path page, Terminal terminal) {
    try {
      Browser.open(url, page);
    } catch (IOException e) {
      tell(terminal, "No browser could be started. Open the URL in one.");
    }
  }

  private static void tell(Terminal terminal, String text) {
    terminal.note(new Note(Note.Severity.INFO, Place.NOWHERE, text));
  }
}
