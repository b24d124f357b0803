package org.venation.optimizer.adaptation.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.venation.model.LoadCase;
import org.venation.model.Network;

/** The load cases of a network, their sizes, and a few that can stand in for many. */
final class Loads {
  /** The most load cases in a sample. */
  static final int SAMPLE = 16;

  private final List<LoadCase> cases;
  private final double[] mean;
  private final double totalWeight;
  private double squaredTotal;
  private double squaredResidue = Double.POSITIVE_INFINITY;

  Loads(Network network) {
    cases = network.loads();
    mean = new double[network.nodeCount()];
    totalWeight = cases.stream().mapToDouble(LoadCase::weight).sum();
    for (LoadCase load : cases) {
      add(load.weight() / totalWeight, load, mean);
      measure(load);
    }
    balance(mean);
  }

  private void measure(LoadCase load) {
    double fed = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int entry = 0; entry < load.size(); entry++) {
      double size = Math.abs(load.amount(entry));
      fed += size / 2;
      least = size > 0 ? Math.min(least, size) : least;
    }
    if (fed > 0) {
      double residue = Math.min(1e-12 * fed, 1e-3 * least);
      squaredTotal += load.weight() * fed * fed;
      squaredResidue = Math.min(squaredResidue, load.weight() * residue * residue);
    }
  }

  List<LoadCase> all() {
    return cases;
  }

  /** Σₖ wₖ Qₖ² of an edge that carries all that is fed in. */
  double squaredTotal() {
    return squaredTotal;
  }

  /** A Σₖ wₖ Qₖ² so small that no supply of any load depends on it. */
  double squaredResidue() {
    return squaredResidue;
  }

  /** The weighted mean of the loads, with the sum of their weights. */
  LoadCase mean() {
    return LoadCase.of("", totalWeight, mean);
  }

  /** Whether the loads have enough in common for their mean to say something about them. */
  boolean haveCommonPart() {
    double fed = Arrays.stream(mean).map(Math::abs).sum() / 2;
    return totalWeight * fed * fed > 0.1 * squaredTotal;
  }

  /**
   * Few loads with the same expected Σₖ wₖ Qₖ² on every edge: the mean load, and sums of the
   * deviations from it with random signs. Where there are few loads, these themselves.
   */
  List<LoadCase> sample(SplittableRandom random) {
    if (cases.size() <= SAMPLE) {
      return cases;
    }
    double[][] sums = new double[SAMPLE - 1][mean.length];
    double[] factors = new double[sums.length];
    for (LoadCase load : cases) {
      int bin = random.nextInt(sums.length);
      double factor = (random.nextBoolean() ? 1 : -1) * Math.sqrt(load.weight());
      add(factor, load, sums[bin]);
      factors[bin] += factor;
    }
    List<LoadCase> sample = new ArrayList<>(List.of(mean()));
    for (int bin = 0; bin < sums.length; bin++) {
      for (int node = 0; node < mean.length; node++) {
        sums[bin][node] -= factors[bin] * mean[node];
      }
      balance(sums[bin]);
      sample.add(LoadCase.of("", 1, sums[bin]));
    }
    return sample;
  }

  private static void add(double factor, LoadCase load, double[] sum) {
    for (int entry = 0; entry < load.size(); entry++) {
      sum[load.node(entry)] += factor * load.amount(entry);
    }
  }

  /** Lets the largest supply take up the rounding, which is all there is where loads cancel. */
  private static void balance(double[] supplies) {
    int largest = 0;
    for (int node = 0; node < supplies.length; node++) {
      largest = Math.abs(supplies[node]) > Math.abs(supplies[largest]) ? node : largest;
    }
    supplies[largest] = 0;
    supplies[largest] = -Arrays.stream(supplies).sum();
  }
}
