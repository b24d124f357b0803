package org.venation.generators.internal;

import org.osgi.service.component.annotations.Component;
import org.venation.api.io.Connector;
import org.venation.model.Geometry;
import org.venation.model.Graph;

/** Joins each point to its natural neighbours. */
@Component
public final class DelaunayConnector implements Connector {
  @Override
  public String id() {
    return "delaunay";
  }

  @Override
  public String description() {
    return "Joins neighbouring points by their Delaunay triangulation, on the sphere if they are"
        + " geographic and as seen from above if they have heights.";
  }

  @Override
  public Graph connect(Geometry points) {
    return Triangulation.of(Flattening.of(points));
  }
}
