package org.venation.eigen.openblas.internal;

import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.osgi.service.component.annotations.Component;
import org.venation.api.eigen.DenseKernels;
import org.venation.numerics.Kernels;

/**
 * Dense kernels on OpenBLAS. Operations too small to repay the copying go to the plain kernels, and
 * so do all of them where the natives don't load.
 */
@Component
public final class OpenBlasKernels implements DenseKernels {
  /** The work on which the time saved equals the time to load. */
  private static final double REPAYING_FLOPS = 5e9;

  private static final int SMALLEST_VOLUME = 5000;
  private static final int SMALLEST_CHOLESKY = 48;

  private final Natives blas;
  private final int smallestEigen;
  private final Queue<Blas> idle = new ConcurrentLinkedQueue<>();

  /** The kernels as a service, which load LAPACK only for a matrix that repays it. */
  public OpenBlasKernels() {
    this(Natives.BLAS, 400);
  }

  OpenBlasKernels(Natives blas, int smallestEigen) {
    this.blas = blas;
    this.smallestEigen = smallestEigen;
  }

  @Override
  public String id() {
    return "openblas";
  }

  @Override
  public String description() {
    return "Dense kernels from OpenBLAS, loaded for problems that are large enough.";
  }

  @Override
  public boolean repays(double flops) {
    return flops >= REPAYING_FLOPS && blas.load();
  }

  private boolean isNative(long m, long n, long k) {
    return m * n * k >= SMALLEST_VOLUME
        && Math.max(m * n, k * Math.max(m, n)) <= Staging.CAPACITY
        && blas.load();
  }

  private Blas borrow() {
    Blas calls = idle.poll();
    return calls == null ? new Blas() : calls;
  }

  @Override
  public boolean cholesky(int n, double[] a, int offset, int stride) {
    if (n < SMALLEST_CHOLESKY) {
      return Kernels.plain().cholesky(n, a, offset, stride);
    }
    // By halves on BLAS, which is as fast as LAPACK's own and saves loading that.
    int top = n / 2;
    int corner = offset + top * (stride + 1);
    if (!cholesky(top, a, offset, stride)) {
      return false;
    }
    solveRight(true, n - top, top, a, offset, stride, a, offset + top, stride);
    rankUpdate(false, n - top, top, -1, a, offset + top, stride, 1, a, corner, stride);
    return cholesky(n - top, a, corner, stride);
  }

  @Override
  public void solveLeft(
      boolean transposed,
      int m,
      int n,
      double[] l,
      int lOffset,
      int lStride,
      double[] b,
      int bOffset,
      int bStride) {
    if (n > 2 && isNative(m, n, m)) {
      Blas calls = borrow();
      calls.solve(true, transposed, m, n, l, lOffset, lStride, b, bOffset, bStride);
      idle.add(calls);
    } else {
      Kernels.plain().solveLeft(transposed, m, n, l, lOffset, lStride, b, bOffset, bStride);
    }
  }

  @Override
  public void solveRight(
      boolean transposed,
      int m,
      int n,
      double[] l,
      int lOffset,
      int lStride,
      double[] b,
      int bOffset,
      int bStride) {
    if (isNative(m, n, n)) {
      Blas calls = borrow();
      calls.solve(false, transposed, m, n, l, lOffset, lStride, b, bOffset, bStride);
      idle.add(calls);
    } else {
      Kernels.plain().solveRight(transposed, m, n, l, lOffset, lStride, b, bOffset, bStride);
    }
  }

  @Override
  public void multiply(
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
      int cStride) {
    if (isNative(m, n, k)) {
      Blas calls = borrow();
      calls.multiply(
          transposeA,
          transposeB,
          m,
          n,
          k,
          alpha,
          a,
          aOffset,
          aStride,
          b,
          bOffset,
          bStride,
          beta,
          c,
          cOffset,
          cStride);
      idle.add(calls);
    } else {
      Kernels.plain()
          .multiply(
              transposeA,
              transposeB,
              m,
              n,
              k,
              alpha,
              a,
              aOffset,
              aStride,
              b,
              bOffset,
              bStride,
              beta,
              c,
              cOffset,
              cStride);
    }
  }

  @Override
  public void rankUpdate(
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
      int cStride) {
    if (isNative(n, n, k)) {
      Blas calls = borrow();
      calls.rankUpdate(transposed, n, k, alpha, a, aOffset, aStride, beta, c, cOffset, cStride);
      idle.add(calls);
    } else {
      Kernels.plain()
          .rankUpdate(transposed, n, k, alpha, a, aOffset, aStride, beta, c, cOffset, cStride);
    }
  }

  @Override
  public boolean eigen(
      boolean vectors, int n, double[] a, int offset, int stride, double[] values) {
    boolean repaid =
        n >= smallestEigen && n <= Lapack.LARGEST && blas.load() && Natives.LAPACK.load();
    return repaid
        ? Lapack.eigen(vectors, n, a, offset, stride, values)
        : Kernels.plain().eigen(vectors, n, a, offset, stride, values);
  }
}
