package org.venation.numerics.internal;

import java.util.Objects;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.decomposition.eig.SymmetricQRAlgorithmDecomposition_DDRM;
import org.venation.api.eigen.DenseKernels;

/** The symmetric eigenproblem by EJML, in a class of its own so that EJML is loaded on demand. */
final class SymmetricEigen {
  private SymmetricEigen() {}

  /** As {@link DenseKernels#eigen}. */
  static boolean decompose(
      boolean vectors, int n, double[] a, int offset, int stride, double[] values) {
    double largest = 0;
    for (int j = 0; j < n; j++) {
      for (int i = j; i < n; i++) {
        largest = Math.max(largest, Math.abs(a[offset + i + j * stride]));
      }
    }
    if (n == 0 || !Double.isFinite(largest)) {
      return n == 0;
    }
    double unit = Math.scalb(1.0, Math.getExponent(Math.max(largest, Double.MIN_NORMAL)));
    DMatrixRMaj matrix = new DMatrixRMaj(n, n);
    for (int j = 0; j < n; j++) {
      for (int i = j; i < n; i++) {
        matrix.data[i + j * n] = a[offset + i + j * stride] / unit;
        matrix.data[j + i * n] = matrix.data[i + j * n];
      }
    }
    var solver = new SymmetricQRAlgorithmDecomposition_DDRM(vectors);
    if (!solver.decompose(matrix)) {
      return false;
    }
    double[] unsorted = new double[n];
    int[] order = new int[n];
    for (int index = 0; index < n; index++) {
      unsorted[index] = solver.getEigenvalue(index).real;
      int place = index;
      for (; place > 0 && unsorted[order[place - 1]] > unsorted[index]; place--) {
        order[place] = order[place - 1];
      }
      order[place] = index;
    }
    for (int j = 0; j < n; j++) {
      values[j] = unit * unsorted[order[j]];
      if (vectors) {
        System.arraycopy(
            Objects.requireNonNull(solver.getEigenVector(order[j])).data,
            0,
            a,
            offset + j * stride,
            n);
      }
    }
    return true;
  }
}
