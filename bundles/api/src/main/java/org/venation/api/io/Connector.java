package org.venation.api.io;

import org.osgi.annotation.versioning.ConsumerType;
import org.venation.api.Contribution;
import org.venation.model.Geometry;
import org.venation.model.Graph;
import org.venation.model.InputException;

/** Extension point: makes candidate edges from points, for {@code --connect}. */
@ConsumerType
public interface Connector extends Contribution {
  /**
   * Joins points, all of which are placed, into a connected graph.
   *
   * @throws InputException if there would be more edges than the limit
   */
  Graph connect(Geometry points);
}
