package org.venation.format.figure.internal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.venation.model.Geometry;

/** The rectangle around some points, with y growing upward. */
record Bounds(double left, double right, double bottom, double top) {
  /** The bounds of the points that have a place; the origin if none has. */
  static Bounds of(double[] x, double[] y) {
    var across = Arrays.stream(x).filter(Double::isFinite).summaryStatistics();
    var up = Arrays.stream(y).filter(Double::isFinite).summaryStatistics();
    return across.getCount() == 0
        ? new Bounds(0, 0, 0, 0)
        : new Bounds(across.getMin(), across.getMax(), up.getMin(), up.getMax());
  }

  /** The bounds of the nodes and of the bends of so many edges. */
  static Bounds of(Geometry positions, int edges) {
    Bounds bounds =
        of(
            IntStream.range(0, positions.nodeCount()).mapToDouble(positions::x).toArray(),
            IntStream.range(0, positions.nodeCount()).mapToDouble(positions::y).toArray());
    for (int edge = 0; edge < edges; edge++) {
      double[] bends = positions.bends(edge);
      for (int at = 0; at < bends.length; at += 2) {
        bounds = bounds.with(bends[at], bends[at + 1]);
      }
    }
    return bounds;
  }

  private Bounds with(double x, double y) {
    return new Bounds(Math.min(left, x), Math.max(right, x), Math.min(bottom, y), Math.max(top, y));
  }

  double width() {
    return right - left;
  }

  double height() {
    return top - bottom;
  }

  double breadth() {
    return Math.max(width(), height());
  }
}
