package org.venation.numerics.internal;

import org.venation.api.eigen.DenseKernels;
import org.venation.numerics.Workers;

/**
 * Cuts large operations into tiles that depend on the sizes alone, and shares them among threads.
 */
public final class TiledKernels implements DenseKernels {
  private static final int TILE = 320;

  private final DenseKernels kernels;
  private final int threads;

  /** Runs other kernels on so many threads. */
  public TiledKernels(DenseKernels kernels, int threads) {
    this.kernels = kernels;
    this.threads = threads;
  }

  @Override
  public String id() {
    return kernels.id();
  }

  @Override
  public String description() {
    return kernels.description();
  }

  @Override
  public boolean repays(double flops) {
    return kernels.repays(flops);
  }

  private static int tiles(int size) {
    return size <= TILE ? 1 : 2 * ((size + 2 * TILE - 1) / (2 * TILE));
  }

  /** Where a tile starts; the tiles are of nearly equal size. */
  private static int start(int tile, int size) {
    int count = tiles(size);
    return tile == count ? size : (int) ((long) size * tile / count) & ~7;
  }

  private static int length(int tile, int size) {
    return start(tile + 1, size) - start(tile, size);
  }

  @Override
  public boolean cholesky(int n, double[] a, int offset, int stride) {
    return n <= TILE
        ? kernels.cholesky(n, a, offset, stride)
        : PlainKernels.choleskyByHalves(this, n, a, offset, stride);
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
    Workers.run(
        threads,
        tiles(n),
        tile ->
            kernels.solveLeft(
                transposed,
                m,
                length(tile, n),
                l,
                lOffset,
                lStride,
                b,
                bOffset + start(tile, n) * bStride,
                bStride));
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
    Workers.run(
        threads,
        tiles(m),
        tile ->
            kernels.solveRight(
                transposed,
                length(tile, m),
                n,
                l,
                lOffset,
                lStride,
                b,
                bOffset + start(tile, m),
                bStride));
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
    if (m <= TILE && n <= TILE) {
      kernels.multiply(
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
      return;
    }
    Workers.run(
        threads,
        tiles(m) * tiles(n),
        tile -> {
          int down = tile % tiles(m);
          int across = tile / tiles(m);
          int i = start(down, m);
          int j = start(across, n);
          kernels.multiply(
              transposeA,
              transposeB,
              length(down, m),
              length(across, n),
              k,
              alpha,
              a,
              aOffset + i * (transposeA ? aStride : 1),
              aStride,
              b,
              bOffset + j * (transposeB ? 1 : bStride),
              bStride,
              beta,
              c,
              cOffset + i + j * cStride,
              cStride);
        });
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
    if (n <= TILE) {
      kernels.rankUpdate(transposed, n, k, alpha, a, aOffset, aStride, beta, c, cOffset, cStride);
      return;
    }
    int count = tiles(n);
    int step = transposed ? aStride : 1;
    // The tiles on the diagonal are half the work, so they come last.
    Workers.run(
        threads,
        count * count,
        tile -> {
          int across = tile % count;
          int down = across + count - 1 - tile / count;
          if (down >= count) {
            return;
          }
          int i = start(down, n);
          int j = start(across, n);
          int at = cOffset + i + j * cStride;
          if (down == across) {
            kernels.rankUpdate(
                transposed,
                length(down, n),
                k,
                alpha,
                a,
                aOffset + i * step,
                aStride,
                beta,
                c,
                at,
                cStride);
          } else {
            kernels.multiply(
                transposed,
                !transposed,
                length(down, n),
                length(across, n),
                k,
                alpha,
                a,
                aOffset + i * step,
                aStride,
                a,
                aOffset + j * step,
                aStride,
                beta,
                c,
                at,
                cStride);
          }
        });
  }

  @Override
  public boolean eigen(
      boolean vectors, int n, double[] a, int offset, int stride, double[] values) {
    return kernels.eigen(vectors, n, a, offset, stride, values);
  }
}
