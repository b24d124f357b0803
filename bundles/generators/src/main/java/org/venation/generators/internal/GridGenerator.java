package org.venation.generators.internal;

import org.osgi.service.component.annotations.Component;
import org.venation.api.Settings;
import org.venation.api.io.Generator;
import org.venation.model.Network;

/** A square lattice. When the size is no square, its last column is short. */
@Component
public final class GridGenerator implements Generator {
  @Override
  public String id() {
    return "grid";
  }

  @Override
  public String description() {
    return "A square lattice of unit edges; one corner feeds all other nodes.";
  }

  @Override
  public Network generate(int size, long seed, Settings options) {
    Plane points = Plane.ofSize(id(), size, 2);
    int rows = (int) Math.ceil(Math.sqrt(size));
    EdgeList edges = new EdgeList();
    for (int node = 0; node < size; node++) {
      int column = node / rows;
      points.x()[node] = column;
      points.y()[node] = node % rows;
      if (node % rows < rows - 1 && node + 1 < size) {
        edges.add(node, node + 1);
      }
      if (node + rows < size) {
        edges.add(node, node + rows);
      }
    }
    return points.fedByFirstNode(id(), edges.graph(size));
  }
}
