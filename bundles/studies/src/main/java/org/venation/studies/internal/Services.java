package org.venation.studies.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.venation.api.Option;
import org.venation.api.figure.Figures;
import org.venation.api.host.Extension;
import org.venation.api.host.Plugins;
import org.venation.api.io.NetworkFiles;
import org.venation.api.run.Analysis;
import org.venation.api.run.Engine;
import org.venation.api.run.RunOptions;
import org.venation.api.study.SweepExecutor;
import org.venation.model.InputException;
import org.venation.model.Network;

/** The rest of the workbench, as a sweep uses it. */
@Component(service = Services.class)
public final class Services {
  /** An analysis runs unasked if it takes no longer than this on a point. */
  private static final double QUICK_SECONDS = 10;

  private final Engine engine;
  private final NetworkFiles files;

  @Reference private volatile List<SweepExecutor> executors = List.of();
  @Reference private volatile List<Analysis> analyses = List.of();

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Figures figures;

  @Reference(cardinality = ReferenceCardinality.OPTIONAL)
  private volatile @Nullable Plugins plugins;

  /** Takes the two services that no sweep can do without. */
  @Activate
  public Services(@Reference Engine engine, @Reference NetworkFiles files) {
    this.engine = engine;
    this.files = files;
  }

  Engine engine() {
    return engine;
  }

  NetworkFiles files() {
    return files;
  }

  List<SweepExecutor> executors() {
    return executors;
  }

  /** The options of figures; none if nothing draws them. */
  List<Option<?>> figureOptions() {
    Figures present = figures;
    return present == null ? List.of() : present.options();
  }

  boolean drawsFigures() {
    return figures != null;
  }

  boolean isQuick(String analysis, Network network) {
    return analyses.stream()
        .filter(each -> each.id().equals(analysis))
        .anyMatch(each -> each.suitability(network).seconds() <= QUICK_SECONDS);
  }

  SweepExecutor executor(String id) {
    List<SweepExecutor> present = executors;
    return present.stream()
        .filter(executor -> executor.id().equals(id))
        .findFirst()
        .orElseThrow(
            () -> unknown("executor", id, present.stream().map(SweepExecutor::id).toList()));
  }

  /** Refuses an id that no contribution of a kind has, before any point waits in a queue for it. */
  void requireInstalled(String kind, String id) {
    Plugins host = plugins;
    if (host != null && !id.equals(RunOptions.AUTO)) {
      List<String> ids =
          host.contributions().stream()
              .filter(extension -> extension.point().equals(kind))
              .map(Extension::id)
              .toList();
      if (!ids.contains(id)) {
        throw unknown(kind, id, ids);
      }
    }
  }

  private InputException unknown(String kind, String id, List<String> ids) {
    Plugins host = plugins;
    List<String> absent = host == null ? List.of() : host.absentProviders(kind, Map.of("id", id));
    return new InputException(
        absent.isEmpty()
            ? "There is no --"
                + kind
                + " '"
                + id
                + "'. Choose from: "
                + String.join(", ", new TreeSet<>(ids))
                + "."
            : "--"
                + kind
                + " "
                + id
                + " needs the bundle "
                + absent.get(0)
                + ", which is not running. Start Venation with the feature that has it.");
  }

  List<String> launchCommand() {
    Plugins host = plugins;
    if (host == null) {
      throw new InputException(
          "Other processes can't be started without the bundle plugins. Use --executor local.");
    }
    return host.launchCommand();
  }
}
