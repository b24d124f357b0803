package org.venation.api.run;

import org.osgi.annotation.versioning.ProviderType;
import org.venation.api.Monitor;
import org.venation.api.PluginException;
import org.venation.api.Settings;
import org.venation.api.solve.Parameters;
import org.venation.model.InputException;
import org.venation.model.Network;

/**
 * Runs problems. It picks the services, enforces the limits, and evaluates and certifies what an
 * optimizer returns. Calls block, may run side by side, and read the {@link RunOptions} in their
 * settings, ignoring other keys.
 *
 * <p>Every method throws an {@link InputException} for a bad request and a {@link PluginException}
 * when a contribution breaks its contract.
 */
@ProviderType
public interface Engine {
  /** Finds the optimal conductivities. A cancelled run returns its best design as stopped. */
  Result solve(Network network, Origin origin, Settings settings, Monitor monitor);

  /** Solves, and shares the search for the network's critical μ with other processes. */
  Result solve(
      Network network, Origin origin, Settings settings, Monitor monitor, CriticalStore store);

  /** Reports on the network's own conductivities, with the quick analyses unless some are named. */
  Result evaluate(Network network, Origin origin, Settings settings, Monitor monitor);

  /** Finds the critical μ. It is found once for a network, however many runs ask for it. */
  Critical critical(Network network, Origin origin, Settings settings, Monitor monitor);

  /** The parameters that the settings state, with a percentage of the critical μ made absolute. */
  Parameters parameters(Network network, Settings settings, Monitor monitor);

  /** Adds to a result the analyses that the settings name and that it lacks. */
  Result analyse(Result result, Settings settings, Monitor monitor);

  /** Recomputes a result and its certificate without an optimizer. */
  Verification verify(Result result);

  /**
   * Makes a backend the active one, for later runs and for those under way, from their next
   * eigenvalue call on. {@code auto} gives the choice back to the engine.
   */
  void useEigenBackend(String id);

  /** The id of the active backend, or {@code auto}. */
  String activeEigenBackend();
}
