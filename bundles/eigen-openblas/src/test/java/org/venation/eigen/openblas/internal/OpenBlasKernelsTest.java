package org.venation.eigen.openblas.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.bytedeco.openblas.global.openblas_nolapack;
import org.junit.jupiter.api.Test;
import org.venation.api.eigen.DenseKernels;
import org.venation.model.Graph;
import org.venation.numerics.BlockCholesky;
import org.venation.numerics.Kernels;
import org.venation.testkit.DenseKernelsContract;
import org.venation.testkit.Networks;

class OpenBlasKernelsTest extends DenseKernelsContract {
  @Override
  protected DenseKernels kernels() {
    assumeTrue(!"none".equals(System.getProperty("venation.natives")), "built without natives");
    assertTrue(Natives.BLAS.load(), Natives.BLAS::failure);
    return new OpenBlasKernels(Natives.BLAS, 1);
  }

  @Test
  void theLibraryStartsNoWorkOnOtherThreads() {
    assertTrue(kernels().repays(1e12));
    assertEquals(1, openblas_nolapack.blas_get_num_threads());
  }

  @Test
  void aBlockFactorHasTheSameBitsOnAnyNumberOfThreads() {
    Graph graph = Networks.random(700, 1400, 0, 1).graph();
    double[] blocks = new double[graph.edgeCount() * 9];
    Arrays.setAll(blocks, entry -> entry % 9 % 4 == 0 ? 2 + Math.sin(entry) : 0.3);
    double[] rhs = new SplittableRandom(1).doubles(2100).toArray();
    double[][] solutions = new double[3][rhs.length];
    for (int run = 0; run < 3; run++) {
      BlockCholesky factor =
          new BlockCholesky(graph, 3, 0, run == 0 ? Kernels.plain() : kernels(), Math.max(1, run));
      factor.factor(blocks, null);
      factor.solve(rhs, solutions[run]);
    }
    assertArrayEquals(solutions[0], solutions[1], 1e-8);
    assertArrayEquals(solutions[1], solutions[2]);
  }
}
