package org.venation.format.figure.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.venation.model.Geometry;
import org.venation.model.Graph;
import org.venation.model.Network;

/** Gives every node a place in the plane, from whatever coordinates the network has. */
final class Positions {
  private static final double EARTH_RADIUS = 6_371_008.8;
  private static final int RELAXATIONS = 60;

  /** Takes a point to the plane. */
  private interface Projection {
    double[] of(double x, double y, double z);
  }

  private final Network network;
  private final Graph graph;
  private final double[] x;
  private final double[] y;

  private Positions(Network network) {
    this.network = network;
    graph = network.graph();
    x = new double[graph.nodeCount()];
    y = new double[graph.nodeCount()];
    Arrays.fill(x, Double.NaN);
    Arrays.fill(y, Double.NaN);
  }

  static Geometry of(Network network) {
    Positions positions = new Positions(network);
    Optional<Geometry> given = usable(network);
    if (given.isEmpty()) {
      Layout.place(network, positions.x, positions.y);
      return Geometry.plane(positions.x, positions.y);
    }
    Map<Integer, double[]> bends = positions.project(given.get());
    if (placed(given.get()).count() < network.nodeCount()) {
      positions.placeTheRest();
    }
    return new Geometry(positions.x, positions.y, null, false, bends);
  }

  /** The coordinates, unless they place under a quarter of the nodes, or all on one spot. */
  static Optional<Geometry> usable(Network network) {
    return network
        .geometry()
        .filter(given -> 4 * placed(given).count() >= given.nodeCount())
        .filter(given -> given.nodeCount() == 1 || breadth(given) + extent(given, given::z) > 0);
  }

  static IntStream placed(Geometry given) {
    return IntStream.range(0, given.nodeCount()).filter(given::isPlaced);
  }

  private static double breadth(Geometry given) {
    return Math.max(extent(given, given::x), extent(given, given::y));
  }

  private static double extent(Geometry given, IntToDoubleFunction coordinate) {
    var values = placed(given).mapToDouble(coordinate).filter(Double::isFinite).summaryStatistics();
    return values.getCount() == 0 ? 0 : values.getMax() - values.getMin();
  }

  private Map<Integer, double[]> project(Geometry given) {
    boolean spatial = !given.isGeographic() && extent(given, given::z) > breadth(given) / 2;
    Projection projection =
        given.isGeographic()
            ? aboutCentre(given)
            : spatial ? Positions::fromACorner : (east, north, up) -> new double[] {east, north};
    placed(given)
        .forEach(
            node -> {
              double[] point = projection.of(given.x(node), given.y(node), given.z(node));
              x[node] = point[0];
              y[node] = point[1];
            });
    Map<Integer, double[]> bends = new HashMap<>();
    for (int edge = 0; edge < graph.edgeCount() && !spatial; edge++) {
      double[] points = given.bends(edge);
      for (int at = 0; at < points.length; at += 2) {
        System.arraycopy(projection.of(points[at], points[at + 1], 0), 0, points, at, 2);
      }
      if (points.length > 0) {
        bends.put(edge, points);
      }
    }
    return bends;
  }

  /** A view from the side and above, at angles at which the points of a lattice stay apart. */
  private static double[] fromACorner(double x, double y, double z) {
    return new double[] {0.92 * x + 0.39 * y, 0.94 * z - 0.133 * x + 0.313 * y};
  }

  /** The azimuthal equidistant projection about the points' centre, in metres, north up. */
  private static Projection aboutCentre(Geometry given) {
    double[] sum = new double[3];
    placed(given)
        .forEach(
            node -> {
              double ring = cos(given.y(node));
              sum[0] += ring * cos(given.x(node));
              sum[1] += ring * sin(given.x(node));
              sum[2] += sin(given.y(node));
            });
    double meridian = Math.toDegrees(StrictMath.atan2(sum[1], sum[0]));
    double parallel = Math.toDegrees(StrictMath.atan2(sum[2], StrictMath.hypot(sum[0], sum[1])));
    double sine = sin(parallel);
    double cosine = cos(parallel);
    return (longitude, latitude, height) -> {
      double ahead = cos(latitude) * cos(longitude - meridian);
      double east = cos(latitude) * sin(longitude - meridian);
      double north = cosine * sin(latitude) - sine * ahead;
      double aside = Math.sqrt(east * east + north * north);
      double metres = EARTH_RADIUS * StrictMath.atan2(aside, sine * sin(latitude) + cosine * ahead);
      return aside == 0
          ? new double[] {metres, 0}
          : new double[] {metres * east / aside, metres * north / aside};
    };
  }

  private static double sin(double degrees) {
    return StrictMath.sin(Math.toRadians(degrees));
  }

  private static double cos(double degrees) {
    return StrictMath.cos(Math.toRadians(degrees));
  }

  /** Puts nodes without coordinates among their neighbours, and whole components to the side. */
  private void placeTheRest() {
    Bounds known = Bounds.of(x, y);
    double step = known.breadth() / Math.sqrt(x.length) / 2;
    int[] added = growFromPlaced(step);
    for (int pass = 0; pass < RELAXATIONS; pass++) {
      for (int node : added) {
        relax(node, step);
      }
    }
    int[] apart = IntStream.range(0, x.length).filter(node -> Double.isNaN(x[node])).toArray();
    if (apart.length > 0) {
      Bounds filled = Bounds.of(x, y);
      Layout.place(network, x, y);
      for (int node : apart) {
        x[node] = filled.right() + step * (2 + x[node]);
        y[node] = filled.bottom() + step * y[node];
      }
    }
  }

  private int[] growFromPlaced(double step) {
    SplittableRandom random = new SplittableRandom(1);
    int[] start = IntStream.range(0, x.length).filter(node -> !Double.isNaN(x[node])).toArray();
    int[] queue = Arrays.copyOf(start, x.length);
    int size = start.length;
    for (int head = 0; head < size; head++) {
      int node = queue[head];
      for (int index = 0; index < graph.degree(node); index++) {
        int next = graph.opposite(graph.edgeAt(node, index), node);
        if (Double.isNaN(x[next])) {
          x[next] = x[node] + step * random.nextDouble(-1, 1);
          y[next] = y[node] + step * random.nextDouble(-1, 1);
          queue[size++] = next;
        }
      }
    }
    return Arrays.copyOfRange(queue, start.length, size);
  }

  /** Moves a node to the mean of the places that are one step from each neighbour. */
  private void relax(int node, double step) {
    double sumX = 0;
    double sumY = 0;
    for (int index = 0; index < graph.degree(node); index++) {
      int next = graph.opposite(graph.edgeAt(node, index), node);
      double across = x[node] - x[next];
      double up = y[node] - y[next];
      double distance = Math.sqrt(across * across + up * up);
      double share = distance > 0 ? step / distance : 0;
      sumX += x[next] + share * across;
      sumY += y[next] + share * up;
    }
    x[node] = sumX / graph.degree(node);
    y[node] = sumY / graph.degree(node);
  }
}
