package org.venation.optimizer.interiorpoint.internal;

/** The lengths of a step: one for the design's side and one for the certificate's. */
record Reach(double primal, double dual) {
  Reach min(Reach other) {
    return new Reach(Math.min(primal, other.primal), Math.min(dual, other.dual));
  }

  /** A share of these lengths, and at most a full step. */
  Reach times(double share) {
    return new Reach(Math.min(1, share * primal), Math.min(1, share * dual));
  }

  double shorter() {
    return Math.min(primal, dual);
  }

  /** The shorter length for both sides. */
  Reach even() {
    return new Reach(shorter(), shorter());
  }
}
