package org.venation.ui.cli.internal;

import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.command.Command;
import org.venation.api.command.Terminal;
import org.venation.api.host.Extension;
import org.venation.api.host.Plugins;
import org.venation.model.InputException;

/** The command {@code plugins list}. */
@Component(service = Command.class)
public final class ListCommand implements Command {
  private static final Option<String> POINT =
      Option.text("point", "Only this extension point, such as optimizer or eigen.").byDefault("");
  private static final Option<Boolean> BUNDLES =
      Option.flag("bundles", "List the bundles and their state instead.");
  private static final Option<Boolean> MARKDOWN =
      Option.flag("markdown", "Print the reference of every option, as Markdown.");

  private final BundleContext context;
  private final Plugins plugins;

  /** Called by Declarative Services. */
  @Activate
  public ListCommand(BundleContext context, @Reference Plugins plugins) {
    this.context = context;
    this.plugins = plugins;
  }

  /** Whether a contribution's options are given with {@code --set}, and not as flags. */
  static boolean takesSet(Extension extension) {
    return List.of("optimizer", "functional", "eigen", "kernels", "analysis")
        .contains(extension.point());
  }

  @Override
  public String id() {
    return "plugins list";
  }

  @Override
  public String description() {
    return "Lists the installed optimizers, functionals, formats and more, with their options.";
  }

  @Override
  public List<Option<?>> arguments() {
    return List.of(POINT);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(BUNDLES, FileFlags.JSON, MARKDOWN);
  }

  @Override
  public List<String> examples() {
    return List.of("plugins list optimizer", "plugins list --bundles --dropins my-plugins");
  }

  @Override
  public int run(Settings settings, Terminal terminal) {
    boolean json = settings.get(FileFlags.JSON);
    String text;
    if (settings.get(BUNDLES)) {
      text = json ? Listing.bundlesAsJson(plugins.bundles()) : Listing.bundles(plugins.bundles());
    } else {
      List<Extension> chosen = chosen(settings.get(POINT));
      if (settings.get(MARKDOWN)) {
        text = OptionReference.of(chosen);
      } else {
        text = json ? Listing.asJson(chosen) : Listing.of(chosen);
      }
    }
    terminal.out().println(text.strip());
    return 0;
  }

  private List<Extension> chosen(String point) {
    if (List.of("", "command", "view").contains(point)) {
      try (Catalog catalog = new Catalog(context, plugins)) {
        catalog.loadAll();
      }
    }
    List<Extension> all = plugins.contributions();
    List<Extension> chosen =
        all.stream().filter(each -> point.isEmpty() || each.point().equals(point)).toList();
    if (chosen.isEmpty()) {
      throw new InputException(
          "Nothing is installed under '"
              + point
              + "'. Choose from "
              + String.join(", ", Listing.byPoint(all).keySet())
              + ".");
    }
    return chosen;
  }
}
