package org.venation.generators.internal;

import java.util.SplittableRandom;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Settings;
import org.venation.api.io.Generator;
import org.venation.model.Network;

/** Random points in the unit square with normally distributed supplies, less their mean. */
@Component
public final class ScatterGenerator implements Generator {
  @Override
  public String id() {
    return "scatter";
  }

  @Override
  public String description() {
    return "Triangulated random points in a square, with random supplies of both signs.";
  }

  @Override
  public Network generate(int size, long seed, Settings options) {
    Plane points = Plane.ofSize(id(), size, 2);
    SplittableRandom random = new SplittableRandom(seed);
    double[] supplies = new double[size];
    double total = 0;
    for (int node = 0; node < size; node++) {
      points.x()[node] = random.nextDouble();
      points.y()[node] = random.nextDouble();
      supplies[node] = random.nextGaussian();
      total += supplies[node];
    }
    for (int node = 0; node < size; node++) {
      supplies[node] -= total / size;
    }
    return points.network(id(), Triangulation.of(points)).withSupplies(supplies);
  }
}
