package org.venation.eigen.dense.internal;

import org.venation.api.eigen.DenseKernels;
import org.venation.numerics.Kernels;
import org.venation.testkit.DenseKernelsContract;

class PlainKernelsTest extends DenseKernelsContract {
  @Override
  protected DenseKernels kernels() {
    return Kernels.plain();
  }
}
