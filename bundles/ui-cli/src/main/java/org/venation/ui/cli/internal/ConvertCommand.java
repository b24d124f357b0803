package org.venation.ui.cli.internal;

import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.command.Command;
import org.venation.api.command.Terminal;
import org.venation.api.io.Document;
import org.venation.api.io.NetworkFiles;
import org.venation.api.run.Engine;
import org.venation.api.run.RunOptions;
import org.venation.model.InputException;
import org.venation.model.Network;

/** The command {@code convert}. */
@Component(service = Command.class)
public final class ConvertCommand extends EngineCommand {
  /** Called by Declarative Services. */
  @Activate
  public ConvertCommand(@Reference Engine engine, @Reference NetworkFiles files) {
    super(engine, files);
  }

  @Override
  public String id() {
    return "convert";
  }

  @Override
  public String description() {
    return "Writes a network in another format, or a result as a figure.";
  }

  @Override
  public List<Option<?>> options() {
    return FileFlags.options(files, RunOptions.PROBLEM);
  }

  @Override
  public List<String> examples() {
    return List.of(
        "convert Net3.inp -o net3.graphml",
        "convert result.json -o figure.pdf --color flux",
        "convert leaf.json --mu 3 -o leaf.dat-s");
  }

  @Override
  public int run(Settings settings, Terminal terminal) {
    FileFlags io = new FileFlags(files, settings, terminal);
    if (!io.hasFiles() && !io.json()) {
      throw new InputException("convert needs a file to write. Name one with -o FILE.");
    }
    boolean statesProblem = !settings.only(RunOptions.PROBLEM).equals(Settings.NONE);
    Document document =
        io.read(statesProblem ? NetworkFiles.Purpose.SOLVE : NetworkFiles.Purpose.EDIT).document();
    Network network = document.network();
    io.checkWritable(network);
    if (statesProblem) {
      Settings stated = StoredProblem.under(settings, document);
      document = new Document(network, engine.parameters(network, stated, terminal), null);
    }
    io.tell(Summary.printable(Summary.describe(network)) + System.lineSeparator());
    io.write(document);
    return 0;
  }
}
