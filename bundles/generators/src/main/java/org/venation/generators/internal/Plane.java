package org.venation.generators.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.venation.api.Numbers;
import org.venation.model.Geometry;
import org.venation.model.Graph;
import org.venation.model.InputException;
import org.venation.model.Network;

/** Points in the plane, and the networks that have their distances as lengths. */
record Plane(double[] x, double[] y) {
  static final int MOST_NODES = 2_000_000;
  static final int MOST_EDGES = 10_000_000;

  /** Room for the points of a generator, which needs at least so many. */
  static Plane ofSize(String generator, int size, int least) {
    if (size < least || size > MOST_NODES) {
      throw new InputException(
          generator
              + " makes networks of "
              + least
              + " to "
              + Numbers.count(MOST_NODES, "node")
              + ", not "
              + size
              + ". Give another --size.");
    }
    return new Plane(new double[size], new double[size]);
  }

  int size() {
    return x.length;
  }

  /** The points in an order. */
  Plane select(int[] order) {
    return new Plane(
        Arrays.stream(order).mapToDouble(point -> x[point]).toArray(),
        Arrays.stream(order).mapToDouble(point -> y[point]).toArray());
  }

  /** The points from left to right. */
  int[] orderByX() {
    return orderBy(x);
  }

  /** The indices of values in ascending order; equal ones keep theirs. */
  static int[] orderBy(double[] values) {
    return IntStream.range(0, values.length)
        .boxed()
        .sorted(Comparator.comparingDouble(index -> values[index]))
        .mapToInt(Integer::intValue)
        .toArray();
  }

  /** The greatest value less the least. */
  static double extent(double[] values) {
    return Arrays.stream(values).max().orElse(0) - Arrays.stream(values).min().orElse(0);
  }

  /** The network on these points, named for its generator and its size. */
  Network network(String generator, Graph graph) {
    double[] lengths = new double[graph.edgeCount()];
    for (int edge = 0; edge < lengths.length; edge++) {
      double across = x[graph.source(edge)] - x[graph.target(edge)];
      double up = y[graph.source(edge)] - y[graph.target(edge)];
      lengths[edge] = Math.sqrt(across * across + up * up);
    }
    return Network.of(graph, lengths)
        .withName(generator + "-" + size())
        .withGeometry(Geometry.plane(x, y));
  }

  /** That network, fed by its first node and drained equally by all others. */
  Network fedByFirstNode(String generator, Graph graph) {
    double[] supplies = new double[size()];
    Arrays.fill(supplies, -1.0 / (size() - 1));
    supplies[0] = 1;
    return network(generator, graph).withSupplies(supplies);
  }
}
