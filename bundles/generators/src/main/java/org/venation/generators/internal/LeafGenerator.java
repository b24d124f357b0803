package org.venation.generators.internal;

import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Settings;
import org.venation.api.io.Generator;
import org.venation.model.Network;

/** An even, irregular mesh on a leaf, which its stem feeds. */
@Component
public final class LeafGenerator implements Generator {
  @Override
  public String id() {
    return "leaf";
  }

  @Override
  public String description() {
    return "An even triangle mesh on a leaf; the stem feeds all other nodes.";
  }

  @Override
  public Network generate(int size, long seed, Settings options) {
    Plane points = LeafBlade.fill(Plane.ofSize(id(), size, 4), new SplittableRandom(seed));
    return points.fedByFirstNode(id(), Triangulation.of(points));
  }
}
