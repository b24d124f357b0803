package org.venation.optimizer.flow.internal;

import java.util.BitSet;
import org.venation.api.Progress;
import org.venation.api.solve.Certificate;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Structure;
import org.venation.model.LoadCase;
import org.venation.model.Network;
import org.venation.numerics.Certifier;

/** One run: states the flow problem, solves it from coarse to fine, and reads off the design. */
final class FlowRun {
  /** A flux this small against the supplies that add up to it is rounding residue. */
  private static final double RESIDUE = 1e-13;

  /** Problems of at most so many nodes need no coarser one to start from. */
  private static final int COARSEST = 30;

  private final Network network;
  private final Structure structure;
  private final RunContext context;
  private final LoadCase load;
  private final double[] supplies;
  private long rounds;
  private boolean stopped;

  FlowRun(Network network, Structure structure, RunContext context) {
    this.network = network;
    this.structure = structure;
    this.context = context;
    load = network.loads().get(0);
    supplies = load.supplies(network.nodeCount());
  }

  Solution solve() {
    double[] prices = new double[network.edgeCount()];
    for (int edge = 0; edge < prices.length; edge++) {
      prices[edge] =
          Math.sqrt(network.length(edge) / load.weight()) * Math.sqrt(structure.costs()[edge]);
    }
    Transport transport = Transport.of(network.graph(), prices, supplies);
    SpanningTree tree = optimize(transport);
    double[] potentials =
        FeasiblePotentials.below(transport, tree.potentials(new double[supplies.length]));

    Certificate raw = new Certificate(new double[][] {potentials}, new double[0][]);
    Certificate certificate =
        Double.isFinite(Certifier.bound(network, structure, 0, raw))
            ? raw
            : Certifier.repair(network, structure, 0, raw).orElse(null);
    return new Solution(
        design(tree), certificate, stopped ? Solution.Ending.STOPPED : Solution.Ending.FINISHED);
  }

  private SpanningTree optimize(Transport transport) {
    BitSet start = null;
    if (transport.graph().nodeCount() > COARSEST) {
      Coarsening coarsening = new Coarsening(transport);
      start = coarsening.lift(optimize(coarsening.coarse()));
    }
    SpanningTree tree = new SpanningTree(transport, start);
    NetworkSimplex simplex = new NetworkSimplex(transport, tree);
    boolean finest = transport.graph() == network.graph();
    if (finest) {
      context.offer(Solution.of(design(tree)).ended(Solution.Ending.STOPPED));
    }

    do {
      stopped |= context.cancelled();
      if (finest) {
        context.progress(
            new Progress(
                "network simplex",
                ++rounds,
                2 * load.weight() * tree.cost(),
                Double.NaN,
                Double.NaN));
      }
    } while (!stopped && simplex.round());
    return tree;
  }

  /** The conductivities of a tree, from the supplies as given and not their fixed-point copies. */
  private double[] design(SpanningTree tree) {
    double[] design = new double[network.edgeCount()];
    double[] net = supplies.clone();
    double[] gross = new double[net.length];
    int[] order = tree.parentsFirst();
    for (int index = order.length - 1; index > 0; index--) {
      int node = order[index];
      gross[node] += Math.abs(supplies[node]);
      if (Math.abs(net[node]) > RESIDUE * gross[node]) {
        int edge = tree.edgeUp(node);
        design[edge] =
            Math.abs(net[node])
                * Math.sqrt(load.weight() * network.length(edge) / structure.costs()[edge]);
        net[tree.parent(node)] += net[node];
        gross[tree.parent(node)] += gross[node];
      }
    }
    return design;
  }
}
