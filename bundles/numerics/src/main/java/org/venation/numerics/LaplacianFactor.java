package org.venation.numerics;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.venation.model.Components;
import org.venation.model.Graph;
import org.venation.model.InputException;
import org.venation.numerics.internal.Analysis;
import org.venation.numerics.internal.LaplacianFronts;
import org.venation.numerics.internal.Panels;
import org.venation.numerics.internal.Potentials;
import org.venation.numerics.internal.ShiftedElimination;
import org.venation.numerics.internal.Substitution;
import org.venation.numerics.internal.Supernodes;

/**
 * The sparse Cholesky factor of a weighted Laplacian, connected or not. Every pivot is a sum of
 * positive terms, so the factor is accurate however widely the weights spread. The ordering is kept
 * with the graph. Any thread may use a factor; solves take turns.
 */
public final class LaplacianFactor {
  /** With weights no further apart than this, the plain solve is as good as the careful one. */
  private static final double MILD_SPREAD = 1e3;

  private final Supernodes shape;
  private final double[] weights;
  private final int nodeCount;
  private final Components components;
  private final Panels panels;
  private final boolean mild;
  private final double[] sums;
  private @Nullable Substitution plain;
  private @Nullable Potentials careful;
  private double @Nullable [] remainder;

  private LaplacianFactor(Graph graph, double[] weights, boolean mild) {
    this.mild = mild;
    nodeCount = graph.nodeCount();
    components = Components.of(graph, weights);
    this.weights = weights.clone();
    shape = Analysis.of(graph, weights).shape(graph, 1);
    panels = LaplacianFronts.factor(shape, weights);
    sums = new double[components.count()];
  }

  /**
   * Factors the Laplacian with a finite weight of 0 or more for each edge.
   *
   * @throws InputException if the factor can't fit in memory
   */
  public static LaplacianFactor of(Graph graph, double[] weights) {
    if (weights.length != graph.edgeCount()) {
      throw new IllegalArgumentException(
          weights.length + " weights for " + graph.edgeCount() + " edges");
    }
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (double weight : weights) {
      if (!(weight >= 0 && weight < Double.POSITIVE_INFINITY)) {
        throw new IllegalArgumentException("a weight is " + weight);
      }
      least = weight > 0 && weight < least ? weight : least;
      most = weight > most ? weight : most;
    }
    return new LaplacianFactor(graph, weights, most <= MILD_SPREAD * least);
  }

  /** What the factor would cost. The ordering that this takes is kept for the factor. */
  public static FactorCost estimate(Graph graph, double[] weights) {
    return FactorCost.of(Analysis.of(graph, weights).tree(), 1);
  }

  /** The components that the edges of positive weight make. */
  public Components components() {
    return components;
  }

  /**
   * Applies the pseudo-inverse: the solution has mean 0 in each component, and so has the part of
   * the right-hand side that counts.
   */
  public synchronized double[] solve(double[] rhs) {
    double[] solution = rhs.clone();
    center(solution);
    if (mild) {
      if (plain == null) {
        plain = new Substitution(panels);
      }
      plain.solve(solution, solution);
    } else {
      if (remainder == null) {
        remainder = new double[nodeCount];
      }
      double largest = 0;
      for (double value : rhs) {
        largest = Math.max(largest, Math.abs(value));
      }
      solveCarefully(solution, largest, solution, remainder);
    }
    center(solution);
    return solution;
  }

  /**
   * The inverse of 𝓛 − σ I, for vectors with mean 0 in each component. It spreads the eigenvalues
   * just above σ apart, and takes a factorisation of its own.
   *
   * @param shift σ, above 0
   * @param passed how many positive eigenvalues may lie under it
   * @return empty if more do
   */
  public Optional<UnaryOperator<double[]>> shiftedInverse(double shift, int passed) {
    ShiftedElimination elimination = new ShiftedElimination(shape, weights, shift, true);
    if (elimination.negativePivots() > components.count() + passed) {
      return Optional.empty();
    }
    return Optional.of(
        rhs -> {
          double[] solution = elimination.solve(rhs);
          center(solution);
          return solution;
        });
  }

  /** As {@link Potentials#solve}. */
  synchronized double solveCarefully(
      double[] supplies, double typical, double[] high, double[] low) {
    if (careful == null) {
      careful = new Potentials(panels);
    }
    return careful.solve(supplies, typical, high, low);
  }

  /** Subtracts from a vector its mean in each component. */
  public synchronized void center(double[] vector) {
    if (sums.length == 1) {
      double sum = 0;
      for (double value : vector) {
        sum += value;
      }
      double mean = sum / nodeCount;
      for (int node = 0; node < nodeCount; node++) {
        vector[node] -= mean;
      }
      return;
    }
    Arrays.fill(sums, 0);
    for (int node = 0; node < nodeCount; node++) {
      sums[components.label(node)] += vector[node];
    }
    for (int component = 0; component < sums.length; component++) {
      sums[component] /= components.size(component);
    }
    for (int node = 0; node < nodeCount; node++) {
      vector[node] -= sums[components.label(node)];
    }
  }
}
