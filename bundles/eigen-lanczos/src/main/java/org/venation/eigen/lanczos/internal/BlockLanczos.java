package org.venation.eigen.lanczos.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import org.venation.api.eigen.EigenRequest;
import org.venation.api.eigen.Eigenpairs;
import org.venation.numerics.LaplacianFactor;
import org.venation.numerics.LowSpectrum;

/**
 * The largest eigenvalues θ = 1/λ of the pseudo-inverse, by block Lanczos with thick restarts.
 *
 * <p>The block is as wide as the number of pairs wanted, so repeated eigenvalues are found as often
 * as they can matter. A pair counts as found when its residual is within the tolerance, which
 * bounds its error even in a tight cluster. One run resolves only a range of θ below the largest;
 * those are locked, and the next run works in the space that is left.
 *
 * <p>Designs with many dead ends have hundreds of eigenvalues within a hair of λ₂. A run that is
 * slow therefore goes on with θ = 1/(λ − σ), for a shift σ just under the first that it wants.
 */
final class BlockLanczos implements LowSpectrum.Method {
  private static final double RANGE = 1e-4;

  /** The size of the random part of a start. Without it a start could hide a lower eigenvalue. */
  private static final double NOISE = 1e-2;

  /**
   * A small residual shows that a value is near some eigenvalue, not that it is near the lowest:
   * one just below can hide if the start has little of it, and at optima the eigenvalues come in
   * close pairs. So below this tolerance the start is all random, and the residual is driven
   * further down.
   */
  private static final double EXACTING = 1e-8;

  private static final int MOST_RESTARTS = 300;
  private static final int RESTARTS_PER_SHIFT = 4;

  /** A shift keeps this share of an eigenvalue away from it. */
  private static final double NEAREST = 1e-9;

  /** The residual that still passes when the restarts run out. */
  private static final double LAST_RESIDUAL = 1e-8;

  /** A slow run may widen its basis to this many vectors and numbers. */
  private static final int WIDEST = 240;

  private static final int MOST_NUMBERS = 100_000_000;

  private final int nodes;
  private final double[][] start;
  private final double tolerance;
  private final SplittableRandom random = new SplittableRandom(1);

  BlockLanczos(EigenRequest request) {
    nodes = request.graph().nodeCount();
    boolean exacting = request.tolerance() < EXACTING;
    start = exacting ? new double[0][] : request.start();
    tolerance = Math.max(1e-13, Math.min(1e-4, request.tolerance() / (exacting ? 100 : 1)));
  }

  /** How many vectors the basis holds at first. */
  static int capacity(int count) {
    return 5 * count + 26;
  }

  @Override
  public Eigenpairs positive(LaplacianFactor factor, int count) {
    List<double[]> locked = new ArrayList<>();
    double[] values = new double[count];
    while (locked.size() < count) {
      new Run(factor, locked, count - locked.size()).lock(values);
    }
    return new Eigenpairs(values, locked.toArray(new double[0][]));
  }

  private double[] startVector(int index) {
    double[] vector = Vectors.random(nodes, random);
    if (index < start.length && start[index].length == nodes) {
      double norm = Vectors.norm(start[index]);
      if (norm > 0 && Double.isFinite(norm)) {
        Vectors.add(Vectors.norm(vector) / (NOISE * norm), start[index], vector);
      }
    }
    return vector;
  }

  /** The search for the next pairs after those that are locked. */
  private final class Run {
    private final LaplacianFactor factor;
    private final List<double[]> locked;
    private final int wanted;
    private KrylovBasis basis;
    private double shift;

    Run(LaplacianFactor factor, List<double[]> locked, int wanted) {
      this.factor = factor;
      this.locked = locked;
      this.wanted = wanted;
      basis = new KrylovBasis(factor, factor::solve, nodes, locked, random);
      for (int index = 0; index < wanted; index++) {
        basis.seed(startVector(factor.components().count() - 1 + locked.size() + index));
      }
    }

    /** Locks at least one more pair, and writes its eigenvalue at its place. */
    void lock(double[] values) {
      RitzPairs ritz = converge();
      int found = resolved(ritz, wanted);
      double[][] vectors = basis.finish(ritz, found);
      for (int index = 0; index < found; index++) {
        values[locked.size()] = shift + height(ritz, index);
        locked.add(found < wanted ? basis.purify(vectors[index]) : vectors[index]);
      }
    }

    /** λ − σ. */
    private double height(RitzPairs ritz, int pair) {
      return basis.unit() / Math.abs(ritz.value(pair));
    }

    private RitzPairs converge() {
      int capacity = capacity(wanted);
      int restarts = 0;
      int nextCheck = 2 * wanted + (int) (-0.3 * Math.log(tolerance));
      while (true) {
        basis.extend();
        boolean full = basis.size() >= capacity && !basis.spansAll();
        if (!full && !basis.isExhausted() && (basis.applied() < nextCheck || basis.spansAll())) {
          continue;
        }
        RitzPairs ritz = basis.project();
        double residual = residual(ritz);
        if (basis.isExhausted()
            || residual
                <= (restarts < MOST_RESTARTS ? tolerance : Math.max(tolerance, LAST_RESIDUAL))) {
          return ritz;
        }
        if (full) {
          if (++restarts > MOST_RESTARTS) {
            throw new ArithmeticException("Lanczos stalled at a residual of " + residual);
          }
          if (restarts % RESTARTS_PER_SHIFT != 0 || !moveShift(ritz)) {
            basis.restart(ritz, (basis.applied() + wanted) / 2);
            if (restarts % RESTARTS_PER_SHIFT == 0) {
              capacity =
                  Math.max(
                      capacity, Math.min(2 * capacity, Math.min(WIDEST, MOST_NUMBERS / nodes)));
            }
          }
        }
        nextCheck =
            Math.max(
                2 * wanted,
                basis.applied() + stepsBetweenChecks(basis.applied(), wanted, residual));
      }
    }

    /** The largest residual of the pairs in range, as a share of λ by which it may be off. */
    private double residual(RitzPairs ritz) {
      double largest = 0;
      for (int pair = resolved(ritz, wanted) - 1; pair >= 0; pair--) {
        double share = ritz.residual(pair) / Math.abs(ritz.value(pair));
        largest = Math.max(largest, share / (1 + shift / height(ritz, pair)));
      }
      return largest;
    }

    /** Starts again from the best vectors, if a shift much nearer to the first pair is safe. */
    private boolean moveShift(RitzPairs ritz) {
      double height = height(ritz, 0);
      double estimate = shift + height;
      double margin = Math.max(NEAREST * estimate, (height(ritz, wanted) - height) / 4);
      for (; margin < height / 10; margin *= 5) {
        Optional<UnaryOperator<double[]>> inverse =
            factor.shiftedInverse(estimate - margin, locked.size());
        if (inverse.isPresent()) {
          double[][] best = basis.finish(ritz, wanted);
          basis = new KrylovBasis(factor, inverse.get(), nodes, locked, random);
          Arrays.stream(best).forEach(basis::seed);
          shift = estimate - margin;
          return true;
        }
      }
      return false;
    }
  }

  /** At least a step for each digit that is missing, and about as much work as a check takes. */
  private int stepsBetweenChecks(double applied, int wanted, double residual) {
    double digits = Math.log10(residual / tolerance);
    double affordable = Math.min(applied / 2, applied * applied * applied / (20.0 * nodes));
    return (int) Math.max(1, Math.max(affordable, Math.min(applied, 0.8 * digits * wanted)));
  }

  /** How many of the wanted pairs are near enough to the largest to be accurate. */
  private static int resolved(RitzPairs ritz, int wanted) {
    int count = 1;
    while (count < wanted && ritz.value(count) >= RANGE * ritz.value(0)) {
      count++;
    }
    return count;
  }
}
