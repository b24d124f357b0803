package org.venation.studies.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.command.Command;
import org.venation.api.command.Terminal;
import org.venation.api.io.NetworkFiles;
import org.venation.api.run.RunOptions;
import org.venation.api.run.Status;
import org.venation.model.InputException;
import org.venation.model.Network;
import org.venation.model.Place;

/**
 * The command that an executor runs in other processes. It takes the network and the settings from
 * the folder and not the sweep's lock, as it only adds whole points.
 */
@Component
public final class TaskCommand implements Command {
  static final String ID = "sweep-task";

  private static final Option<Path> FOLDER = Option.path("folder", "The folder of a sweep.");
  private static final Option<String> POINTS =
      Option.text("points", "The numbers of the points, joined by commas.");

  private final Services services;

  /** Takes the rest of the workbench. */
  @Activate
  public TaskCommand(@Reference Services services) {
    this.services = services;
  }

  @Override
  public String id() {
    return ID;
  }

  @Override
  public String description() {
    return "Solves some points of a sweep; the tasks on a cluster run it.";
  }

  @Override
  public List<Option<?>> arguments() {
    return List.of(FOLDER, POINTS);
  }

  @Override
  public List<Option<?>> options() {
    return List.of(RunOptions.THREADS);
  }

  @Override
  public int run(Settings settings, Terminal terminal) {
    SweepFolder folder = new SweepFolder(settings.get(FOLDER));
    if (!Files.exists(folder.network())) {
      throw new InputException(
          Place.in(folder.root().toString()),
          "No sweep has handed out tasks in this folder. It must be on a file system that all"
              + " machines share.");
    }
    Manifest manifest = Manifest.read(folder.manifest());
    Grid grid = new Grid(manifest.definition());
    Network network =
        services.files().read(folder.network(), Settings.NONE, NetworkFiles.Purpose.EDIT).network();
    if (!Fingerprint.of(network).equals(manifest.fingerprint())) {
      throw new InputException(
          Place.in(folder.network().toString()),
          "This is not the network of the sweep. Run the sweep's command again to restore it.");
    }
    PointFiles files = new PointFiles(folder, grid, network, services.files());
    Sweep sweep =
        new Sweep(
            services,
            files,
            manifest,
            terminal,
            point -> terminal.out().println(grid.label(point.index()) + ": " + point.status()));
    Option<Integer> number = Option.integer("point", "").atLeast(0).atMost(grid.size() - 1);
    List<Integer> wanted =
        Stream.of(settings.get(POINTS).split(",", -1))
            .map(number::parse)
            .filter(point -> sweep.load(point).isEmpty())
            .toList();
    LocalExecutor.solveAll(sweep, wanted, settings, terminal);
    return terminal.cancelled() ? Status.STOPPED.exitCode() : 0;
  }
}
