package org.venation.optimizer.constrained.internal;

import java.util.SplittableRandom;

/**
 * Simulated annealing over a design's edges: swaps, removals and new loops.
 *
 * <p>Most moves are turned down on their {@link CycleMove#cost} alone. One that the test loads
 * would hardly answer is taken on trust; any other is made, relaxed, and undone if it fails.
 */
final class Annealer {
  /** The share of the proposals for an absent edge that open a loop; the others swap. */
  private static final double LOOP_SHARE = 0.1;

  /** The last temperature, as a share of an edge's mean energy. */
  private static final double COLD = 0.003;

  /** After this share of the work only gains are taken, which puts the cheap edges in order. */
  private static final double QUENCH = 0.94;

  /** A move is tried out if its answer is above this share of the energy. */
  private static final double TRUSTED = 2e-4;

  /** The factors on a move's answer when it is to be tried out, and when it is trusted. */
  private static final double HOPEFUL = 0.7;

  private static final double WARY = 1.3;
  private static final int MOST_TRIAL_STEPS = 10;
  private static final int STEPS_AN_EPOCH = 60;
  private static final int SETTLING_EPOCHS = 6;

  private final Task task;
  private final SplittableRandom random;
  private final Layout layout;
  private final Layout saved;
  private final SpanningTree tree;
  private final Relaxation relaxation;
  private final CycleMove move;
  private double moveWork;
  private double unanswered;
  private int steps;

  Annealer(Task task, SplittableRandom random) {
    this.task = task;
    this.random = random;
    layout = new Layout(task);
    saved = new Layout(task);
    tree = new SpanningTree(task.graph());
    relaxation = new Relaxation(layout);
    move = new CycleMove(layout, tree);
  }

  /**
   * Anneals a design. The result is connected and has λ₂ near the floor.
   *
   * @param heat the first temperature, as a share of an edge's mean energy
   * @param budget the work to do, in rough nanoseconds
   */
  double[] anneal(double[] start, double heat, double budget) {
    System.arraycopy(start, 0, layout.conductivities, 0, start.length);
    relaxation.start(random);
    settle(2);
    double begun = work();
    while (work() - begun < budget && isSound()) {
      double done = (work() - begun) / budget;
      double share = done < QUENCH ? heat * Math.pow(COLD / heat, done / QUENCH) : 0;
      epoch(share * layout.value / tree.link.length, work() + budget / 50);
    }
    settle(SETTLING_EPOCHS);
    return Double.isFinite(layout.value) ? layout.conductivities : start;
  }

  /** Moves a design toward the local optimum on its own edges, in a fixed number of steps. */
  double[] relaxed(double[] start) {
    System.arraycopy(start, 0, layout.conductivities, 0, start.length);
    relaxation.start(random);
    settle(3 * SETTLING_EPOCHS);
    return Double.isFinite(layout.value) ? layout.conductivities : start;
  }

  private double work() {
    return moveWork + relaxation.work();
  }

  private boolean isSound() {
    return Double.isFinite(work()) && Double.isFinite(layout.value) && !task.context().cancelled();
  }

  private void settle(int epochs) {
    for (int epoch = 0; epoch < epochs && isSound(); epoch++) {
      renew();
      for (int step = 0; step < STEPS_AN_EPOCH / 2; step++) {
        relax();
      }
    }
    if (isSound()) {
      dropWithered();
    }
  }

  private void epoch(double temperature, double deadline) {
    renew();
    int edges = layout.conductivities.length;
    while (steps < STEPS_AN_EPOCH && work() < deadline && Double.isFinite(layout.value)) {
      for (int count = 0; count < 2 * edges && unanswered < 5 * TRUSTED * layout.value; count++) {
        propose(random.nextInt(edges), temperature);
      }
      relax();
    }
  }

  private void renew() {
    dropWithered();
    relaxation.renewTestLoads(random);
    steps = 0;
    relax();
    relax();
  }

  /** Spans a new tree of strong edges, and removes the negligible ones outside it. */
  private void dropWithered() {
    tree.span(layout.conductivities);
    moveWork += 100.0 * layout.conductivities.length;
    for (int edge = 0; edge < layout.conductivities.length; edge++) {
      double conductivity = layout.conductivities[edge];
      if (conductivity > 0
          && conductivity < Layout.NEGLIGIBLE * task.floor()
          && !tree.contains(edge)) {
        move.trace(edge);
        move.planRemoval(move.closing());
        move.changeLayout();
        relaxation.rearrange();
      }
    }
  }

  private void relax() {
    relaxation.step();
    unanswered = 0;
    steps++;
  }

  private void propose(int edge, double temperature) {
    moveWork += 10;
    if (tree.contains(edge)) {
      return;
    }
    move.trace(edge);
    boolean absent = layout.conductivities[edge] == 0;
    boolean loop = absent && random.nextDouble() < LOOP_SHARE;
    int position = choosePosition(absent);
    if (loop) {
      move.planLoop(position);
    } else {
      move.planRemoval(position);
    }
    moveWork += 40 + (loop ? 5 : 1) * move.length() * (25.0 + 2 * layout.width());
    double allowed = temperature * random.nextExponential();
    double cost = move.cost();
    if (cost < allowed) {
      decide(cost, allowed);
    }
  }

  /** Edges near the closing one carry the least, and are the likeliest to be spared. */
  private int choosePosition(boolean absent) {
    while (true) {
      int position =
          random.nextBoolean()
              ? random.nextInt(move.length())
              : move.closing()
                  + (random.nextBoolean() ? 1 : -1) * (1 + (int) random.nextExponential());
      if (position >= 0 && position < move.length() && !(absent && position == move.closing())) {
        return position;
      }
    }
  }

  private void decide(double cost, double allowed) {
    double answer = move.answer();
    moveWork += 6.0 * move.length() * layout.testLoads.length;
    if (answer > TRUSTED * layout.value) {
      if (cost + HOPEFUL * answer < allowed) {
        tryOut(layout.value + allowed);
      }
    } else if (cost + WARY * answer < allowed) {
      move.changeLayout();
      move.changeTree();
      relaxation.rearrange();
      layout.value += cost + answer;
      unanswered += answer;
    }
  }

  private void tryOut(double limit) {
    saved.copyFrom(layout);
    moveWork += layout.fluxes.length / 2.0;
    move.changeLayout();
    relaxation.rearrange();
    for (int step = 0; step < MOST_TRIAL_STEPS; step++) {
      relaxation.step();
      if (!(layout.value < limit)) {
        break;
      }
      if (step > 0 && layout.value + 2 * relaxation.unrest() < limit) {
        move.changeTree();
        unanswered = 0;
        steps += step;
        return;
      }
    }
    layout.copyFrom(saved);
    relaxation.rearrange();
  }
}
