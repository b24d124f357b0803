package org.venation.generators.internal;

import org.osgi.service.component.annotations.Component;
import org.venation.api.io.Connector;
import org.venation.model.Geometry;
import org.venation.model.Graph;

/** Joins every pair of points. */
@Component
public final class CompleteConnector implements Connector {
  @Override
  public String id() {
    return "complete";
  }

  @Override
  public String description() {
    return "Joins every pair of points, for up to 4,472 points.";
  }

  @Override
  public Graph connect(Geometry points) {
    return EdgeList.complete(points.nodeCount());
  }
}
