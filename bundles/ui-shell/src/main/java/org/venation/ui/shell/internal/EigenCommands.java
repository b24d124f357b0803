package org.venation.ui.shell.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.command.Command;
import org.venation.api.command.Terminal;
import org.venation.api.host.Plugins;
import org.venation.api.run.Engine;
import org.venation.api.run.RunOptions;

/** The commands that show and swap the eigen-backend. */
public final class EigenCommands {
  private EigenCommands() {}

  /** The command {@code eigen list}. */
  @Component(service = Command.class)
  public static final class Show implements Command {
    private final Engine engine;
    private final Plugins plugins;

    /** Called by Declarative Services. */
    @Activate
    public Show(@Reference Engine engine, @Reference Plugins plugins) {
      this.engine = engine;
      this.plugins = plugins;
    }

    @Override
    public String id() {
      return "eigen list";
    }

    @Override
    public String description() {
      return "Lists the eigen-backends, with a star at the active one.";
    }

    @Override
    public int run(Settings settings, Terminal terminal) {
      Map<String, String> backends = new LinkedHashMap<>();
      backends.put(RunOptions.AUTO, "The quickest backend for each request.");
      plugins.contributions().stream()
          .filter(extension -> extension.point().equals("eigen"))
          .forEach(backend -> backends.put(backend.id(), backend.description()));
      String chosen = engine.activeEigenBackend();
      String active = backends.containsKey(chosen) ? chosen : RunOptions.AUTO;
      backends.forEach(
          (id, description) ->
              terminal
                  .out()
                  .printf("%s %-10s %s%n", id.equals(active) ? "*" : " ", id, description));
      return 0;
    }
  }

  /** The command {@code eigen use}. */
  @Component(service = Command.class)
  public static final class Use implements Command {
    private static final Option<String> EIGEN =
        Option.text("eigen", "The id of a backend, or auto.");

    private final Engine engine;

    /** Called by Declarative Services. */
    @Activate
    public Use(@Reference Engine engine) {
      this.engine = engine;
    }

    @Override
    public String id() {
      return "eigen use";
    }

    @Override
    public String description() {
      return "Makes an eigen-backend the active one, also for the runs that are under way.";
    }

    @Override
    public List<Option<?>> arguments() {
      return List.of(EIGEN);
    }

    @Override
    public int run(Settings settings, Terminal terminal) {
      engine.useEigenBackend(settings.get(EIGEN));
      if (!terminal.quiet()) {
        terminal.err().println("Eigenvalues now come from " + engine.activeEigenBackend() + ".");
      }
      return 0;
    }
  }
}
