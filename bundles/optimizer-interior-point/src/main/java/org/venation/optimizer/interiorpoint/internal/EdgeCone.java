package org.venation.optimizer.interiorpoint.internal;

import java.util.Arrays;

/**
 * One edge as a pair of rotated second-order cones, in Nesterov-Todd scaling.
 *
 * <p>Read as symmetric 2×2 matrices whose off-diagonal entry is a vector over the loads, the primal
 * point is X = [τ, −q; −q, C] and the dual point S = [1, p; p, w]. Here q = Q √L is the flux, τ ≥
 * |q|²/C the pumping energy, p = ΔP/√L the pressure gradient, and w = |p|² + z what the embedding
 * leaves of the edge's price. The fields hold det X, the slack z = det S and the error in Ohm's
 * law, C p − q, because these tend to 0 and would be lost as differences.
 *
 * <p>A shear by the vector g and a diagonal scaling take X and S to the same matrix λ. There the
 * linearised centring condition is dX + dS = R, which leaves, for the steps dC and dp,
 *
 * <pre>
 * dq = g dC + ρ dp + fluxShift,     dw = 2 g·dp − stiffness · dC + priceShift.
 * </pre>
 */
final class EdgeCone {
  double conductivity;
  double slack;
  final double[] gradient;

  /** g. */
  final double[] shear;

  /** ρ = √(det X / det S), which equals C on the central path. */
  double conductance;

  private double determinant;
  private final double[] ohmError;
  private double stretch;
  private final Point scaled;
  private final Point target;
  private final Point primalStep;
  private final Point dualStep;

  /** A matrix [first, cross; cross, last]. */
  private static final class Point {
    double first;
    double last;
    final double[] cross;

    Point(int loads) {
      cross = new double[loads];
    }

    void clear() {
      first = 0;
      last = 0;
      Arrays.fill(cross, 0);
    }

    /** The bilinear form whose quadratic form is the determinant. */
    double mixed(Point other) {
      return (first * other.last + last * other.first) / 2 - Vectors.dot(cross, other.cross);
    }

    double dot(Point other) {
      return first * other.first + last * other.last + 2 * Vectors.dot(cross, other.cross);
    }

    double determinantAt(Point step, double length) {
      return mixed(this) + length * (2 * mixed(step) + length * step.mixed(step));
    }

    /** How far a step can go inside the cone: the first root of the determinant. */
    double reach(Point step) {
      double constant = mixed(this);
      double linear = mixed(step);
      double root = Math.sqrt(Math.max(0, linear * linear - constant * step.mixed(step)));
      return root > linear ? constant / (root - linear) : Double.POSITIVE_INFINITY;
    }
  }

  /** The point without flux or pressure at which X S = centre · I. */
  EdgeCone(int loads, double conductivity, double slack, double centre) {
    this.conductivity = conductivity;
    this.slack = slack;
    determinant = centre * conductivity;
    gradient = new double[loads];
    ohmError = new double[loads];
    shear = new double[loads];
    scaled = new Point(loads);
    target = new Point(loads);
    primalStep = new Point(loads);
    dualStep = new Point(loads);
  }

  /** q of one load. */
  double flux(int load) {
    return conductivity * gradient[load] - ohmError[load];
  }

  /** |q|²/C. */
  double pumping() {
    double sum = 0;
    for (int load = 0; load < gradient.length; load++) {
      sum += flux(load) * flux(load);
    }
    return sum / conductivity;
  }

  /** w. */
  double charge() {
    return slack + Vectors.dot(gradient, gradient);
  }

  /** The trace of X S. */
  double gap() {
    return (determinant + Vectors.dot(ohmError, ohmError)) / conductivity + conductivity * slack;
  }

  /** Computes the scaling at the present point, and forgets the last step. */
  void scale() {
    primalStep.clear();
    dualStep.clear();
    conductance = Math.sqrt(determinant / slack);
    stretch = (conductivity + conductance) / Math.sqrt(gap() + 2 * conductance * slack);
    double root = Math.sqrt(conductance);
    double offsets = 0;
    for (int load = 0; load < gradient.length; load++) {
      double offset = ohmError[load] / (conductivity + conductance);
      shear[load] = gradient[load] - offset;
      scaled.cross[load] = root * offset;
      offsets += offset * offset;
    }
    scaled.first = conductance / stretch;
    scaled.last = stretch * (slack + offsets);
  }

  /**
   * Aims at the central path, with Mehrotra's correction from the last step, if any: solves λ ∘ (R
   * + λ) = centre · I − dX ∘ dS, where ∘ is the symmetrised product.
   */
  void aim(double centre) {
    double crossed = Vectors.dot(primalStep.cross, dualStep.cross);
    double first = (centre - crossed) / scaled.first;
    double last = (centre - crossed - primalStep.last * dualStep.last) / scaled.last;
    double primalTrace = primalStep.first + primalStep.last;
    double[] cross = target.cross;
    for (int load = 0; load < cross.length; load++) {
      cross[load] = -(primalTrace * dualStep.cross[load] + dualStep.last * primalStep.cross[load]);
    }
    double trace = scaled.first + scaled.last;
    double square = Vectors.dot(scaled.cross, scaled.cross);
    double overlap =
        (Vectors.dot(scaled.cross, cross) - square * (first + last))
            / (trace * (1 - square / (scaled.first * scaled.last)));
    first -= overlap / scaled.first;
    last -= overlap / scaled.last;
    for (int load = 0; load < cross.length; load++) {
      cross[load] =
          (cross[load] - (first + last) * scaled.cross[load]) / trace - scaled.cross[load];
    }
    target.first = first - scaled.first;
    target.last = last - scaled.last;
  }

  double stiffness() {
    return 1 / (stretch * stretch);
  }

  double priceShift() {
    return target.last / stretch;
  }

  double fluxShift(int load) {
    return -Math.sqrt(conductance) * target.cross[load];
  }

  /** Completes the step from dC and dp. */
  void direct(double conductivityStep, double[] gradientStep) {
    double root = Math.sqrt(conductance);
    primalStep.first = target.first;
    primalStep.last = conductivityStep / stretch;
    dualStep.last = target.last - primalStep.last;
    for (int load = 0; load < gradient.length; load++) {
      dualStep.cross[load] = root * gradientStep[load];
      primalStep.cross[load] = target.cross[load] - dualStep.cross[load];
    }
  }

  Reach reach() {
    return new Reach(scaled.reach(primalStep), scaled.reach(dualStep));
  }

  double gapAfter(Reach step) {
    return scaled.dot(scaled)
        + step.primal() * (scaled.dot(primalStep) + step.dual() * primalStep.dot(dualStep))
        + step.dual() * scaled.dot(dualStep);
  }

  double conductivityAfter(double length) {
    return conductivity + length * stretch * primalStep.last;
  }

  void advance(Reach step) {
    double root = Math.sqrt(conductance);
    conductivity = conductivityAfter(step.primal());
    determinant = conductance * scaled.determinantAt(primalStep, step.primal());
    slack = scaled.determinantAt(dualStep, step.dual()) / conductance;
    for (int load = 0; load < gradient.length; load++) {
      double change = step.dual() * dualStep.cross[load] / root;
      gradient[load] += change;
      ohmError[load] =
          conductivity * (scaled.cross[load] / root + change)
              + root * (scaled.cross[load] + step.primal() * primalStep.cross[load]);
    }
  }
}
