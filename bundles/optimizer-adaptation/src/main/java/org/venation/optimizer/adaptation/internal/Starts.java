package org.venation.optimizer.adaptation.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.venation.api.Progress;
import org.venation.api.solve.Problem;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Structure;
import org.venation.api.solve.Subproblem;
import org.venation.model.InputException;
import org.venation.model.Network;
import org.venation.numerics.Workers;

/**
 * One run: the dynamics from random starts, from the best tree for the mean load, and from wounded
 * copies of the best design. The best of all is then settled to the tolerance.
 *
 * <p>Starts come in rounds whose seeds are drawn before, and work is counted, not timed. So the
 * result does not depend on the threads or the clock.
 */
final class Starts {
  /** The steps of {@link Dynamics#grow} from a random start. */
  static final int GROWTH_STEPS = 100;

  /**
   * The work spent on wounds, and the most that settling a start may take if it takes many steps.
   */
  static final double WORK = 3e8;

  private static final int ROUND = 8;
  private static final int WOUND_ROUND = 4;
  private static final int WOUNDS_PER_EDGE = 4;

  /** About how many steps a wound takes to heal. */
  private static final int STEPS_PER_WOUND = 20;

  /** Starts are compared once a step saves less than this share of the energy. */
  private static final double ROUGH = 2e-5;

  private final Network network;
  private final Structure structure;
  private final RunContext context;
  private final Loads loads;
  private final SplittableRandom random;
  private final boolean refine;
  private double[] best;
  private double bestEnergy = Double.POSITIVE_INFINITY;
  private volatile boolean stopped;
  private long reports;

  Starts(Problem problem, RunContext context) {
    this.context = context;
    network = problem.network();
    structure = problem.structure().orElseThrow();
    loads = new Loads(network);
    random = new SplittableRandom(context.seed());
    refine = context.options().get(AdaptationOptimizer.REFINE) && !structure.isConvex();
    best = new double[network.edgeCount()];
  }

  Solution run() {
    if (loads.squaredTotal() == 0) {
      return Solution.of(best);
    }
    best = randomDesign(random);
    context.offer(Solution.of(best.clone()));
    int starts = structure.isConvex() ? 1 : context.options().get(AdaptationOptimizer.STARTS);
    for (int done = 0; done < starts && !stopped; done += ROUND) {
      round("starts", Math.min(ROUND, starts - done), this::randomDesign, this::growFromNothing);
    }
    if (refine && !stopped && loads.all().size() > 1 && loads.haveCommonPart()) {
      startFromMeanLoad();
    }
    if (refine) {
      healWounds();
    }
    finish();
    return Solution.of(best).ended(stopped ? Solution.Ending.STOPPED : Solution.Ending.FINISHED);
  }

  private double[] randomDesign(SplittableRandom seed) {
    double size = Math.pow(loads.squaredTotal(), 1 / (1 + structure.gamma()));
    return seed.doubles(network.edgeCount()).map(share -> size * (1 - share)).toArray();
  }

  private void growFromNothing(Dynamics dynamics, SplittableRandom seed) {
    if (refine) {
      dynamics.grow(Math.pow(10, seed.nextDouble(-2, 0)), faintBackground(), GROWTH_STEPS, seed);
    }
  }

  /** The square of a tenth of the share that each node has of an even supply. */
  private double faintBackground() {
    return 0.01 / network.nodeCount() / network.nodeCount();
  }

  /** Where the loads are much alike, the optimum is close to the best tree for their mean. */
  private void startFromMeanLoad() {
    double[] tree;
    try {
      Network simpler = network.withLoads(List.of(loads.mean()));
      tree =
          context
              .solve(new Subproblem(simpler, structure, 0, context.tolerance()))
              .conductivities();
    } catch (InputException noOptimizer) {
      return;
    }
    double trace = 1e-9 * Arrays.stream(tree).max().orElse(0);
    double[] start = Arrays.stream(tree).map(conductivity -> conductivity + trace).toArray();
    double faint = faintBackground();
    round(
        "mean load",
        ROUND,
        seed -> start,
        (dynamics, seed) ->
            dynamics.grow(
                Math.pow(faint, seed.nextDouble(0.2, 1.2)), faint / 100, GROWTH_STEPS / 2, seed));
  }

  /** Goes on until the work is spent, or many wounds in a row have brought nothing. */
  private void healWounds() {
    if (WOUND_ROUND * STEPS_PER_WOUND * stepWork() > WORK / 2) {
      return;
    }
    double spent = 0;
    long patience = (long) WOUNDS_PER_EDGE * network.edgeCount();
    for (long inVain = 0; inVain < patience && spent < WORK && !stopped; ) {
      double[] sound = best;
      double before = bestEnergy;
      spent +=
          round(
              "wounds",
              WOUND_ROUND,
              seed -> Wound.inflict(network.graph(), sound, seed),
              (dynamics, seed) -> {});
      inVain = bestEnergy < before * (1 - ROUGH) ? 0 : inVain + WOUND_ROUND;
    }
  }

  /** Settles some starts side by side, keeps the best, and returns the work that this took. */
  private double round(
      String phase,
      int count,
      Function<SplittableRandom, double[]> start,
      BiConsumer<Dynamics, SplittableRandom> prepare) {
    List<SplittableRandom> seeds = Stream.generate(random::split).limit(count).toList();
    Dynamics[] runs = new Dynamics[count];
    Workers.run(
        context.threads(),
        count,
        index -> {
          runs[index] = dynamics(start.apply(seeds.get(index)), count == 1 ? context.threads() : 1);
          untilCancelled(
              () -> {
                prepare.accept(runs[index], seeds.get(index));
                runs[index].settle(ROUGH, stepLimit(WORK / 4, 3), () -> {});
              });
        });
    double work = 0;
    for (Dynamics run : runs) {
      work += run.work();
      keep(run);
    }
    if (bestEnergy == Double.POSITIVE_INFINITY) {
      best = runs[0].design();
    }
    report(phase, bestEnergy);
    return work;
  }

  private void finish() {
    Dynamics last = dynamics(best, context.threads());
    untilCancelled(
        () ->
            last.settle(
                context.tolerance() / 100,
                stepLimit(4 * WORK, 20),
                () -> report("settling", last.energy())));
    best = last.design();
  }

  private Dynamics dynamics(double[] start, int threads) {
    return new Dynamics(
        network, structure, loads, new Currents(network, threads, context::cancelled), start);
  }

  private void untilCancelled(Runnable work) {
    try {
      work.run();
    } catch (CancellationException e) {
      stopped = true;
    }
  }

  private double stepWork() {
    return Currents.work(network, loads.all().size());
  }

  private int stepLimit(double work, int least) {
    return context
        .options()
        .find(AdaptationOptimizer.ITERATIONS)
        .orElse((int) Math.max(least, Math.min(10_000, work / stepWork())));
  }

  private void keep(Dynamics run) {
    if (run.energy() < bestEnergy) {
      bestEnergy = run.energy();
      best = run.design();
      context.offer(Solution.of(best.clone()));
    }
  }

  private void report(String phase, double energy) {
    context.progress(
        new Progress(
            phase,
            ++reports,
            Double.isFinite(energy) ? energy : Double.NaN,
            Double.NaN,
            Double.NaN));
  }
}
