package org.venation.ui.cli.internal;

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
import org.venation.api.solve.Parameters;
import org.venation.model.Note;
import org.venation.model.Place;

/** The command {@code solve}. */
@Component(service = Command.class)
public final class SolveCommand extends EngineCommand {
  /** Called by Declarative Services. */
  @Activate
  public SolveCommand(@Reference Engine engine, @Reference NetworkFiles files) {
    super(engine, files);
  }

  @Override
  public String id() {
    return "solve";
  }

  @Override
  public String description() {
    return "Finds the optimal conductivities, with a proof where there can be one.";
  }

  @Override
  public List<Option<?>> options() {
    return FileFlags.options(files, RunOptions.ALL);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "solve Net3.inp --mu 10% -o net3.svg -o net3.json",
        "solve leaf.json --gamma 0.5 --time-limit 30s --json",
        "solve edges.csv --source plant --min-fiedler 0.01 -o design.csv");
  }

  @Override
  public int run(Settings settings, Terminal terminal) {
    FileFlags io = new FileFlags(files, settings, terminal);
    Imported input = io.read(NetworkFiles.Purpose.SOLVE);
    io.checkWritable(input.network());
    Parameters stored = input.document().problem();
    List<String> flags = stored == null ? List.of() : StoredProblem.flagsLeftOut(settings, stored);
    if (!flags.isEmpty()) {
      terminal.note(
          new Note(
              Note.Severity.INFO,
              Place.in(settings.get(InputOptions.NETWORK).toString()),
              "solve takes the network, and not the file's problem. To keep that, add "
                  + String.join(" ", flags)
                  + "."));
    }
    Result result = engine.solve(input.network(), input.origin(), settings, terminal);
    return io.deliver(result, Summary.of(result, settings.get(RunOptions.MU)));
  }
}
