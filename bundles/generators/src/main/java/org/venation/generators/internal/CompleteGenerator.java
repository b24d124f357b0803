package org.venation.generators.internal;

import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Settings;
import org.venation.api.io.Generator;
import org.venation.model.Graph;
import org.venation.model.Network;

/** Random points in the unit disc, every pair joined. */
@Component
public final class CompleteGenerator implements Generator {
  @Override
  public String id() {
    return "complete";
  }

  @Override
  public String description() {
    return "Random points in a disc with every pair joined; the leftmost feeds all others.";
  }

  @Override
  public Network generate(int size, long seed, Settings options) {
    Plane points = Plane.ofSize(id(), size, 2);
    Graph graph = EdgeList.complete(size);
    SplittableRandom random = new SplittableRandom(seed);
    for (int node = 0; node < size; node++) {
      double radius = Math.sqrt(random.nextDouble());
      double angle = random.nextDouble(2 * Math.PI);
      points.x()[node] = radius * StrictMath.cos(angle);
      points.y()[node] = radius * StrictMath.sin(angle);
    }
    return points.select(points.orderByX()).fedByFirstNode(id(), graph);
  }
}
