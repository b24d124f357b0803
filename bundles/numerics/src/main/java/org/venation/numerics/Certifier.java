package org.venation.numerics;

import java.util.Optional;
import org.venation.api.solve.Certificate;
import org.venation.api.solve.Structure;
import org.venation.model.Network;

/** Checks the dual points that prove lower bounds, and mends those that are nearly valid. */
public final class Certifier {
  /** The rounding that a valid certificate may show in its two conditions. */
  private static final double ROUNDING = 1e-12;

  private Certifier() {}

  /**
   * The lower bound that a certificate proves, in one pass over the edges.
   *
   * @return −∞ if the certificate breaks a condition, or the problem is not convex
   */
  public static double bound(
      Network network, Structure structure, double floor, Certificate certificate) {
    if (!structure.isConvex() || !isWellFormed(network, certificate)) {
      return Double.NEGATIVE_INFINITY;
    }
    Stresses stresses = new Stresses(network, structure, certificate);
    return stresses.violation() <= ROUNDING ? stresses.bound(floor) : Double.NEGATIVE_INFINITY;
  }

  /**
   * By what share a certificate breaks its conditions s ≤ 1 and ‖ΠV‖² ≥ κ.
   *
   * @return 0 for a valid one, and +∞ for one of the wrong shape or with a number that is not
   *     finite
   */
  public static double violation(Network network, Structure structure, Certificate certificate) {
    return isWellFormed(network, certificate)
        ? new Stresses(network, structure, certificate).violation()
        : Double.POSITIVE_INFINITY;
  }

  /**
   * Scales the potentials and the embedding, each by one factor, into the valid certificate with
   * the best bound.
   *
   * @return empty if no scaling helps: for γ = 1, the embedding alone overloads an edge once its
   *     squared norm is κ. Aiming a hair above κ avoids that
   */
  public static Optional<Certificate> repair(
      Network network, Structure structure, double floor, Certificate certificate) {
    if (!structure.isConvex() || !isWellFormed(network, certificate)) {
      return Optional.empty();
    }
    Certificate centred = scaled(certificate, 1, 1);
    Stresses stresses = new Stresses(network, structure, centred);
    // Scaling rounds each entry, which can overload a very short edge again: back off until not.
    for (double margin = 1e-14; margin < 1e-6; margin *= 8) {
      Stresses.Scales scales = stresses.bestScales(floor, margin);
      Certificate candidate = scaled(centred, scales.potentials(), scales.embedding());
      if (violation(network, structure, candidate) <= ROUNDING) {
        return Optional.of(candidate);
      }
    }
    return Optional.empty();
  }

  private static boolean isWellFormed(Network network, Certificate certificate) {
    return certificate.potentials().length == network.loads().size()
        && isFinite(certificate.potentials(), network.nodeCount())
        && isFinite(certificate.embedding(), network.nodeCount());
  }

  private static boolean isFinite(double[][] columns, int size) {
    for (double[] column : columns) {
      if (column == null || column.length != size) {
        return false;
      }
      for (double entry : column) {
        if (!Double.isFinite(entry)) {
          return false;
        }
      }
    }
    return true;
  }

  private static Certificate scaled(Certificate certificate, double potentials, double embedding) {
    return new Certificate(
        scaled(certificate.potentials(), potentials),
        embedding == 0 ? new double[0][] : scaled(certificate.embedding(), embedding));
  }

  /** The columns less their means, times a factor. */
  private static double[][] scaled(double[][] columns, double factor) {
    double[][] scaled = new double[columns.length][];
    for (int index = 0; index < columns.length; index++) {
      double[] column = columns[index].clone();
      double mean = Stresses.mean(column);
      for (int node = 0; node < column.length; node++) {
        column[node] = factor * (column[node] - mean);
      }
      scaled[index] = column;
    }
    return scaled;
  }
}
