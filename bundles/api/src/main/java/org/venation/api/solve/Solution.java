package org.venation.api.solve;

import org.jspecify.annotations.Nullable;

/**
 * What an optimizer returns. The engine computes every figure, and the status, from it.
 *
 * @param conductivities the design; an absent edge is exactly 0
 * @param certificate a dual point that proves a bound, if the method has one
 * @param ending why the method ended
 */
public record Solution(double[] conductivities, @Nullable Certificate certificate, Ending ending) {
  /** Why a method ended. */
  public enum Ending {
    /** It did its work. With a certificate, it holds that the gap is within the tolerance. */
    FINISHED,
    /** It searched every candidate of a problem that has no certificate, so this is the best. */
    EXHAUSTED,
    /** It was cancelled or could get no further. */
    STOPPED,
    /** The objective falls without limit along the multiples of this design. */
    UNBOUNDED
  }

  /** A finished design without a proof. */
  public static Solution of(double[] conductivities) {
    return new Solution(conductivities, null, Ending.FINISHED);
  }

  /** A finished design with its proof. */
  public static Solution certified(double[] conductivities, Certificate certificate) {
    return new Solution(conductivities, certificate, Ending.FINISHED);
  }

  /** This solution with another ending. */
  public Solution ended(Ending reason) {
    return new Solution(conductivities, certificate, reason);
  }
}
