package org.venation.optimizer.tree.internal;

/**
 * The concave cost |Q|^α of a flux. Fluxes are whole numbers of a tiny unit, so that their sums are
 * exact, and one below the residue limit counts as none.
 */
final class FluxCost {
  /** The sum of the absolute supplies, in flux units. */
  static final double TOTAL = 0x1p61;

  /** Each power of two is cut into 2⁶ segments, and a long spans fewer than 2⁶ powers of two. */
  private static final int SEGMENT_BITS = 6;

  private static final int SLOTS = 1 << (6 + SEGMENT_BITS);
  private static final int SLOT_SHIFT = 52 - SEGMENT_BITS;

  private final double exponent;
  private final long residueLimit;

  /** The intercept and the slope of each segment's chord. */
  private final double[] lines = new double[2 * SLOTS];

  /** Takes α and the least flux that counts, which is a power of two from 2⁶ on. */
  FluxCost(double exponent, long residueLimit) {
    this.exponent = exponent;
    this.residueLimit = residueLimit;
    long low = residueLimit;
    double lowCost = exact(low);
    while (low <= TOTAL) {
      long width = Long.highestOneBit(low) >> SEGMENT_BITS;
      double highCost = exact(low + width);
      double slope = (highCost - lowCost) / (double) width;
      lines[slot((double) low)] = lowCost - slope * (double) low;
      lines[slot((double) low) + 1] = slope;
      low += width;
      lowCost = highCost;
    }
  }

  long residueLimit() {
    return residueLimit;
  }

  /** Whether a flux is nothing but rounding residue. */
  boolean isIdle(long flux) {
    return Math.abs(flux) < residueLimit;
  }

  /** The cost to full precision; 1 for the sum of the absolute supplies. */
  double exact(long flux) {
    return isIdle(flux) ? 0 : Math.pow(Math.abs((double) flux) / TOTAL, exponent);
  }

  /** The cost from a table and without a branch: at most 8e-6 of it too low, and still concave. */
  double quick(long flux) {
    double size = Math.abs((double) flux);
    int slot = slot(size);
    return lines[slot] + lines[slot + 1] * size;
  }

  private static int slot(double size) {
    return (int) (Double.doubleToRawLongBits(size) >>> (SLOT_SHIFT - 1)) & (2 * SLOTS - 2);
  }
}
