package org.venation.api;

/**
 * Whether, and how well, a method suits a task. {@code auto} takes the best fit, and among equal
 * fits the lowest estimate of time.
 *
 * @param fit how well
 * @param seconds a rough estimate of the time on one ordinary core; it depends on the task alone
 * @param bytes a rough estimate of the memory; the engine refuses work that would not fit
 * @param certifies whether the method returns a certificate for this task
 * @param reason why the method can't do the task, as a clause: "it needs γ ≥ 1"
 */
public record Suitability(Fit fit, double seconds, double bytes, boolean certifies, String reason) {
  /** How well a method fits, best first. */
  public enum Fit {
    /** Exact and quick: made for just this task. */
    IDEAL,
    /** A method of choice. */
    GOOD,
    /** It works, but others give better answers. */
    FAIR,
    /** Only when asked for by name, or when nothing else can. */
    LAST_RESORT,
    /** It can't do the task. */
    UNSUITABLE
  }

  /** The method can do the task. */
  public static Suitability of(Fit fit, double seconds, double bytes) {
    return new Suitability(fit, seconds, bytes, false, "");
  }

  /** The method can't do the task, for a reason such as "it needs γ ≥ 1". */
  public static Suitability refuse(String reason) {
    return new Suitability(Fit.UNSUITABLE, Double.POSITIVE_INFINITY, 0, false, reason);
  }

  /** The same, for a method that returns a certificate. */
  public Suitability withCertificate() {
    return new Suitability(fit, seconds, bytes, true, reason);
  }

  /** Whether the method can do the task. */
  public boolean isSuitable() {
    return fit != Fit.UNSUITABLE;
  }
}
