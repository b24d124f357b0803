package org.venation.ui.shell.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.command.Command;
import org.venation.api.command.Terminal;
import org.venation.api.host.Plugin;
import org.venation.api.host.Plugins;
import org.venation.model.InputException;

/** The commands that change the set of running bundles. */
public abstract class BundleCommand implements Command {
  private static final Option<Path> JAR = Option.path("jar", "A plugin's jar.");
  private static final Option<String> BUNDLE =
      Option.text("bundle", "A bundle as 'plugins list --bundles' names it, or an id it provides.");

  final Plugins plugins;
  private final String id;
  private final Option<?> argument;
  private final String description;

  private BundleCommand(Plugins plugins, String id, Option<?> argument, String description) {
    this.plugins = plugins;
    this.id = id;
    this.argument = argument;
    this.description = description;
  }

  /** Makes the change, and says in a sentence what came of it. */
  abstract String change(Settings settings);

  @Override
  public String id() {
    return id;
  }

  @Override
  public String description() {
    return description;
  }

  @Override
  public List<Option<?>> arguments() {
    return List.of(argument);
  }

  @Override
  public int run(Settings settings, Terminal terminal) {
    String outcome = change(settings);
    if (!terminal.quiet()) {
      terminal.err().println(outcome);
    }
    return 0;
  }

  /** What a bundle that was to start now offers; an {@link InputException} if it does not work. */
  final String started(Plugin plugin) {
    if (!plugin.problem().isEmpty()) {
      throw new InputException(
          "The bundle " + plugin.name() + " is installed, but does not work. " + plugin.problem());
    }
    String offers =
        plugins.contributions().stream()
            .filter(extension -> extension.bundle().equals(plugin.name()))
            .map(extension -> extension.point() + " " + extension.id())
            .collect(Collectors.joining(", "));
    return "Started "
        + plugin.name()
        + " "
        + plugin.version()
        + (offers.isEmpty() ? "" : ": " + offers)
        + ".";
  }

  /** The command {@code install}. */
  @Component(service = Command.class)
  public static final class Install extends BundleCommand {
    /** Called by Declarative Services. */
    @Activate
    public Install(@Reference Plugins plugins) {
      super(plugins, "install", JAR, "Adds a plugin to this shell, or updates it.");
    }

    @Override
    String change(Settings settings) {
      return started(plugins.install(settings.get(JAR)));
    }
  }

  /** The command {@code uninstall}. */
  @Component(service = Command.class)
  public static final class Uninstall extends BundleCommand {
    /** Called by Declarative Services. */
    @Activate
    public Uninstall(@Reference Plugins plugins) {
      super(plugins, "uninstall", BUNDLE, "Removes a bundle from this shell; its jar stays.");
    }

    @Override
    String change(Settings settings) {
      plugins.uninstall(settings.get(BUNDLE));
      return "Removed " + settings.get(BUNDLE) + ".";
    }
  }

  /** The command {@code start}. */
  @Component(service = Command.class)
  public static final class Start extends BundleCommand {
    /** Called by Declarative Services. */
    @Activate
    public Start(@Reference Plugins plugins) {
      super(plugins, "start", BUNDLE, "Starts a bundle that was stopped or left out.");
    }

    @Override
    String change(Settings settings) {
      return started(plugins.start(settings.get(BUNDLE)));
    }
  }

  /** The command {@code stop}. */
  @Component(service = Command.class)
  public static final class Stop extends BundleCommand {
    /** Called by Declarative Services. */
    @Activate
    public Stop(@Reference Plugins plugins) {
      super(plugins, "stop", BUNDLE, "Stops a bundle, which withdraws what it provides.");
    }

    @Override
    String change(Settings settings) {
      return "Stopped " + plugins.stop(settings.get(BUNDLE)).name() + ".";
    }
  }
}
