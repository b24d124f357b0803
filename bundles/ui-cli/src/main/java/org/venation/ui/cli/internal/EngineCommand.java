package org.venation.ui.cli.internal;

import java.util.List;
import org.venation.api.Option;
import org.venation.api.command.Command;
import org.venation.api.io.InputOptions;
import org.venation.api.io.NetworkFiles;
import org.venation.api.run.Engine;

/** A command that reads a network and hands it to the engine. */
abstract class EngineCommand implements Command {
  final Engine engine;
  final NetworkFiles files;

  EngineCommand(Engine engine, NetworkFiles files) {
    this.engine = engine;
    this.files = files;
  }

  @Override
  public List<Option<?>> arguments() {
    return List.of(InputOptions.NETWORK);
  }
}
