package org.venation.api.study;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.osgi.annotation.versioning.ProviderType;
import org.venation.api.Monitor;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.run.Origin;
import org.venation.model.InputException;
import org.venation.model.Network;

/**
 * Runs sweeps. A sweep lives in a folder: {@code points/*.json}, {@code summary.csv}, {@code
 * report.html} and {@code charts/*.svg}. Every failure that a user can mend is an {@link
 * InputException}.
 */
@ProviderType
public interface Studies {
  /**
   * The options of a sweep: those of a run, of which the problem's and the seed also take lists
   * ({@code 0,0.5,2}) and ranges ({@code 0:1:0.2}); its own; and those of every installed executor.
   */
  List<Option<?>> options();

  /** How many points the settings make. It refuses settings that {@link #run} would refuse. */
  int count(Settings settings);

  /**
   * Solves the points that the folder lacks, then writes the summary and the report. A cancelled
   * sweep returns what it has, and the same call again does the rest.
   *
   * @param settings values for {@link #options} and for the figures; other keys are ignored
   * @param folder new, empty, or that of the same sweep
   * @param monitor gets the number of finished points as the iteration, and their share
   * @param finished gets each finished point once, those of earlier runs first, from any thread
   */
  Study run(
      Network network,
      Origin origin,
      Settings settings,
      Path folder,
      Monitor monitor,
      Consumer<Point> finished);
}
