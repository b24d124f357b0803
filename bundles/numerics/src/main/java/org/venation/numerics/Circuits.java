package org.venation.numerics;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.venation.model.Graph;
import org.venation.numerics.internal.Analysis;
import org.venation.numerics.internal.FactorReader;
import org.venation.numerics.internal.LaplacianFronts;

/** Figures of a whole graph that take about as long as one {@link LaplacianFactor} or two. */
public final class Circuits {
  private Circuits() {}

  /**
   * For each edge the effective resistance between its ends, to nearly full relative accuracy
   * however widely the conductances spread; NaN for an absent edge.
   *
   * @param conductances finite and 0 or more for each edge; the graph may fall apart
   * @param cancelled says when to give up, by throwing a {@code CancellationException}
   */
  public static double[] resistances(
      Graph graph, double[] conductances, BooleanSupplier cancelled) {
    double[] resistances = new double[graph.edgeCount()];
    read(graph, conductances).resistances(resistances, cancelled);
    for (int edge = 0; edge < resistances.length; edge++) {
      resistances[edge] = conductances[edge] > 0 ? resistances[edge] : Double.NaN;
    }
    return resistances;
  }

  /**
   * The natural logarithm of a connected graph's number of spanning trees (Kirchhoff's theorem).
   */
  public static double logSpanningTrees(Graph graph) {
    double[] ones = new double[graph.edgeCount()];
    Arrays.fill(ones, 1);
    return read(graph, ones).logDeterminant();
  }

  private static FactorReader read(Graph graph, double[] weights) {
    return new FactorReader(
        LaplacianFronts.factor(Analysis.of(graph, weights).shape(graph, 1), weights));
  }
}
