package org.venation.optimizer.interiorpoint.internal;

import java.util.ArrayList;
import java.util.List;

/**
 * Tells from the iterates which edges vanish, without a threshold on their size.
 *
 * <p>The product C z of an edge and its multiplier falls with the gap. The edge's decay is the
 * share of that fall, on a log scale, that C took: it tends to 0 on an edge of the optimum however
 * small, to 1 on an absent edge, and to 1/2 on an absent edge that is about to appear. For γ &gt; 1
 * an edge without stress has C^γ in proportion to the gap, so the decay is multiplied by γ.
 */
final class Trend {
  /** The gap falls by at least this factor between the iterates that are compared. */
  private static final double SPAN = 30;

  private final double gamma;
  private final List<Snapshot> history = new ArrayList<>();

  private record Snapshot(double gap, double[] conductivities, double[] slacks) {}

  Trend(double gamma) {
    this.gamma = gamma;
  }

  void record(PathFollower path) {
    history.add(new Snapshot(path.gap(), path.conductivities(), path.slacks()));
  }

  /** The decay of each edge at the last iterate. */
  double[] decays() {
    Snapshot now = history.get(history.size() - 1);
    double[] decays = new double[now.slacks.length];
    for (int index = history.size() - 2; index >= 0; index--) {
      Snapshot then = history.get(index);
      if (then.gap >= SPAN * now.gap) {
        for (int edge = 0; edge < decays.length; edge++) {
          double fall = Math.log(then.conductivities[edge] / now.conductivities[edge]);
          double slackFall = Math.log(then.slacks[edge] / now.slacks[edge]);
          decays[edge] = gamma * fall / Math.max(1, fall + slackFall);
        }
        break;
      }
    }
    return decays;
  }
}
