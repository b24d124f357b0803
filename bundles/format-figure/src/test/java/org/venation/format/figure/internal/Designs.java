package org.venation.format.figure.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.venation.api.io.Document;
import org.venation.api.run.Evaluation;
import org.venation.api.run.Findings;
import org.venation.api.run.Origin;
import org.venation.api.run.Result;
import org.venation.api.run.RunRecord;
import org.venation.api.run.Status;
import org.venation.api.solve.Parameters;
import org.venation.model.Network;

/** Results with made-up figures, which is all that a drawing needs. */
final class Designs {
  private Designs() {}

  /** Edge e has C = e² and the flux e; node i has the pressure i. Only edge 1 is a bridge. */
  static Document solved(Network network) {
    double[] ranks = IntStream.range(0, network.edgeCount()).asDoubleStream().toArray();
    double[] levels = IntStream.range(0, network.nodeCount()).asDoubleStream().toArray();
    double[] cutOff = Arrays.stream(ranks).map(rank -> rank == 1 ? 0.5 : 0).toArray();
    double[] rise = ranks.clone();
    rise[1] = Double.POSITIVE_INFINITY;
    Map<String, double[]> damage = Map.of("supplyCutOff", cutOff, "energyRise", rise);
    return Document.of(
        new Result(
            Status.OPTIMAL,
            "",
            new Parameters("robust", 1, 1, 0.25, 0),
            network.withConductivities(Arrays.stream(ranks).map(rank -> rank * rank).toArray()),
            new Evaluation(5, 3, 4, Map.of(), new double[] {0.5}, 1, 20, 14, ranks, levels, levels),
            5 - 1e-7,
            null,
            Double.NaN,
            List.of(new Findings("damage", List.of(), Map.of(), Map.of(), damage, Map.of())),
            new RunRecord("", List.of(), Map.of(), Map.of(), 1, 0, 0, Map.of(), Origin.NONE)));
  }
}
