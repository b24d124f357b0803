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
import org.venation.api.io.InputOptions;
import org.venation.api.io.NetworkFiles;
import org.venation.api.run.Engine;
import org.venation.api.run.Result;
import org.venation.api.run.RunOptions;
import org.venation.model.InputException;
import org.venation.model.Network;
import org.venation.model.Place;

/** The command {@code evaluate}. */
@Component(service = Command.class)
public final class EvaluateCommand extends EngineCommand {
  /** Called by Declarative Services. */
  @Activate
  public EvaluateCommand(@Reference Engine engine, @Reference NetworkFiles files) {
    super(engine, files);
  }

  @Override
  public String id() {
    return "evaluate";
  }

  @Override
  public String description() {
    return "Reports on the conductivities in a file: energies, eigenvalues and weak spots.";
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> own = new ArrayList<>(RunOptions.ALL);
    own.removeAll(List.of(RunOptions.OPTIMIZER, RunOptions.TOLERANCE));
    return FileFlags.options(files, own);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "evaluate Net3.inp --conductivity 1 --eigenvalues 5",
        "evaluate result.json --analysis damage -o damage.svg --color damage");
  }

  @Override
  public int run(Settings settings, Terminal terminal) {
    FileFlags io = new FileFlags(files, settings, terminal);
    Imported input = io.read(NetworkFiles.Purpose.EVALUATE);
    Network network = input.network();
    requireDesign(network, settings);
    io.checkWritable(network);
    Settings stated = StoredProblem.under(settings, input.document());
    Result result = engine.evaluate(network, input.origin(), stated, terminal);
    return io.deliver(result, Summary.of(result, stated.get(RunOptions.MU)));
  }

  private static void requireDesign(Network network, Settings settings) {
    if (network.conductivities().isEmpty()) {
      throw new InputException(
          Place.in(settings.get(InputOptions.NETWORK).toString()),
          "The edges have no conductivities. Give them all one with --conductivity 1, or find the"
              + " best with solve.");
    }
  }
}
