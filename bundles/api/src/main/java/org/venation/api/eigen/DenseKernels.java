package org.venation.api.eigen;

import org.osgi.annotation.versioning.ConsumerType;
import org.venation.api.Contribution;

/**
 * Extension point: dense linear algebra for the optimizers.
 *
 * <p>Matrices are column-major; each is an array, the offset of its first entry, and the distance
 * between its columns. Operands may lie in one array, but none overlaps the result. Any size may be
 * 0. Of a symmetric or triangular matrix only the lower triangle is read or written.
 *
 * <p>A call works on the calling thread alone, several threads may call at once, and the same
 * operands give the same bits. Callers that want more cores divide the work themselves.
 */
@ConsumerType
public interface DenseKernels extends Contribution {
  /** Whether these kernels work here and repay their loading for so many operations. */
  boolean repays(double flops);

  /**
   * Overwrites a symmetric n × n matrix A with L, where A = L Lᵀ.
   *
   * @return false if a pivot is not positive; the lower triangle is then undefined
   */
  boolean cholesky(int n, double[] a, int offset, int stride);

  /** Overwrites the m × n matrix B with L⁻¹ B, or with L⁻ᵀ B if transposed. L is m × m. */
  void solveLeft(
      boolean transposed,
      int m,
      int n,
      double[] l,
      int lOffset,
      int lStride,
      double[] b,
      int bOffset,
      int bStride);

  /** Overwrites the m × n matrix B with B L⁻¹, or with B L⁻ᵀ if transposed. L is n × n. */
  void solveRight(
      boolean transposed,
      int m,
      int n,
      double[] l,
      int lOffset,
      int lStride,
      double[] b,
      int bOffset,
      int bStride);

  /**
   * C ← α op(A) op(B) + β C, where op(A) is m × k and op(B) is k × n. With β = 0, C is not read.
   */
  void multiply(
      boolean transposeA,
      boolean transposeB,
      int m,
      int n,
      int k,
      double alpha,
      double[] a,
      int aOffset,
      int aStride,
      double[] b,
      int bOffset,
      int bStride,
      double beta,
      double[] c,
      int cOffset,
      int cStride);

  /**
   * C ← α op(A) op(A)ᵀ + β C, where op(A) is n × k and C is symmetric. With β = 0, C is not read.
   */
  void rankUpdate(
      boolean transposed,
      int n,
      int k,
      double alpha,
      double[] a,
      int aOffset,
      int aStride,
      double beta,
      double[] c,
      int cOffset,
      int cStride);

  /**
   * The eigenvalues of a symmetric n × n matrix, ascending.
   *
   * @param vectors whether to overwrite all of A with orthonormal eigenvectors, one a column;
   *     otherwise A is left as it is
   * @param values receives the n eigenvalues
   * @return false if the method failed, as it does on entries that are not finite
   */
  boolean eigen(boolean vectors, int n, double[] a, int offset, int stride, double[] values);
}
