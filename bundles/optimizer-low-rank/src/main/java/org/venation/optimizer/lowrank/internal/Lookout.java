package org.venation.optimizer.lowrank.internal;

import java.util.ArrayList;
import java.util.List;
import org.venation.api.eigen.EigenRequest;
import org.venation.api.eigen.Eigenpairs;
import org.venation.api.eigen.Spectra;
import org.venation.numerics.Inertia;

/**
 * Watches the low end of the design's spectrum. The Newton steps keep only the eigenvalues inside
 * the embedding above the level; one that sinks under it outside calls for another column.
 */
final class Lookout {
  /** An eigenvector is new if this share of its squared norm lies outside the embedding. */
  private static final double NEW_SHARE = 0.3;

  private final Instance instance;
  private final Spectra spectra;
  private double[][] lastVectors = new double[0][];

  /**
   * What the embedding lacks.
   *
   * @param directions orthonormal vectors outside the embedding
   * @param violation by what share the lowest of their eigenvalues lies under the level
   */
  record Sighting(List<double[]> directions, double violation) {}

  Lookout(Instance instance, Spectra spectra) {
    this.instance = instance;
    this.spectra = spectra;
  }

  /** The lowest eigenpairs of a design, as many as there are up to a count. */
  Eigenpairs lowest(double[] design, int count, double accuracy) {
    int wanted = Math.min(count, instance.nodes - 1);
    if (wanted == 0) {
      return new Eigenpairs(new double[0], new double[0][]);
    }
    Eigenpairs pairs =
        spectra.smallest(
            EigenRequest.of(instance.graph, design, wanted)
                .startingFrom(lastVectors)
                .within(accuracy));
    lastVectors = pairs.vectors();
    return pairs;
  }

  /** How many eigenvalues of a design, from λ₂ on, are under a value. It needs no eigenvectors. */
  int countUnder(double[] design, double value) {
    return Math.max(0, Inertia.eigenvaluesBelow(instance.graph, design, value) - 1);
  }

  /** Finds, among so many of the lowest eigenvectors, those that lie outside the embedding. */
  Sighting look(double[] design, Iterate point, int count, double accuracy) {
    Eigenpairs pairs = lowest(design, count, accuracy);
    List<double[]> known = new ArrayList<>();
    for (int column = 0; column < point.rank; column++) {
      known.add(point.direction(column));
    }
    double violation = 0;
    for (int index = 0; index < pairs.values().length; index++) {
      double[] vector = pairs.vectors()[index].clone();
      for (double[] unit : known) {
        Vectors.add(-Vectors.dot(unit, vector), unit, vector);
      }
      double outside = Vectors.dot(vector, vector);
      if (outside > NEW_SHARE) {
        known.add(Vectors.times(1 / Math.sqrt(outside), vector));
        violation = Math.max(violation, Math.abs(1 - pairs.values()[index] / point.level()));
      }
    }
    return new Sighting(known.subList(point.rank, known.size()), violation);
  }
}
