package org.venation.numerics;

import org.venation.api.eigen.DenseKernels;
import org.venation.numerics.internal.PlainKernels;
import org.venation.numerics.internal.TiledKernels;

/** The dense kernels that are always there, and a way to run any kernels on several cores. */
public final class Kernels {
  private static final DenseKernels PLAIN = new PlainKernels();

  private Kernels() {}

  /** Kernels in plain Java. */
  public static DenseKernels plain() {
    return PLAIN;
  }

  /**
   * Kernels that cut large operations into tiles and share them among threads. The tiles do not
   * depend on the number of threads, so neither does any bit of a result.
   */
  public static DenseKernels threaded(DenseKernels kernels, int threads) {
    return new TiledKernels(kernels, threads);
  }
}
