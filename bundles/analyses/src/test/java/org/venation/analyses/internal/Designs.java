package org.venation.analyses.internal;

import java.util.Arrays;
import java.util.Map;
import java.util.SplittableRandom;
import org.venation.api.Monitor;
import org.venation.api.Settings;
import org.venation.api.run.Analysis;
import org.venation.api.run.Evaluation;
import org.venation.api.run.Findings;
import org.venation.model.Graph;
import org.venation.model.Network;
import org.venation.testkit.Networks;
import org.venation.testkit.ReferenceSpectra;

/** Designs to analyse, and the way to do it without an engine. */
final class Designs {
  private Designs() {}

  /** A connected design whose conductivities span four orders of magnitude. */
  static Network random(int nodes, int loops, int loads, long seed) {
    Network network = Networks.random(nodes, loops, loads, seed);
    return network.withConductivities(
        new SplittableRandom(seed)
            .doubles(network.edgeCount(), -2, 2)
            .map(power -> Math.pow(10, power))
            .toArray());
  }

  /** A ring of edges of length 1; edge i joins node i to the next. */
  static Network ring(double... conductivities) {
    int nodes = conductivities.length;
    int[] sources = new int[nodes];
    int[] targets = new int[nodes];
    double[] lengths = new double[nodes];
    Arrays.setAll(sources, node -> node);
    Arrays.setAll(targets, node -> (node + 1) % nodes);
    Arrays.fill(lengths, 1);
    return Network.of(new Graph(nodes, sources, targets), lengths)
        .withConductivities(conductivities);
  }

  static Findings analyse(Analysis analysis, Network network) {
    double[] none = new double[0];
    Evaluation unknown = new Evaluation(0, 0, 0, Map.of(), none, 0, 0, 0, none, none, none);
    return analysis.analyse(network, unknown, Settings.NONE, new ReferenceSpectra(), Monitor.NONE);
  }
}
