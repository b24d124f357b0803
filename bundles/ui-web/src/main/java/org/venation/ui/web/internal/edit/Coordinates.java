package org.venation.ui.web.internal.edit;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.venation.model.Geometry;
import org.venation.model.InputException;

/**
 * Leads from the plane of a drawing back to a network's own coordinates. Plane ones are the same in
 * both. For geographic and spatial ones the way back is the affine map that fits the nodes best.
 */
final class Coordinates {
  /**
   * How strongly the fit leans to a plain scaling, which decides it when the nodes are in a line.
   */
  private static final double RIDGE = 1e-9;

  private final boolean geographic;
  private final boolean spatial;

  /** For x, y and z: the constant and the factors of the drawing's two coordinates. */
  private final double[][] map = {{0, 1, 0}, {0, 0, 1}, {0, 0, 0}};

  Coordinates(Geometry own, Geometry drawn) {
    geographic = own.isGeographic();
    spatial = own.hasZ();
    if (geographic || spatial) {
      int[] placed = IntStream.range(0, own.nodeCount()).filter(own::isPlaced).toArray();
      fit(
          new double[][] {values(placed, own::x), values(placed, own::y), values(placed, own::z)},
          values(placed, drawn::x),
          values(placed, drawn::y));
    }
  }

  private static double[] values(int[] nodes, IntToDoubleFunction coordinate) {
    return Arrays.stream(nodes).mapToDouble(coordinate).toArray();
  }

  private void fit(double[][] own, double[] across, double[] up) {
    double spread = covariance(across, across) + covariance(up, up);
    double ridge = spread > 0 ? RIDGE * spread : 1;
    double ownSpread = covariance(own[0], own[0]) + covariance(own[1], own[1]);
    double scale = spread > 0 ? Math.sqrt(ownSpread / spread) : 1;
    double first = covariance(across, across) + ridge;
    double second = covariance(up, up) + ridge;
    double mixed = covariance(across, up);
    double determinant = first * second - mixed * mixed;
    for (int axis = 0; axis < own.length; axis++) {
      double[] row = map[axis];
      double withAcross = covariance(own[axis], across) + ridge * scale * row[1];
      double withUp = covariance(own[axis], up) + ridge * scale * row[2];
      row[1] = (second * withAcross - mixed * withUp) / determinant;
      row[2] = (first * withUp - mixed * withAcross) / determinant;
      row[0] = mean(own[axis]) - row[1] * mean(across) - row[2] * mean(up);
    }
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(0);
  }

  private static double covariance(double[] first, double[] second) {
    double firstMean = mean(first);
    double secondMean = mean(second);
    return IntStream.range(0, first.length)
        .mapToDouble(index -> (first[index] - firstMean) * (second[index] - secondMean))
        .sum();
  }

  boolean isGeographic() {
    return geographic;
  }

  boolean isSpatial() {
    return spatial;
  }

  /** The x, y and z of a point of the drawing. */
  double[] at(double across, double up) {
    return shifted(new double[] {map[0][0], map[1][0], map[2][0]}, across, up);
  }

  /** A position after a move in the drawing. */
  double[] shifted(double[] position, double across, double up) {
    double[] moved = position.clone();
    for (int axis = 0; axis < moved.length; axis++) {
      moved[axis] += map[axis][1] * across + map[axis][2] * up;
    }
    if (!Arrays.stream(moved).allMatch(Double::isFinite)
        || (geographic && Math.abs(moved[1]) > 90)) {
      throw new InputException("That point lies off the map. Choose one nearer to the network.");
    }
    return moved;
  }

  /** The distance as the input rules measure it. */
  double distance(double[] from, double[] to) {
    double level = Geometry.distance(geographic, from[0], from[1], to[0], to[1]);
    return geographic ? level : StrictMath.hypot(level, to[2] - from[2]);
  }
}
