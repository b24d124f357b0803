package org.venation.optimizer.constrained.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.venation.model.Graph;
import org.venation.model.LoadCase;
import org.venation.numerics.Kirchhoff;

/**
 * Moves a {@link Layout} toward the saddle point on its own edges.
 *
 * <p>A step takes each test load f toward φ 𝓛(C)⁺f, which is inverse iteration without
 * normalising: modes with λ &lt; φ grow and the others fade. It then solves for all fluxes and
 * adapts the conductivities to them. At a fixed point the test loads are eigenvectors of λ = φ.
 */
final class Relaxation {
  private static final int SPARE_LOADS = 2;
  static final int MOST_TEST_LOADS = 12;

  /** The squared norm that a spare test load is given, as a share of the strongest one's. */
  private static final double SPARE_SHARE = 1e-5;

  private final Layout layout;
  private final Graph graph;
  private final double floor;
  private final Elimination elimination;
  private final double[][] supplies;
  private final double[] ones;
  private final double[] inverseLengths;
  private final double[] potentials;
  private boolean arranged;
  private boolean realFluxesKnown;
  private double unrest;
  private double work;

  Relaxation(Layout layout) {
    this.layout = layout;
    graph = layout.task.graph();
    floor = layout.task.floor();
    elimination = new Elimination(graph);
    supplies = new double[layout.loads][];
    for (int load = 0; load < supplies.length; load++) {
      LoadCase given = layout.task.network().loads().get(load);
      supplies[load] = given.supplies(graph.nodeCount());
      Columns.scale(supplies[load], Math.sqrt(given.weight()));
    }
    ones = new double[graph.edgeCount()];
    Arrays.fill(ones, 1);
    inverseLengths = Arrays.stream(layout.lengths).map(length -> 1 / length).toArray();
    potentials = new double[graph.nodeCount()];
  }

  /** The work done so far, in rough nanoseconds; infinite once the design has too many loops. */
  double work() {
    return work;
  }

  /** About how much the test loads could still add to the Lagrangian before the last step. */
  double unrest() {
    return unrest;
  }

  /** Notes that edges have come or gone. */
  void rearrange() {
    arranged = false;
  }

  private boolean prepare() {
    if (!arranged) {
      arranged = elimination.arrange(layout.conductivities);
      work +=
          arranged
              ? 25.0 * elimination.links() + 8.0 * elimination.pairs() + ones.length
              : Double.POSITIVE_INFINITY;
    }
    if (arranged) {
      elimination.factor(layout.conductivities, ones);
    }
    return arranged;
  }

  /** Finds first test loads for the layout's conductivities: its lowest modes, roughly. */
  void start(SplittableRandom random) {
    rearrange();
    if (!prepare()) {
      return;
    }
    double[][] loads = new double[Math.min(4, potentials.length - 1)][];
    for (int load = 0; load < loads.length; load++) {
      loads[load] = random.doubles(potentials.length, -1, 1).toArray();
      Columns.centre(loads[load]);
    }
    double[] compliance = new double[loads.length];
    for (int round = 0; round < 8; round++) {
      for (int load = 0; load < loads.length; load++) {
        elimination.solve(loads[load]);
        compliance[load] = Columns.orthonormalise(loads, load, random);
      }
    }
    double upkeep = layout.task.gamma() * layout.task.structure().metabolic(layout.conductivities);
    double pumping = Kirchhoff.solve(layout.task.network(), layout.conductivities).kinetic();
    double strength = Math.max(upkeep - pumping, 1e-3 * upkeep) / compliance[0] / 2;
    for (int load = 0; load < loads.length; load++) {
      Columns.scale(loads[load], Math.sqrt(strength) * compliance[load] / compliance[0]);
    }
    layout.replaceTestLoads(loads);
    realFluxesKnown = false;
    carry();
  }

  /** Turns the test loads to their principal axes, and keeps a few faint ones for new modes. */
  void renewTestLoads(SplittableRandom random) {
    if (!prepare()) {
      return;
    }
    double[][] axes = Columns.principalAxes(layout.testLoads);
    double strongest =
        Math.max(Columns.dot(axes[0], axes[0]), 1e-7 * floor * Math.abs(layout.value));
    int used = 0;
    while (used < axes.length
        && Columns.dot(axes[used], axes[used]) > 10 * SPARE_SHARE * strongest) {
      used++;
    }
    int count = Math.min(used + SPARE_LOADS, Math.min(MOST_TEST_LOADS, potentials.length - 1));
    double[][] loads = Arrays.copyOf(axes, count);
    double[] norms = new double[count];
    for (int load = 0; load < count; load++) {
      if (load >= axes.length) {
        loads[load] = new double[potentials.length];
      }
      norms[load] = Columns.orthonormalise(loads, load, random);
    }
    for (int load = 0; load < count; load++) {
      Columns.scale(loads[load], Math.max(norms[load], Math.sqrt(SPARE_SHARE * strongest)));
    }
    realFluxesKnown &= count == axes.length;
    layout.replaceTestLoads(loads);
    work += 3.0 * count * count * potentials.length;
    carry();
  }

  /** One step. */
  void step() {
    if (!prepare()) {
      return;
    }
    unrest = 0;
    double haste = (1 / Math.max(0.03, grip()) - 1) / 2;
    for (int load = 0; load < layout.testLoads.length; load++) {
      answer(load, haste);
    }
    carry();
  }

  /**
   * The step of (1+γ)/2 is Newton's where the test loads alone shape the conductivities.
   *
   * @param haste how many more such steps the load's norm takes, since λ₂ answers it weakly
   */
  private void answer(int load, double haste) {
    double[] test = layout.testLoads[load];
    double norm = Columns.dot(test, test);
    if (norm < 1e-60 * floor * Math.abs(layout.value)) {
      return;
    }
    System.arraycopy(test, 0, potentials, 0, test.length);
    elimination.solve(potentials);
    Columns.centre(potentials);
    double step = (1 + layout.task.gamma()) / 2;
    double growth = floor * Columns.dot(test, potentials) / norm;
    double boost = Math.max(0.5, Math.min(2, Math.pow(growth, step * haste)));
    double squares = 0;
    for (int node = 0; node < test.length; node++) {
      double change = floor * potentials[node] - test[node];
      squares += change * change;
      test[node] = boost * (test[node] + step * change);
    }
    unrest += squares / floor;
  }

  /** The test loads' share of the burden, on the edges that they work. */
  private double grip() {
    int width = layout.width();
    double held = 0;
    double total = 0;
    for (int index = 0; index < elimination.edgeCount(); index++) {
      int edge = elimination.edge(index);
      double test = 0;
      for (int at = edge * width + layout.loads; at < (edge + 1) * width; at++) {
        test += layout.fluxes[at] * layout.fluxes[at];
      }
      double energy = test / layout.conductivities[edge];
      total += energy;
      held += test > 0 ? energy * energy / layout.energies[edge] : 0;
    }
    return total > 0 ? Math.min(1, (1 + 1 / layout.task.gamma()) * held / total) : 1;
  }

  /** Solves for the fluxes of all loads, after {@link #prepare}, and adapts to them. */
  private void carry() {
    double value = 0;
    for (int load = 0; load < layout.testLoads.length; load++) {
      value -= Columns.dot(layout.testLoads[load], layout.testLoads[load]) / floor;
      carry(layout.testLoads[load], layout.loads + load, ones);
    }
    int solves = 3 * layout.testLoads.length;
    if (layout.loads > 0 && (!realFluxesKnown || elimination.edgeCount() >= potentials.length)) {
      elimination.factor(layout.conductivities, inverseLengths);
      for (int load = 0; load < layout.loads; load++) {
        carry(supplies[load], load, inverseLengths);
      }
      solves += 1 + layout.loads;
    }
    realFluxesKnown = true;
    for (int index = 0; index < elimination.edgeCount(); index++) {
      int edge = elimination.edge(index);
      layout.adapt(edge);
      value += layout.energies[edge];
    }
    layout.value = value;
    work += (30 + 5.0 * solves) * elimination.links() + 3.0 * elimination.pairs() + 200;
  }

  private void carry(double[] load, int column, double[] factors) {
    System.arraycopy(load, 0, potentials, 0, load.length);
    elimination.solve(potentials);
    int width = layout.width();
    for (int index = 0; index < elimination.edgeCount(); index++) {
      int edge = elimination.edge(index);
      double drop = potentials[graph.source(edge)] - potentials[graph.target(edge)];
      layout.fluxes[edge * width + column] = layout.conductivities[edge] * factors[edge] * drop;
    }
  }
}
