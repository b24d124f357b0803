package org.venation.numerics;

import org.osgi.annotation.versioning.ConsumerType;
import org.venation.api.eigen.DenseKernels;
import org.venation.api.eigen.EigenRequest;
import org.venation.api.eigen.Eigenpairs;
import org.venation.model.Components;
import org.venation.numerics.internal.DenseInverse;

/**
 * What every eigen-backend on the inverse Laplacian has in common. Components are found by
 * traversal and give exact zeros; a backend's own method then sees only the positive eigenvalues.
 *
 * <p>The smallest positive eigenvalue is accurate however small it is. The others are accurate up
 * to about 1e22 times it; beyond that, the rounding of the lower eigenvectors shows in them.
 */
public final class LowSpectrum {
  private LowSpectrum() {}

  /** Finds the smallest positive eigenvalues of a factored Laplacian. */
  @ConsumerType
  @FunctionalInterface
  public interface Method {
    /** So many eigenpairs, in any order, with vectors that have mean 0 in each component. */
    Eigenpairs positive(LaplacianFactor factor, int count);
  }

  /** Answers a request by dense eigen-decompositions, in O(n³) time and O(n²) memory. */
  public static Eigenpairs dense(EigenRequest request, DenseKernels kernels) {
    return smallest(request, new DenseInverse(request.graph().nodeCount(), kernels));
  }

  /** Answers a request with a method for the positive eigenvalues. */
  public static Eigenpairs smallest(EigenRequest request, Method method) {
    int nodes = request.graph().nodeCount();
    int count = request.count();
    if (count < 1 || count >= nodes) {
      throw new IllegalArgumentException(count + " eigenvalues asked of " + nodes + " nodes");
    }
    double unit = middle(request.weights());
    double[] scaled = new double[request.weights().length];
    for (int edge = 0; edge < scaled.length; edge++) {
      scaled[edge] = request.weights()[edge] / unit;
    }
    LaplacianFactor factor = LaplacianFactor.of(request.graph(), scaled);
    Eigenpairs all = new Eigenpairs(new double[count], new double[count][]);
    int zeros = Math.min(count, factor.components().count() - 1);
    for (int index = 0; index < zeros; index++) {
      all.vectors()[index] = contrast(factor.components(), nodes, index + 1);
    }
    if (zeros < count) {
      Eigenpairs found = method.positive(factor, count - zeros);
      for (int index = 0; index < count - zeros; index++) {
        insert(all, zeros + index, unit * found.values()[index], found.vectors()[index]);
      }
    }
    return all;
  }

  /**
   * A power of two midway between the weights, so that neither they nor their inverses overflow.
   */
  private static double middle(double[] weights) {
    double least = Double.MAX_VALUE;
    double most = 0;
    for (double weight : weights) {
      least = weight > 0 && weight < least ? weight : least;
      most = weight > most ? weight : most;
    }
    return Math.scalb(1.0, (Math.getExponent(least) + Math.getExponent(most)) / 2);
  }

  /** The unit vector that sets one component against all those before it. */
  private static double[] contrast(Components components, int nodes, int component) {
    double before = 0;
    for (int earlier = 0; earlier < component; earlier++) {
      before += components.size(earlier);
    }
    double own = components.size(component);
    double positive = Math.sqrt(own / (before * (before + own)));
    double[] vector = new double[nodes];
    for (int node = 0; node < nodes; node++) {
      int label = components.label(node);
      vector[node] =
          label < component ? positive : label == component ? -positive * before / own : 0;
    }
    return vector;
  }

  private static void insert(Eigenpairs sorted, int size, double value, double[] vector) {
    int place = size;
    for (; place > 0 && sorted.values()[place - 1] > value; place--) {
      sorted.values()[place] = sorted.values()[place - 1];
      sorted.vectors()[place] = sorted.vectors()[place - 1];
    }
    sorted.values()[place] = value;
    sorted.vectors()[place] = vector;
  }
}
