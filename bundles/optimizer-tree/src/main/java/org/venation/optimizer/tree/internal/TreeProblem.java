package org.venation.optimizer.tree.internal;

import java.util.Arrays;
import java.util.Optional;
import org.venation.api.Suitability;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Structure;
import org.venation.model.LoadCase;
import org.venation.model.Network;

/**
 * A problem as a concave transport on its {@link Core}, and the way back to conductivities.
 *
 * <p>Under a load of weight w, an edge with the flux Q is best given C = (w L Q² / cost)^(1/(1+γ)).
 * Its energy is then (1 + 1/γ) cost^(1/(1+γ)) (w L)^(γ/(1+γ)) |Q|^α, with α = 2γ/(1+γ).
 */
final class TreeProblem {
  /** A flux under this, about 1e-12 of Σ|S|, is rounding residue unless a supply is as small. */
  private static final long RESIDUE = 1L << 21;

  /** A supply under this, about 4e-16 of Σ|S|, is rounding residue itself. */
  private static final long NO_SUPPLY = 1L << 10;

  private final Network network;
  private final Structure structure;
  private final LoadCase load;
  private final double totalSupply;
  private final Transport whole;
  private final Core core;
  private final double pendantCost;

  /** Takes a problem for which {@link #refusal} is empty. */
  TreeProblem(Problem problem) {
    network = problem.network();
    structure = problem.structure().orElseThrow();
    load = network.loads().get(0);
    double[] amounts = load.supplies(network.nodeCount());
    totalSupply = Arrays.stream(amounts).map(Math::abs).sum();
    long[] supplies = wholeSupplies(amounts, totalSupply);
    double gamma = structure.gamma();
    double[] weights = new double[network.edgeCount()];
    Arrays.setAll(
        weights, edge -> structure.costs()[edge] * Math.pow(pumping(edge), gamma / (1 + gamma)));
    FluxCost cost = new FluxCost(2 * gamma / (1 + gamma), residueLimit(supplies));
    whole = new Transport(network.graph(), weights, supplies, cost);
    core = new Core(whole);
    pendantCost = core.pendantCost();
  }

  /** Why the tree methods can't solve a problem, if they can't. */
  static Optional<Suitability> refusal(Problem problem) {
    Structure structure = problem.structure().orElse(null);
    String reason = null;
    if (structure == null) {
      reason = "it needs a functional that declares the Hu-Cai structure";
    } else if (structure.isConvex()) {
      reason = "it needs γ < 1";
    } else if (structure.kappa() > 0) {
      reason = "it needs μ = 0";
    } else if (problem.floor() > 0) {
      reason = "it can't keep a floor on the Fiedler number";
    } else if (problem.network().loads().size() != 1) {
      reason = "it needs exactly one load case, as the optimum under several has loops";
    }
    return reason == null ? Optional.empty() : Optional.of(Suitability.refuse(reason));
  }

  /** What is left to decide. */
  Transport transport() {
    return core.transport();
  }

  /** The energy of the whole design for a tree of {@link #transport()} with some cost. */
  double energy(double cost) {
    double gamma = structure.gamma();
    return (1 + 1 / gamma) * Math.pow(totalSupply, 2 * gamma / (1 + gamma)) * (cost + pendantCost);
  }

  /** The design for a tree of {@link #transport()}. */
  Solution solution(Tree tree, Solution.Ending ending) {
    Tree spanning = core.expand(tree);
    double[] design = new double[network.edgeCount()];
    double power = 1 / (1 + structure.gamma());
    for (int edge = 0; edge < design.length; edge++) {
      long flux = spanning.flux(edge);
      if (!whole.cost().isIdle(flux)) {
        double amount = Math.abs((double) flux) / FluxCost.TOTAL * totalSupply;
        design[edge] = Math.pow(pumping(edge), power) * Math.pow(amount, 2 * power);
      }
    }
    return new Solution(design, null, ending);
  }

  /** The ratio w L / cost. */
  private double pumping(int edge) {
    return load.weight() * network.length(edge) / structure.costs()[edge];
  }

  /** The supplies in flux units; the largest takes up the rounding, so that they add up to 0. */
  private static long[] wholeSupplies(double[] amounts, double total) {
    long[] supplies = new long[amounts.length];
    long sum = 0;
    int largest = 0;
    for (int node = 0; node < supplies.length; node++) {
      supplies[node] = Math.round(amounts[node] / total * FluxCost.TOTAL);
      sum += supplies[node];
      largest = Math.abs(supplies[node]) > Math.abs(supplies[largest]) ? node : largest;
    }
    supplies[largest] -= sum;
    return supplies;
  }

  private static long residueLimit(long[] supplies) {
    long limit = RESIDUE;
    for (long supply : supplies) {
      if (Math.abs(supply) >= NO_SUPPLY) {
        limit = Math.min(limit, Long.highestOneBit(Math.abs(supply)));
      }
    }
    return limit;
  }
}
