package org.venation.numerics;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.venation.model.Components;
import org.venation.model.Graph;
import org.venation.model.LoadCase;
import org.venation.model.Network;

/**
 * The pressures and fluxes of a design. The load cases are solved one after another and only their
 * sums are kept. Pressures have mean 0 in each component. The arrays are not copies.
 *
 * <p>A design is infeasible when some component's supplies miss balance by more than 1e-10 of the
 * load's Σ|S|. Its kinetic energy is then +∞ and its arrays are empty.
 */
public final class Flow {
  private static final double IMBALANCE = 1e-10;

  private final Network network;
  private final double[] conductances;

  /** Null without loads, when nothing needs it. */
  private final @Nullable LaplacianFactor factor;

  private double kinetic;
  private double[] flux;
  private double[] pressure;
  private double[] squaredGradient;

  Flow(Network network, double[] conductances) {
    this.network = network;
    this.conductances = conductances;
    flux = new double[network.edgeCount()];
    pressure = new double[network.nodeCount()];
    squaredGradient = new double[network.edgeCount()];
    factor = network.loads().isEmpty() ? null : LaplacianFactor.of(network.graph(), conductances);
    if (factor != null && !addLoads(factor)) {
      kinetic = Double.POSITIVE_INFINITY;
      flux = new double[0];
      pressure = flux;
      squaredGradient = flux;
    }
  }

  /** Whether the design can carry every load case. */
  public boolean isFeasible() {
    return kinetic < Double.POSITIVE_INFINITY;
  }

  /** The pumping energy Σₖ wₖ Sₖ·Pₖ. */
  public double kinetic() {
    return kinetic;
  }

  /**
   * For each edge C ΔP / L from source to target; with several loads the weighted root mean square.
   */
  public double[] flux() {
    return flux;
  }

  /** For each node its pressure; with several loads the weighted mean. */
  public double[] pressure() {
    return pressure;
  }

  /** For each edge Σₖ wₖ ΔPₖ² / L². Times −L it is the kinetic energy's derivative in C. */
  public double[] squaredGradient() {
    return squaredGradient;
  }

  /** The pressures of one load case, solved anew; empty if the design is infeasible. */
  public double[] pressures(int load) {
    LoadCase wanted = network.loads().get(load);
    if (factor == null || !isFeasible()) {
      return new double[0];
    }
    double[] pressures = new double[network.nodeCount()];
    balance(wanted, factor.components(), pressures);
    factor.solveCarefully(pressures, 0, pressures, new double[pressures.length]);
    factor.center(pressures);
    return pressures;
  }

  private boolean addLoads(LaplacianFactor solver) {
    double totalWeight = 0;
    for (LoadCase load : network.loads()) {
      totalWeight += load.weight();
    }
    double[] high = new double[pressure.length];
    double[] low = new double[pressure.length];
    double[] centered = new double[pressure.length];
    for (LoadCase load : network.loads()) {
      if (!balance(load, solver.components(), high)) {
        return false;
      }
      kinetic += load.weight() * solver.solveCarefully(high, 0, high, low);
      System.arraycopy(high, 0, centered, 0, high.length);
      solver.center(centered);
      double share = load.weight() / totalWeight;
      for (int node = 0; node < pressure.length; node++) {
        pressure[node] += share * centered[node];
      }
      addEdges(load.weight(), share, solver.components(), high, low, centered);
    }
    for (int edge = 0; edge < flux.length && network.loads().size() > 1; edge++) {
      flux[edge] = Math.sqrt(flux[edge]);
    }
    return isFeasible();
  }

  private void addEdges(
      double weight,
      double share,
      Components components,
      double[] high,
      double[] low,
      double[] centered) {
    Graph graph = network.graph();
    boolean single = network.loads().size() == 1;
    for (int edge = 0; edge < flux.length; edge++) {
      int source = graph.source(edge);
      int target = graph.target(edge);
      double drop =
          components.label(source) == components.label(target)
              ? (high[source] - high[target]) + (low[source] - low[target])
              : centered[source] - centered[target];
      double gradient = drop / network.length(edge);
      double carried = conductances[edge] * drop;
      squaredGradient[edge] += weight * gradient * gradient;
      flux[edge] += single ? carried : share * carried * carried;
    }
  }

  /**
   * Writes a load's supplies, with each component's residue spread over them; false if it is more.
   */
  private static boolean balance(LoadCase load, Components components, double[] supplies) {
    double[] net = new double[components.count()];
    double[] lost = new double[net.length];
    double[] gross = new double[net.length];
    double total = 0;
    for (int entry = 0; entry < load.size(); entry++) {
      int component = components.label(load.node(entry));
      double term = load.amount(entry) - lost[component];
      double sum = net[component] + term;
      lost[component] = (sum - net[component]) - term;
      net[component] = sum;
      gross[component] += Math.abs(load.amount(entry));
      total += Math.abs(load.amount(entry));
    }
    Arrays.fill(supplies, 0);
    for (int entry = 0; entry < load.size(); entry++) {
      int component = components.label(load.node(entry));
      double amount = load.amount(entry);
      if (Math.abs(net[component]) > IMBALANCE * total) {
        return false;
      }
      if (amount != 0) {
        supplies[load.node(entry)] =
            amount - net[component] * (Math.abs(amount) / gross[component]);
      }
    }
    return true;
  }
}
