package org.venation.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.venation.model.LoadCase;
import org.venation.model.Network;

/**
 * One problem of the soak, decided by its seed.
 *
 * @param family the kind of network
 * @param network the network, with one to three load cases
 * @param gamma the exponent γ, from 1 to 3
 * @param share μ as a share of the critical μ, from 0.001 to 0.99; 0 for no reward
 * @param floorCost what the floor alone would cost for γ = 1, as a share of {@link #energyScale}; 0
 *     for no floor
 */
record RandomProblem(Family family, Network network, double gamma, double share, double floorCost) {
  private static final int FEWEST_NODES = 20;

  /** The problem of a seed. Small networks are the most common, so that a soak stays short. */
  static RandomProblem of(long seed, int mostNodes) {
    SplittableRandom random = new SplittableRandom(seed);
    Family family = Family.values()[Math.floorMod(seed, Family.values().length)];
    double range = (double) Math.min(mostNodes, family.usualLimit()) / FEWEST_NODES;
    int nodes =
        (int) Math.round(FEWEST_NODES * Math.pow(range, Math.pow(random.nextDouble(), 1.5)));
    Network network = withLoads(withLengths(family.draw(nodes, random), random), random);
    double gamma = random.nextInt(3) > 0 ? 1 : 1 + 2 * Math.pow(random.nextDouble(), 2);
    int kind = random.nextInt(10);
    double share =
        random.nextBoolean() ? logUniform(0.001, 0.5, random) : 1 - logUniform(0.01, 0.5, random);
    return new RandomProblem(
        family, network, gamma, kind < 7 ? share : 0, kind >= 6 ? logUniform(0.01, 10, random) : 0);
  }

  /** The floor on the Fiedler number, given the cost of the cheapest design with λ₂ = 1. */
  double floor(double criticalKappa) {
    return floorCost * energyScale() / criticalKappa;
  }

  /** The rough size of the energy: the supply moved times a rough diameter. */
  private double energyScale() {
    double supply =
        Arrays.stream(network.loads().get(0).supplies(network.nodeCount())).map(Math::abs).sum();
    return supply
        * Arrays.stream(network.lengths()).average().orElseThrow()
        * Math.cbrt(network.nodeCount());
  }

  /** Half of the networks keep their shape; the others' lengths spread over up to four orders. */
  private static Network withLengths(Network network, SplittableRandom random) {
    double spread = random.nextBoolean() ? 1 : Math.pow(10, Math.min(4, random.nextInt(1, 6)));
    double unit = logUniform(1e-3, 1e3, random);
    double[] lengths = network.lengths();
    for (int edge = 0; edge < lengths.length; edge++) {
      lengths[edge] *= unit * logUniform(1, spread, random);
    }
    return Network.of(network.graph(), lengths);
  }

  private static Network withLoads(Network network, SplittableRandom random) {
    int count = random.nextInt(5) > 0 ? 1 : random.nextInt(2, 4);
    double unit = logUniform(0.1, 100, random);
    List<LoadCase> loads = new ArrayList<>();
    for (int load = 0; load < count; load++) {
      double[] supplies = sinks(network.nodeCount(), random);
      int source = random.nextBoolean() ? 0 : random.nextInt(supplies.length - 1);
      supplies[source] -= Arrays.stream(supplies).sum();
      double scale = unit / Arrays.stream(supplies).map(Math::abs).sum();
      loads.add(
          LoadCase.of(
              count == 1 ? "" : "load " + (load + 1),
              count == 1 ? 1 : random.nextDouble(0.1, 1),
              Arrays.stream(supplies).map(supply -> supply * scale).toArray()));
    }
    return network.withLoads(loads);
  }

  /** Even demands, supplies of both signs, or scattered demands of very different sizes. */
  private static double[] sinks(int nodes, SplittableRandom random) {
    int kind = random.nextInt(3);
    double[] supplies = new double[nodes];
    for (int node = 0; node < nodes; node++) {
      supplies[node] =
          switch (kind) {
            case 0 -> -1;
            case 1 -> random.nextDouble(-1, 1);
            default ->
                node == nodes - 1 || random.nextInt(4) == 0 ? -logUniform(0.01, 1, random) : 0;
          };
    }
    return supplies;
  }

  private static double logUniform(double least, double most, SplittableRandom random) {
    return least * Math.pow(most / least, random.nextDouble());
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT,
        "%s, %d nodes, %d load(s), lengths 1:%.0f, gamma %.3f, mu %.1f%%, floor cost %.2f",
        family.name().toLowerCase(Locale.ROOT),
        network.nodeCount(),
        network.loads().size(),
        Arrays.stream(network.lengths()).max().orElseThrow() / network.minLength(),
        gamma,
        100 * share,
        floorCost);
  }
}
