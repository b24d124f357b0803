package org.venation.api.eigen;

import org.osgi.annotation.versioning.ConsumerType;
import org.venation.api.Contribution;

/**
 * Extension point: dense linear algebra for the optimizers. Matrices are column-major; each is an
 * array, the offset of its first entry, and the distance between its columns.
 */
@ConsumerType
public interface DenseKernels extends Contribution {
  /** Whether these kernels work here and repay their loading for so many operations. */
  boolean repays(double flops);

  /** Overwrites the lower triangle of A with its Cholesky factor; false if a pivot fails. */
  boolean cholesky(int n, double[] a, int offset, int stride);
}
