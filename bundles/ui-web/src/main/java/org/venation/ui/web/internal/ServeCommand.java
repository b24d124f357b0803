package org.venation.ui.web.internal;

import java.nio.file.Path;
import java.util.List;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.command.Command;
import org.venation.api.command.Terminal;

/** The command {@code serve}. */
@Component
public final class ServeCommand implements Command {
  static final Option<Integer> PORT =
      Option.integer("port", "The port on 127.0.0.1; 0 takes any that is free.")
          .atLeast(0)
          .atMost(65_535)
          .byDefault("0");
  static final Option<Boolean> NO_BROWSER = Option.flag("no-browser", "Only print the URL.");
  static final Option<Path> WORKSPACE =
      Option.path(
              "workspace",
              "The folder for networks, runs and studies; venation-workspace in your home folder by"
                  + " default.")
          .labelled("DIR");
  static final Option<Double> MAX_UPLOAD =
      Option.number("max-upload", "The size of the largest upload, in megabytes.")
          .labelled("MB")
          .above(0)
          .atMost(2000)
          .byDefault("256");

  private final BundleContext context;

  @Activate
  public ServeCommand(BundleContext context) {
    this.context = context;
  }

  @Override
  public String id() {
    return "serve";
  }

  @Override
  public String description() {
    return "Opens the workbench in a browser, and prints its URL.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(PORT, NO_BROWSER, WORKSPACE, MAX_UPLOAD);
  }

  @Override
  public List<String> examples() {
    return List.of("serve", "serve --workspace leaves --port 8470 --no-browser");
  }

  @Override
  public int run(Settings settings, Terminal terminal) {
    Server.run(context, settings, terminal);
    return 0;
  }
}
