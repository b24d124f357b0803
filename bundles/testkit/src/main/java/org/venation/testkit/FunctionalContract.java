package org.venation.testkit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.venation.api.Settings;
import org.venation.api.solve.Functional;
import org.venation.api.solve.Objective;
import org.venation.api.solve.Parameters;
import org.venation.api.solve.Structure;
import org.venation.api.solve.Value;
import org.venation.model.Network;
import org.venation.numerics.StandardObjective;

/** What every functional must do. Extend it and return your functional. */
public abstract class FunctionalContract {
  /** The functional under test. */
  protected abstract Functional functional();

  /** The values of the functional's options. */
  protected Settings options() {
    return Settings.NONE;
  }

  /** The parameters to try: by default three values of γ, without a reward. */
  protected List<Parameters> parameters() {
    return Stream.of(0.5, 1.0, 2.0)
        .map(gamma -> new Parameters(functional().id(), gamma, 1.5, 0, 0))
        .toList();
  }

  private record Sample(Network network, Objective objective, double[] design) {}

  private List<Sample> samples() {
    List<Sample> samples = new ArrayList<>();
    SplittableRandom random = new SplittableRandom(1);
    for (Network network : List.of(Networks.seven(), Networks.random(9, 7, 3, 2))) {
      for (Parameters parameters : parameters()) {
        Objective objective =
            functional().bind(network, parameters, options(), new ReferenceSpectra());
        samples.add(
            new Sample(network, objective, random.doubles(network.edgeCount(), 0.2, 2).toArray()));
      }
    }
    return samples;
  }

  @Test
  void describesItself() {
    Descriptors.check(functional());
  }

  @Test
  void hasPartsThatAddUpAndLeavesTheDesignAlone() {
    for (Sample sample : samples()) {
      double[] design = sample.design.clone();
      Value value = sample.objective.evaluate(design, new double[design.length]);
      assertArrayEquals(sample.design, design, "the design was changed");
      assertTrue(Double.isFinite(value.total()), "the value of a connected design is not finite");
      double sum = value.parts().values().stream().mapToDouble(Double::doubleValue).sum();
      assertEquals(value.total(), sum, 1e-10 * Math.abs(value.total()));
    }
  }

  @Test
  void hasASubgradientThatMatchesFiniteDifferences() {
    double step = 1e-5;
    for (Sample sample : samples()) {
      double[] subgradient = new double[sample.design.length];
      Arrays.fill(subgradient, Double.NaN);
      double total = sample.objective.evaluate(sample.design, subgradient).total();
      for (int edge = 0; edge < subgradient.length; edge++) {
        double slope = (moved(sample, edge, step) - moved(sample, edge, -step)) / (2 * step);
        assertEquals(
            slope, subgradient[edge], 1e-6 * (Math.abs(total) + Math.abs(slope)), "edge " + edge);
      }
    }
  }

  private static double moved(Sample sample, int edge, double step) {
    double[] design = sample.design.clone();
    design[edge] += step;
    return sample.objective.evaluate(design, null).total();
  }

  @Test
  void isInfiniteWhereTheSuppliesCannotFlow() {
    for (Sample sample : samples()) {
      assertEquals(
          Double.POSITIVE_INFINITY,
          sample.objective.evaluate(new double[sample.design.length], null).total());
    }
  }

  @Test
  void declaresOnlyAStructureThatItHas() {
    for (Sample sample : samples()) {
      Optional<Structure> structure = sample.objective.structure();
      if (structure.isPresent()) {
        Objective standard =
            new StandardObjective(sample.network, structure.get(), new ReferenceSpectra());
        double wanted = standard.evaluate(sample.design, null).total();
        assertEquals(
            wanted,
            sample.objective.evaluate(sample.design, null).total(),
            1e-9 * Math.abs(wanted));
      }
    }
  }
}
