package org.venation.model;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Where the nodes are and how the edges bend. It serves figures; lengths are kept apart. */
public final class Geometry {
  private static final double[] STRAIGHT = {};

  private final double[] x;
  private final double[] y;
  private final double @Nullable [] z;
  private final boolean geographic;
  private final Map<Integer, double[]> bends = new HashMap<>();

  /**
   * Copies its arguments.
   *
   * @param x the first coordinate or the longitude of each node; NaN where a node has no position
   * @param y the second coordinate, growing upward, or the latitude
   * @param z the third coordinate, if any
   * @param geographic whether x and y are degrees of longitude and latitude
   * @param bends for each bent edge its inner points x, y, x, y, … from source to target
   */
  public Geometry(
      double[] x,
      double[] y,
      double @Nullable [] z,
      boolean geographic,
      Map<Integer, double[]> bends) {
    if (x.length != y.length || (z != null && z.length != x.length)) {
      throw new IllegalArgumentException("the coordinates differ in length");
    }
    this.x = x.clone();
    this.y = y.clone();
    this.z = z == null ? null : z.clone();
    this.geographic = geographic;
    bends.forEach((edge, points) -> this.bends.put(edge, points.clone()));
  }

  /** Points in the plane, joined by straight edges. */
  public static Geometry plane(double[] x, double[] y) {
    return new Geometry(x, y, null, false, Map.of());
  }

  /**
   * The distance as the input rules measure it: straight, or for degrees in great-circle metres.
   */
  public static double distance(boolean geographic, double x1, double y1, double x2, double y2) {
    return Positions.distance(geographic, x1, y1, x2, y2);
  }

  /** The number of nodes. */
  public int nodeCount() {
    return x.length;
  }

  /** Whether a node has a position. */
  public boolean isPlaced(int node) {
    return !Double.isNaN(x[node]) && !Double.isNaN(y[node]);
  }

  /** The first coordinate, or the longitude. */
  public double x(int node) {
    return x[node];
  }

  /** The second coordinate, or the latitude. */
  public double y(int node) {
    return y[node];
  }

  /** The third coordinate; 0 in the plane. */
  public double z(int node) {
    return z == null ? 0 : z[node];
  }

  /** Whether there is a third coordinate. */
  public boolean hasZ() {
    return z != null;
  }

  /** Whether x and y are degrees of longitude and latitude. */
  public boolean isGeographic() {
    return geographic;
  }

  /** The inner points of an edge as x, y, x, y, …; empty for a straight one. */
  public double[] bends(int edge) {
    double[] points = bends.get(edge);
    return points == null ? STRAIGHT : points.clone();
  }
}
