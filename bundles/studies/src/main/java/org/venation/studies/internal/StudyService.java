package org.venation.studies.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.venation.api.Monitor;
import org.venation.api.Option;
import org.venation.api.PluginException;
import org.venation.api.Settings;
import org.venation.api.run.Origin;
import org.venation.api.run.RunOptions;
import org.venation.api.study.Point;
import org.venation.api.study.Studies;
import org.venation.api.study.Study;
import org.venation.api.study.SweepExecutor;
import org.venation.model.InputException;
import org.venation.model.Network;

/** The course of a sweep: check, claim the folder, resume, execute, and report. */
@Component
public final class StudyService implements Studies {
  private final Services services;

  /** Takes the rest of the workbench. */
  @Activate
  public StudyService(@Reference Services services) {
    this.services = services;
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options = SweepOptions.all();
    for (SweepExecutor executor : services.executors()) {
      options.addAll(executor.options());
    }
    return options;
  }

  @Override
  public int count(Settings settings) {
    return checkedGrid(settings).size();
  }

  private Grid checkedGrid(Settings settings) {
    Grid grid = new Grid(settings);
    settings.check(options());
    settings.check(services.figureOptions());
    for (Option<String> choice :
        List.of(RunOptions.FUNCTIONAL, RunOptions.OPTIMIZER, RunOptions.EIGEN)) {
      if (settings.has(choice)) {
        for (String id : Axis.parse(choice, settings.get(choice)).values()) {
          services.requireInstalled(choice.key(), id);
        }
      }
    }
    requireOwnOptions(services.executor(settings.get(SweepOptions.EXECUTOR)), settings);
    return grid;
  }

  /** A forgotten {@code --executor} would run a cluster's work on its login node. */
  private void requireOwnOptions(SweepExecutor chosen, Settings settings) {
    Set<String> own = settings.only(chosen.options()).asMap().keySet();
    for (SweepExecutor other : services.executors()) {
      for (Option<?> option : other.options()) {
        if (!own.contains(option.key()) && !settings.text(option).equals(option.defaultText())) {
          throw new InputException(
              "--"
                  + option.key()
                  + " is an option of --executor "
                  + other.id()
                  + ". Add that, or leave it out.");
        }
      }
    }
  }

  @Override
  public Study run(
      Network network,
      Origin origin,
      Settings settings,
      Path root,
      Monitor monitor,
      Consumer<Point> finished) {
    Grid grid = checkedGrid(settings);
    services.files().exporterFor("point.json");
    SweepFolder folder = new SweepFolder(root);
    PointFiles files = new PointFiles(folder, grid, network, services.files());
    Manifest manifest = new Manifest(Fingerprint.of(network), origin, grid.definition());
    Sweep sweep = new Sweep(services, files, manifest, monitor, finished);
    try (FolderLock lock = folder.lock(monitor).orElse(null)) {
      if (lock == null) {
        return study(files, sweep.rows(), List.of());
      }
      folder.claim(manifest);
      sweep.keep(grid.spread(settings.get(SweepOptions.GALLERY)));
      sweep.resume(settings.get(SweepOptions.RETRY));
      execute(sweep, settings, monitor);
      List<Row> rows = sweep.rows();
      if (rows.stream().noneMatch(row -> row.is(Point.PENDING))) {
        folder.removeScraps();
      }
      SummaryTable.write(grid, rows, folder.summary());
      Gallery gallery = Gallery.of(services, files, sweep::result, settings, monitor);
      return study(files, rows, new Report(files, origin, rows, settings).write(gallery));
    } catch (IOException e) {
      throw folder.trouble(e);
    }
  }

  private void execute(Sweep sweep, Settings settings, Monitor monitor) {
    SweepExecutor executor = services.executor(settings.get(SweepOptions.EXECUTOR));
    if (monitor.cancelled() || sweep.missing().isEmpty()) {
      return;
    }
    Settings own =
        settings.only(executor.options()).with(settings.only(List.of(RunOptions.THREADS)));
    try {
      executor.execute(sweep, own, monitor);
    } catch (InputException | PluginException e) {
      throw e;
    } catch (RuntimeException | LinkageError e) {
      throw new PluginException("The executor " + executor.id() + " failed: " + e, e);
    }
    sweep.missing();
  }

  private static Study study(PointFiles files, List<Row> rows, List<Path> charts) {
    Grid grid = files.grid();
    return new Study(
        Stream.concat(grid.mainAxis().stream(), grid.axes().stream())
            .map(Axis::key)
            .distinct()
            .toList(),
        rows.stream().map(Row::point).toList(),
        files.folder().summary(),
        files.folder().report(),
        charts);
  }
}
