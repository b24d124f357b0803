package org.venation.plugins.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.command.Command;
import org.venation.api.command.Terminal;
import org.venation.api.run.RunOptions;
import org.venation.model.InputException;

/** The command {@code plugins new}. */
@Component(service = Command.class)
public final class NewPluginCommand implements Command {
  private static final Option<String> KIND =
      Option.choice("kind", "What the plugin adds.", "optimizer", "functional", "eigen");
  private static final Option<String> ID =
      Option.text("id", "The name that users will choose it by, such as my-descent.");
  private static final Option<Path> OUTPUT =
      Option.path("output", "The project's folder, new or empty; by default named as the id.")
          .labelled("DIR");

  private final PluginManager plugins;

  /** Called by Declarative Services. */
  @Activate
  public NewPluginCommand(@Reference PluginManager plugins) {
    this.plugins = plugins;
  }

  @Override
  public String id() {
    return "plugins new";
  }

  @Override
  public String description() {
    return "Writes a Maven project with a working plugin and its contract test.";
  }

  @Override
  public List<Option<?>> arguments() {
    return List.of(KIND, ID);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(OUTPUT);
  }

  @Override
  public List<String> examples() {
    return List.of("plugins new optimizer my-descent -o my-descent");
  }

  @Override
  public int run(Settings settings, Terminal terminal) {
    String kind = settings.get(KIND);
    String id = settings.get(ID);
    checkId(kind, id);
    Path folder = settings.find(OUTPUT).orElse(Path.of(id));
    Project project = new Project(kind, id, plugins.distribution().home());
    project.writeTo(folder);
    if (!terminal.quiet()) {
      terminal
          .out()
          .printf("Wrote %s. Edit %s, and then:%n", folder, folder.resolve(project.source()));
      terminal.out().printf("  mvn -f %s package%n", quoted(folder));
      terminal
          .out()
          .printf(
              "  venation solve NETWORK --bundle %s --%s %s%n",
              quoted(folder.resolve(project.jar())), kind, id);
    }
    return 0;
  }

  private void checkId(String kind, String id) {
    if (!id.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*") || id.length() > 60) {
      throw new InputException(
          "'"
              + id
              + "' can't be an id. Use a few lower-case words joined by hyphens, as in"
              + " my-descent.");
    }
    boolean taken =
        id.equals(RunOptions.AUTO)
            || !plugins.absentProviders(kind, Map.of("id", id)).isEmpty()
            || plugins.contributions().stream()
                .anyMatch(each -> each.point().equals(kind) && each.id().equals(id));
    if (taken) {
      throw new InputException("The id '" + id + "' is taken. Choose another.");
    }
  }

  private static String quoted(Path path) {
    return path.toString().contains(" ") ? '"' + path.toString() + '"' : path.toString();
  }
}
