package org.venation.engine.internal;

import org.venation.api.Numbers;
import org.venation.api.run.Origin;
import org.venation.model.Components;
import org.venation.model.InputException;
import org.venation.model.LoadCase;
import org.venation.model.Network;
import org.venation.model.Place;

/** What a network must be like before it is solved, however it reached the engine. */
final class Requirements {
  private Requirements() {}

  static void checkConnected(Network network, Origin origin) {
    Place place = Place.in(origin.name());
    if (network.edgeCount() == 0) {
      throw new InputException(
          place,
          "The network has no edges to design. Add some, or make them with --connect delaunay.");
    }
    int components = Components.of(network.graph()).count();
    if (components > 1) {
      throw new InputException(
          place,
          "The network falls into "
              + components
              + " components. Join them, or keep the largest with --largest-component.");
    }
  }

  static void checkSolvable(Network network, Origin origin, double floor) {
    checkConnected(network, origin);
    Place place = Place.in(origin.name());
    boolean supplied = false;
    for (LoadCase load : network.loads()) {
      double sum = 0;
      double size = 0;
      for (int entry = 0; entry < load.size(); entry++) {
        sum += load.amount(entry);
        size += Math.abs(load.amount(entry));
      }
      if (Math.abs(sum) > 1e-10 * size) {
        throw new InputException(
            place,
            "The supplies"
                + (load.name().isEmpty() ? "" : " of load '" + load.name() + "'")
                + " add up to "
                + Numbers.rounded(sum, 6)
                + ", not 0. Correct them, or rescale the sinks with --balance.");
      }
      supplied |= size > 0;
    }
    if (!supplied && floor == 0) {
      throw new InputException(
          place,
          "No node has a supply, so there is nothing to carry. Give supplies, name a feeding node"
              + " with --source NODE, or set --min-fiedler.");
    }
  }
}
