package org.venation.ui.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.command.Command;
import org.venation.api.command.Terminal;
import org.venation.api.io.Imported;
import org.venation.api.io.NetworkFiles;
import org.venation.api.run.Critical;
import org.venation.api.run.Engine;
import org.venation.api.run.RunOptions;

/** The command {@code critical}. */
@Component(service = Command.class)
public final class CriticalCommand extends EngineCommand {
  /** Called by Declarative Services. */
  @Activate
  public CriticalCommand(@Reference Engine engine, @Reference NetworkFiles files) {
    super(engine, files);
  }

  @Override
  public String id() {
    return "critical";
  }

  @Override
  public String description() {
    return "Finds the largest reward μ at which the problem for γ = 1 has an optimum.";
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> own = new ArrayList<>(List.of(RunOptions.NU));
    own.addAll(RunOptions.RUN);
    return FileFlags.options(files, own);
  }

  @Override
  public List<String> examples() {
    return List.of("critical Net3.inp", "critical leaf.json --json");
  }

  @Override
  public int run(Settings settings, Terminal terminal) {
    FileFlags io = new FileFlags(files, settings, terminal);
    Imported input = io.read(NetworkFiles.Purpose.SOLVE);
    io.checkWritable(input.network());
    Critical critical = engine.critical(input.network(), input.origin(), settings, terminal);
    return io.deliver(critical.result(), Summary.of(input.network(), critical));
  }
}
