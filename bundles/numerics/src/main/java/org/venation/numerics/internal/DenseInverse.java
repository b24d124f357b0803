package org.venation.numerics.internal;

import java.util.Arrays;
import org.venation.api.eigen.DenseKernels;
import org.venation.api.eigen.Eigenpairs;
import org.venation.model.Components;
import org.venation.numerics.LaplacianFactor;
import org.venation.numerics.LowSpectrum;

/**
 * The low spectrum from the dense pseudo-inverse. A dense method errs by a rounding of the largest
 * eigenvalue, and the largest of the inverse are the ones wanted. Those too far below them are
 * found again from the inverse restricted to the space that is left.
 */
public final class DenseInverse implements LowSpectrum.Method {
  /** Eigenvalues down to this share of the largest are accurate enough to keep. */
  private static final double RANGE = 1e-4;

  private final int nodes;
  private final DenseKernels kernels;

  /** The method for graphs of a size. */
  public DenseInverse(int nodes, DenseKernels kernels) {
    this.nodes = nodes;
    this.kernels = kernels;
  }

  @Override
  public Eigenpairs positive(LaplacianFactor factor, int count) {
    double[] basis = shiftedInverse(factor);
    double[] inverses = decompose(nodes, basis);
    int first = factor.components().count();
    int end = nodes;
    Eigenpairs pairs = new Eigenpairs(new double[count], new double[count][]);
    for (int found = 0; found < count; found++) {
      if (found > 0 && inverses[end - 1] < RANGE * inverses[inverses.length - 1]) {
        inverses = refine(factor, basis, first, end);
      }
      end--;
      pairs.values()[found] = 1 / Math.abs(inverses[end]);
      pairs.vectors()[found] = Arrays.copyOfRange(basis, end * nodes, (end + 1) * nodes);
    }
    return pairs;
  }

  /** The pseudo-inverse, with its null space moved well below zero and so into the first places. */
  private double[] shiftedInverse(LaplacianFactor factor) {
    double[] matrix = new double[Math.multiplyExact(nodes, nodes)];
    double[] unit = new double[nodes];
    double largest = 0;
    for (int node = 0; node < nodes; node++) {
      unit[node] = 1;
      System.arraycopy(factor.solve(unit), 0, matrix, node * nodes, nodes);
      unit[node] = 0;
      largest = Math.max(largest, matrix[node * nodes + node]);
    }
    Components components = factor.components();
    for (int column = 0; column < nodes; column++) {
      int label = components.label(column);
      for (int row = column; row < nodes; row++) {
        if (components.label(row) == label) {
          matrix[column * nodes + row] -= largest / components.size(label);
        }
      }
    }
    return matrix;
  }

  /** Rotates some columns into eigenvectors of the inverse on their span; values by column. */
  private double[] refine(LaplacianFactor factor, double[] basis, int first, int end) {
    int size = end - first;
    int offset = first * nodes;
    double[] images = new double[size * nodes];
    for (int column = first; column < end; column++) {
      double[] vector = Arrays.copyOfRange(basis, column * nodes, (column + 1) * nodes);
      System.arraycopy(factor.solve(vector), 0, images, column * nodes - offset, nodes);
    }
    double[] restricted = new double[size * size];
    kernels.multiply(
        true,
        false,
        size,
        size,
        nodes,
        1,
        basis,
        offset,
        nodes,
        images,
        0,
        nodes,
        0,
        restricted,
        0,
        size);
    double[] values = new double[end];
    System.arraycopy(decompose(size, restricted), 0, values, first, size);
    kernels.multiply(
        false,
        false,
        nodes,
        size,
        size,
        1,
        basis,
        offset,
        nodes,
        restricted,
        0,
        size,
        0,
        images,
        0,
        nodes);
    System.arraycopy(images, 0, basis, offset, images.length);
    return values;
  }

  private double[] decompose(int size, double[] matrix) {
    double[] values = new double[size];
    if (!kernels.eigen(true, size, matrix, 0, size, values)) {
      throw new ArithmeticException("the dense eigen-decomposition did not converge");
    }
    return values;
  }
}
