package org.venation.optimizer.adaptation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.venation.model.Graph;
import org.venation.model.LoadCase;
import org.venation.model.Network;
import org.venation.numerics.Circuits;
import org.venation.numerics.Flow;
import org.venation.numerics.Kirchhoff;
import org.venation.numerics.Workers;

/**
 * Solves Kirchhoff's law for a sequence of designs, on little more than the edges that are open.
 * Its methods throw a {@link CancellationException} when the run is cancelled.
 */
final class Currents {
  /** The loads that share one factorisation. Cancellation is checked between such batches. */
  private static final int BATCH = 128;

  /** Batches are dealt to so many sums, whatever the threads, so that rounding is the same. */
  private static final int LANES = 8;

  /** A step's work beside its solves, in solves. */
  private static final int OVERHEAD = 12;

  private final Network network;
  private final int threads;
  private final BooleanSupplier cancelled;
  private Network part;

  /** For each edge of the part, its number in the network. */
  private int[] kept;

  private double work;

  Currents(Network network, int threads, BooleanSupplier cancelled) {
    this.network = network;
    this.threads = threads;
    this.cancelled = cancelled;
    part = network;
    kept = IntStream.range(0, network.edgeCount()).toArray();
  }

  /** The work of one solve on all edges of a network, in nodes and edges times loads. */
  static double work(Network network, int loads) {
    return ((double) network.nodeCount() + network.edgeCount()) * (loads + OVERHEAD);
  }

  /** The work done so far. */
  double work() {
    return work;
  }

  /** For each edge Σₖ wₖ Qₖ²; empty if the design can't carry the loads. */
  double[] squaredFluxes(double[] design, List<LoadCase> loads) {
    double[] open = narrow(design);
    work += work(part, loads.size());
    double[][] sums = new double[Math.min(LANES, 1 + (loads.size() - 1) / BATCH)][];
    Workers.run(threads, sums.length, lane -> sums[lane] = solveLane(open, loads, lane));
    double[] squares = new double[design.length];
    for (double[] sum : sums) {
      if (sum.length == 0) {
        return sum;
      }
      for (int edge = 0; edge < sum.length; edge++) {
        squares[kept[edge]] += sum[edge];
      }
    }
    return squares;
  }

  /**
   * For each open edge, the share that it carries of a flow between its own ends; 1 for a bridge.
   */
  double[] leverages(double[] design) {
    double[] conductances = narrow(design);
    for (int edge = 0; edge < conductances.length; edge++) {
      conductances[edge] /= part.length(edge);
    }
    work += work(part, 0);
    double[] resistances = Circuits.resistances(part.graph(), conductances, cancelled);
    double[] leverages = new double[design.length];
    for (int edge = 0; edge < conductances.length; edge++) {
      leverages[kept[edge]] = conductances[edge] > 0 ? conductances[edge] * resistances[edge] : 0;
    }
    return leverages;
  }

  private double[] solveLane(double[] open, List<LoadCase> loads, int lane) {
    double[] sum = new double[open.length];
    for (int from = lane * BATCH; from < loads.size(); from += LANES * BATCH) {
      if (cancelled.getAsBoolean()) {
        throw new CancellationException();
      }
      List<LoadCase> batch = loads.subList(from, Math.min(from + BATCH, loads.size()));
      Flow flow = Kirchhoff.solve(part.withLoads(batch), open);
      if (!flow.isFeasible()) {
        return new double[0];
      }
      double[] squaredGradient = flow.squaredGradient();
      for (int edge = 0; edge < sum.length; edge++) {
        sum[edge] += open[edge] > 0 ? open[edge] * squaredGradient[edge] * open[edge] : 0;
      }
    }
    return sum;
  }

  /** Makes the part fit a design, and returns the design on the part. */
  private double[] narrow(double[] design) {
    int open = 0;
    for (double conductivity : design) {
      open += conductivity > 0 ? 1 : 0;
    }
    int covered = 0;
    for (int edge : kept) {
      covered += design[edge] > 0 ? 1 : 0;
    }
    if (covered < open || (open > 0 && open < 0.8 * kept.length)) {
      kept = IntStream.range(0, design.length).filter(edge -> design[edge] > 0).toArray();
      Graph whole = network.graph();
      Graph graph =
          new Graph(
              whole.nodeCount(),
              Arrays.stream(kept).map(whole::source).toArray(),
              Arrays.stream(kept).map(whole::target).toArray());
      part = Network.of(graph, Arrays.stream(kept).mapToDouble(network::length).toArray());
    }
    double[] onPart = new double[kept.length];
    Arrays.setAll(onPart, edge -> design[kept[edge]]);
    return onPart;
  }
}
