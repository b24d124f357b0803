package org.venation.generators.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.venation.model.Geometry;
import org.venation.model.InputException;

/** Brings points into a plane in which their triangulation makes sense. */
final class Flattening {
  private Flattening() {}

  static Plane of(Geometry points) {
    int size = points.nodeCount();
    Plane plane =
        new Plane(
            IntStream.range(0, size).mapToDouble(points::x).toArray(),
            IntStream.range(0, size).mapToDouble(points::y).toArray());
    if (points.isGeographic()) {
      return stereographic(plane);
    }
    double height = Plane.extent(IntStream.range(0, size).mapToDouble(points::z).toArray());
    if (height > Math.max(Plane.extent(plane.x()), Plane.extent(plane.y())) / 2) {
      throw new InputException(
          "The points spread in three dimensions, and --connect delaunay joins them as seen from"
              + " above, which suits only a terrain. Use --connect complete, or leave out z.");
    }
    return plane;
  }

  /**
   * Projects longitudes and latitudes about their centre. The projection keeps circles, so the
   * plane's triangulation is the sphere's, also across the date line and at the poles.
   */
  private static Plane stereographic(Plane degrees) {
    double[] longitudes = Arrays.stream(degrees.x()).map(Math::toRadians).toArray();
    double[] latitudes = Arrays.stream(degrees.y()).map(Math::toRadians).toArray();
    double[] sum = new double[3];
    for (int node = 0; node < longitudes.length; node++) {
      sum[0] += StrictMath.cos(latitudes[node]) * StrictMath.cos(longitudes[node]);
      sum[1] += StrictMath.cos(latitudes[node]) * StrictMath.sin(longitudes[node]);
      sum[2] += StrictMath.sin(latitudes[node]);
    }
    double meridian = StrictMath.atan2(sum[1], sum[0]);
    double parallel = StrictMath.atan2(sum[2], StrictMath.hypot(sum[0], sum[1]));
    double sine = StrictMath.sin(parallel);
    double cosine = StrictMath.cos(parallel);
    Plane plane = new Plane(new double[degrees.size()], new double[degrees.size()]);
    for (int node = 0; node < longitudes.length; node++) {
      double ring = StrictMath.cos(latitudes[node]);
      double up = StrictMath.sin(latitudes[node]);
      double ahead = ring * StrictMath.cos(longitudes[node] - meridian);
      double depth = 1 + sine * up + cosine * ahead;
      if (depth < 1e-9) {
        throw new InputException(
            "The points go all round the globe, so they have no triangulation in a plane. Use"
                + " --connect complete.");
      }
      plane.x()[node] = ring * StrictMath.sin(longitudes[node] - meridian) / depth;
      plane.y()[node] = (cosine * up - sine * ahead) / depth;
    }
    return plane;
  }
}
