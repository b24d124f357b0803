package org.venation.optimizer.adaptation.internal;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.venation.api.solve.Structure;
import org.venation.model.Network;

/**
 * One design as it adapts. A step gives each edge the conductivity that is best for its fluxes, C =
 * (L Σₖ wₖ Qₖ² / cost)^(1/(1+γ)), so it never raises the energy. The design can carry the loads at
 * all times, also after a cancellation.
 */
final class Dynamics {
  private static final double ROUNDING = 1e-13;

  private final Network network;
  private final Structure structure;
  private final Loads loads;
  private final Currents currents;
  private double[] design;
  private double energy = Double.POSITIVE_INFINITY;
  private int steps;

  /** Takes a design that can carry the loads, and does not change it. */
  Dynamics(Network network, Structure structure, Loads loads, Currents currents, double[] start) {
    this.network = network;
    this.structure = structure;
    this.loads = loads;
    this.currents = currents;
    design = start;
  }

  /** The design now. It is replaced by each step, and never changed. */
  double[] design() {
    return design;
  }

  /** The energy with the fluxes of the last step, so a little too high; +∞ before the first. */
  double energy() {
    return energy;
  }

  double work() {
    return currents.work();
  }

  /**
   * Adapts under a background flux that fades. It keeps all edges open, so the trunks form before
   * the twigs, as they do in a growing leaf. A sample stands in for many loads.
   *
   * @param first the background's first Σₖ wₖ Qₖ², as a share of that of the whole supply
   * @param last its last
   */
  void grow(double first, double last, int count, SplittableRandom random) {
    double[] unevenness = random.doubles(design.length, 0.5, 1).toArray();
    for (int step = 0; step < count; step++) {
      double[] squares = currents.squaredFluxes(design, loads.sample(random));
      double background =
          loads.squaredTotal() * first * Math.pow(last / first, (double) step / count);
      for (int edge = 0; edge < squares.length; edge++) {
        squares[edge] = conductivity(edge, squares[edge] + background * unevenness[edge]);
      }
      design = squares.length == 0 ? design : squares;
    }
  }

  /**
   * Adapts until a step saves less than some share of the energy, and no edge is worth closing.
   *
   * @param limit the steps after which it only closes the edges that are withering
   * @param afterStep is told of each step
   */
  void settle(double share, int limit, Runnable afterStep) {
    steps = 0;
    boolean moving = true;
    while (moving) {
      double before = energy;
      boolean fell = stepFrom(design) && energy < before * (1 - share);
      afterStep.run();
      if (!fell || steps >= limit) {
        moving = closeEdges() && steps < limit;
      }
    }
  }

  /** Takes a step from a design, unless that can't carry the loads or ends at a higher energy. */
  private boolean stepFrom(double[] start) {
    steps++;
    double[] next = currents.squaredFluxes(start, loads.all());
    double pumping = 0;
    for (int edge = 0; edge < next.length; edge++) {
      double square = next[edge];
      next[edge] = square > loads.squaredResidue() ? conductivity(edge, square) : 0;
      pumping += next[edge] > 0 ? network.length(edge) * square / next[edge] : 0;
    }
    double reached = (1 + 1 / structure.gamma()) * pumping;
    if (next.length == 0 || !(reached <= energy * (1 + ROUNDING))) {
      return false;
    }
    design = next;
    energy = reached;
    return true;
  }

  /**
   * Closes the edges whose upkeep is more than their loss would add to the pumping energy: those
   * that would take long to wither, and some that never would. Where they can't all go at once, the
   * least useful do.
   */
  private boolean closeEdges() {
    double[] usefulness = usefulness();
    List<Integer> spare =
        IntStream.range(0, usefulness.length)
            .filter(edge -> usefulness[edge] < 1)
            .boxed()
            .sorted(Comparator.comparingDouble(edge -> usefulness[edge]))
            .toList();
    for (int count = spare.size(); count > 0; count /= 2) {
      double[] trial = design.clone();
      spare.subList(0, count).forEach(edge -> trial[edge] = 0);
      if (stepFrom(trial)) {
        return true;
      }
    }
    return false;
  }

  /**
   * For each edge, the pumping energy that its loss would add, over its upkeep; +∞ if it must stay.
   */
  private double[] usefulness() {
    double[] leverages = currents.leverages(design);
    double[] ratios = currents.squaredFluxes(design, loads.all());
    double gamma = structure.gamma();
    for (int edge = 0; edge < ratios.length; edge++) {
      if (design[edge] > 0 && leverages[edge] < 1 - 1e-9) {
        double pumping = network.length(edge) * ratios[edge] / design[edge];
        double upkeep = structure.costs()[edge] * Math.pow(design[edge], gamma) / gamma;
        ratios[edge] = pumping / (1 - leverages[edge]) / upkeep;
      } else {
        ratios[edge] = Double.POSITIVE_INFINITY;
      }
    }
    return ratios;
  }

  private double conductivity(int edge, double squaredFlux) {
    return Math.pow(
        network.length(edge) / structure.costs()[edge] * squaredFlux, 1 / (1 + structure.gamma()));
  }
}
