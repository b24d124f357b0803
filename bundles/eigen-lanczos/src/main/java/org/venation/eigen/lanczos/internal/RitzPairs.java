package org.venation.eigen.lanczos.internal;

import java.util.List;
import org.venation.numerics.Kernels;

/** The eigenpairs of an operator projected on the first vectors of a basis, largest first. */
final class RitzPairs {
  private final List<double[]> images;
  private final int size;
  private final double[] values;
  private final double[] vectors;

  /**
   * Decomposes the projection.
   *
   * @param images for each of those vectors, the coordinates of its image in the whole basis; those
   *     that are missing at the end are 0
   */
  RitzPairs(List<double[]> images) {
    this.images = List.copyOf(images);
    size = images.size();
    values = new double[size];
    vectors = new double[size * size];
    for (int column = 0; column < size; column++) {
      double[] image = images.get(column);
      System.arraycopy(image, 0, vectors, column * size, Math.min(size, image.length));
    }
    if (!Kernels.plain().eigen(true, size, vectors, 0, size, values)) {
      throw new ArithmeticException("the projected eigenproblem did not converge");
    }
  }

  double value(int pair) {
    return values[size - 1 - pair];
  }

  /** The coordinate of a pair's vector along a vector of the basis. */
  double coordinate(int pair, int along) {
    return vectors[(size - 1 - pair) * size + along];
  }

  /** The coordinates of a pair's residual along the later vectors of the basis. */
  double[] overflow(int pair) {
    double[] overflow = new double[images.get(size - 1).length - size];
    for (int column = 0; column < size; column++) {
      double[] image = images.get(column);
      for (int row = size; row < image.length; row++) {
        overflow[row - size] += image[row] * coordinate(pair, column);
      }
    }
    return overflow;
  }

  double residual(int pair) {
    return Vectors.norm(overflow(pair));
  }
}
