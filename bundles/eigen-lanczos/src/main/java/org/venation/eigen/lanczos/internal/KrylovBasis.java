package org.venation.eigen.lanczos.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.venation.numerics.LaplacianFactor;

/**
 * An orthonormal basis that grows a vector at a time (Ruhe's form of block Lanczos): the inverse is
 * applied to the first vector that has not had it, and what is new in the image is appended. The
 * basis stays orthogonal to the null space and to the locked vectors.
 */
final class KrylovBasis {
  /** A vector that orthogonalisation shrinks to this share of itself is rounding noise. */
  private static final double LOST = 1e-15;

  /** Restarts combine vectors in slices of this many nodes, in place and within the cache. */
  private static final int SLICE = 512;

  private final LaplacianFactor factor;
  private final UnaryOperator<double[]> inverse;
  private final int nodes;
  private final int dimension;
  private final List<double[]> locked;
  private final SplittableRandom random;
  private final List<double[]> vectors = new ArrayList<>();
  private final List<double[]> images = new ArrayList<>();
  private double unit;

  KrylovBasis(
      LaplacianFactor factor,
      UnaryOperator<double[]> inverse,
      int nodes,
      List<double[]> locked,
      SplittableRandom random) {
    this.factor = factor;
    this.inverse = inverse;
    this.nodes = nodes;
    this.locked = locked;
    this.random = random;
    dimension = nodes - factor.components().count() - locked.size();
  }

  int size() {
    return vectors.size();
  }

  /** How many vectors have had the inverse applied. */
  int applied() {
    return images.size();
  }

  boolean spansAll() {
    return size() == dimension;
  }

  /** Whether the projection is the whole operator. */
  boolean isExhausted() {
    return applied() == dimension;
  }

  /** The factor by which the inverse is scaled to keep squares within range. */
  double unit() {
    return unit;
  }

  /** Appends what is new in a vector, or else a random one. */
  void seed(double[] vector) {
    double[] candidate = vector;
    while (orthonormalize(candidate, new double[size()]) == 0) {
      candidate = Vectors.random(nodes, random);
    }
    vectors.add(candidate);
  }

  void extend() {
    double[] image = inverse.apply(vectors.get(applied()));
    if (unit == 0) {
      unit = 1 / Math.max(Vectors.largest(image), Double.MIN_NORMAL);
    }
    Vectors.scale(unit, image);
    double[] coordinates = new double[spansAll() ? size() : size() + 1];
    // In exact arithmetic the image has a part along these vectors only.
    Vectors.removeParts(vectors, Math.max(0, 2 * applied() - size()), image, coordinates);
    if (!spansAll()) {
      coordinates[size()] = orthonormalize(image, coordinates);
      if (coordinates[size()] > 0) {
        vectors.add(image);
      } else {
        seed(Vectors.random(nodes, random));
      }
    }
    images.add(coordinates);
  }

  /** Makes a vector the next of the basis and returns its length; 0 if nothing of it is left. */
  private double orthonormalize(double[] vector, double[] coordinates) {
    double original = Vectors.norm(vector);
    if (!Double.isFinite(original)) {
      throw new ArithmeticException("the inverse of the Laplacian overflows");
    }
    double before = original;
    while (true) {
      factor.center(vector);
      Vectors.removeParts(locked, 0, vector, new double[locked.size()]);
      Vectors.removeParts(vectors, 0, vector, coordinates);
      double after = Vectors.norm(vector);
      if (after <= LOST * original || after < 1e-150) {
        return 0;
      }
      if (after > 0.7 * before) {
        Vectors.scale(1 / after, vector);
        return after;
      }
      before = after;
    }
  }

  RitzPairs project() {
    return new RitzPairs(images);
  }

  /** Keeps the best Ritz vectors and the vectors that have not had the inverse applied. */
  void restart(RitzPairs ritz, int keep) {
    rotate(ritz, keep);
    vectors.subList(keep, applied()).clear();
    images.clear();
    for (int pair = 0; pair < keep; pair++) {
      double[] coordinates = new double[size()];
      coordinates[pair] = ritz.value(pair);
      System.arraycopy(ritz.overflow(pair), 0, coordinates, keep, size() - keep);
      images.add(coordinates);
    }
  }

  /** The best Ritz vectors. The basis is used up. */
  double[][] finish(RitzPairs ritz, int count) {
    rotate(ritz, count);
    double[][] best = vectors.subList(0, count).toArray(new double[0][]);
    vectors.clear();
    return best;
  }

  /**
   * One more step of inverse iteration on a finished vector. It leaves nothing in it of the far
   * smaller θ, whose run would otherwise see this θ through the error.
   */
  double[] purify(double[] vector) {
    double[] image = inverse.apply(vector);
    Vectors.scale(unit, image);
    return orthonormalize(image, new double[0]) > 0 ? image : vector;
  }

  private void rotate(RitzPairs ritz, int count) {
    int slice = Math.min(SLICE, nodes);
    double[][] sums = new double[count][slice];
    double[] part = new double[slice];
    for (int from = 0; from < nodes; from += slice) {
      int length = Math.min(slice, nodes - from);
      for (int along = 0; along < applied(); along++) {
        System.arraycopy(vectors.get(along), from, part, 0, length);
        for (int pair = 0; pair < count; pair++) {
          Vectors.add(ritz.coordinate(pair, along), part, sums[pair]);
        }
      }
      for (int pair = 0; pair < count; pair++) {
        System.arraycopy(sums[pair], 0, vectors.get(pair), from, length);
        Arrays.fill(sums[pair], 0);
      }
    }
  }
}
