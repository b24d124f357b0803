package org.venation.generators.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.shape.fractal.HilbertCode;
import org.locationtech.jts.triangulate.IncrementalDelaunayTriangulator;
import org.locationtech.jts.triangulate.quadedge.LocateFailureException;
import org.locationtech.jts.triangulate.quadedge.QuadEdge;
import org.locationtech.jts.triangulate.quadedge.QuadEdgeSubdivision;
import org.locationtech.jts.triangulate.quadedge.Vertex;
import org.venation.model.Components;
import org.venation.model.Graph;
import org.venation.model.InputException;
import org.venation.model.Place;

/**
 * The edges of a Delaunay triangulation, by JTS.
 *
 * <p>The points go in by rounds of growing random samples, each along a Hilbert curve. A point is
 * then found in a few steps and causes few flips, so the time is close to linear.
 *
 * <p>Points on one line give a path. A point at the place of another is joined to that one alone.
 */
final class Triangulation {
  /** Points closer than this share of the whole extent count as one. */
  private static final double RESOLUTION = 1e-11;

  /** Points that stray from a line by less than this share of its length lie on it. */
  private static final double STRAIGHT = 1e-9;

  private static final int CURVE_LEVEL = 15;

  /** A vertex that knows its node. */
  private static final class Site extends Vertex {
    final int node;

    Site(Plane points, int node) {
      super(points.x()[node], points.y()[node]);
      this.node = node;
    }
  }

  private Triangulation() {}

  static Graph of(Plane given) {
    Plane points = inUnitSquare(given);
    EdgeList edges = new EdgeList();
    Optional<int[]> line = alongOneLine(points);
    if (line.isPresent()) {
      for (int place = 1; place < points.size(); place++) {
        edges.add(line.get()[place - 1], line.get()[place]);
      }
      return edges.graph(points.size());
    }
    try {
      triangulate(points, edges);
    } catch (LocateFailureException e) {
      throw tooFlat(e);
    }
    Graph graph = edges.graph(points.size());
    if (Components.of(graph).count() > 1) {
      throw tooFlat(null);
    }
    return graph;
  }

  private static InputException tooFlat(@Nullable Throwable cause) {
    return new InputException(
        Place.NOWHERE,
        "The points lie too nearly on one line, or too close together, to be triangulated. Use"
            + " --connect complete, or give the edges.",
        cause);
  }

  private static void triangulate(Plane points, EdgeList edges) {
    QuadEdgeSubdivision mesh = new QuadEdgeSubdivision(new Envelope(0, 1, 0, 1), RESOLUTION);
    IncrementalDelaunayTriangulator triangulator = new IncrementalDelaunayTriangulator(mesh);
    Map<Coordinate, Integer> taken = new HashMap<>();
    for (int node : insertionOrder(points)) {
      Site site = new Site(points, node);
      Integer twin = taken.putIfAbsent(site.getCoordinate(), node);
      if (twin == null) {
        triangulator.insertSite(site);
      } else {
        edges.add(twin, node);
      }
    }
    BitSet joined = new BitSet();
    for (Object entry : mesh.getEdges()) {
      QuadEdge edge = (QuadEdge) entry;
      if (edge.orig() instanceof Site first && edge.dest() instanceof Site second) {
        edges.add(first.node, second.node);
        joined.set(first.node);
        joined.set(second.node);
      }
    }
    for (int node : taken.values()) {
      if (!joined.get(node)) {
        joinToNearerEnd(mesh.locate(new Site(points, node)), new Site(points, node), edges);
      }
    }
  }

  /** Joins a point that the mesh took for one that it already had. */
  private static void joinToNearerEnd(QuadEdge edge, Site site, EdgeList edges) {
    Stream.of(edge.orig(), edge.dest(), edge.oNext().dest())
        .filter(vertex -> vertex instanceof Site other && other.node != site.node)
        .min(Comparator.comparingDouble(end -> end.getCoordinate().distance(site.getCoordinate())))
        .ifPresent(nearest -> edges.add(((Site) nearest).node, site.node));
  }

  private static int[] insertionOrder(Plane points) {
    SplittableRandom random = new SplittableRandom(0);
    int side = HilbertCode.maxOrdinate(CURVE_LEVEL);
    long[] keys = new long[points.size()];
    for (int node = 0; node < keys.length; node++) {
      long round = 7L - Math.min(7, Long.numberOfTrailingZeros(random.nextLong()) / 3);
      long along =
          HilbertCode.encode(
              CURVE_LEVEL, (int) (side * points.x()[node]), (int) (side * points.y()[node]));
      keys[node] = round << 60 | along << 30 | node;
    }
    Arrays.sort(keys);
    return Arrays.stream(keys).mapToInt(key -> (int) (key & ((1 << 30) - 1))).toArray();
  }

  /** Moves and scales the points, by a power of two so that a lattice stays exact. */
  private static Plane inUnitSquare(Plane points) {
    double extent = Math.max(Plane.extent(points.x()), Plane.extent(points.y()));
    int exponent = extent > 0 ? -Math.getExponent(extent) - 1 : 0;
    return new Plane(fromZero(points.x(), exponent), fromZero(points.y(), exponent));
  }

  private static double[] fromZero(double[] values, int exponent) {
    double least = Arrays.stream(values).min().orElse(0);
    return Arrays.stream(values).map(value -> Math.scalb(value - least, exponent)).toArray();
  }

  /** The order of the points along their line, if they lie on one. */
  private static Optional<int[]> alongOneLine(Plane points) {
    boolean wide = Plane.extent(points.x()) >= Plane.extent(points.y());
    double[] along = wide ? points.x() : points.y();
    double[] across = wide ? points.y() : points.x();
    int first = 0;
    int last = 0;
    for (int node = 0; node < along.length; node++) {
      first = along[node] < along[first] ? node : first;
      last = along[node] > along[last] ? node : last;
    }
    double slope = first == last ? 0 : (across[last] - across[first]) / along[last];
    for (int node = 0; node < along.length; node++) {
      if (Math.abs(across[node] - across[first] - slope * along[node]) > STRAIGHT) {
        return Optional.empty();
      }
    }
    return Optional.of(Plane.orderBy(along));
  }
}
