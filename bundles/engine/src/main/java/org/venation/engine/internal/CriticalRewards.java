package org.venation.engine.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;
import org.venation.api.Amount;
import org.venation.api.Monitor;
import org.venation.api.Settings;
import org.venation.api.run.Critical;
import org.venation.api.run.CriticalStore;
import org.venation.api.run.Origin;
import org.venation.api.run.Result;
import org.venation.api.run.RunOptions;
import org.venation.api.run.Status;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Parameters;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Structure;
import org.venation.model.Network;
import org.venation.model.Note;
import org.venation.numerics.StandardObjective;

/** Finds the critical reward κ* = min { Σ cost · C : λ₂ ≥ 1 }, once for each network. */
final class CriticalRewards {
  private static final double TOLERANCE = Settings.NONE.get(RunOptions.TOLERANCE);

  /** What is known for costs L, by network. Runs that ask at the same time wait on the cell. */
  private final Map<Network, Cell> cells;

  private final CriticalStore store;

  CriticalRewards() {
    this(Collections.synchronizedMap(new WeakHashMap<>()), CriticalStore.NONE);
  }

  private CriticalRewards(Map<Network, Cell> cells, CriticalStore store) {
    this.cells = cells;
    this.store = store;
  }

  /** The same knowledge, and a store to ask before a search. */
  CriticalRewards backedBy(CriticalStore other) {
    return new CriticalRewards(cells, other);
  }

  private static final class Cell {
    final ReentrantLock lock = new ReentrantLock();
    volatile @Nullable Bracket bracket;
  }

  /**
   * κ* lies between two bounds.
   *
   * @param proven whether they are as close as the tolerance
   */
  record Bracket(double lower, double upper, boolean proven) {
    Bracket times(double factor) {
      return new Bracket(lower * factor, upper * factor, proven);
    }

    /** The best value that is safe to take a share of. */
    double value() {
      return proven ? upper : lower;
    }

    /** At κ* itself the infimum is not attained, so all of a proven bracket counts as reached. */
    boolean isReachedBy(double kappa) {
      return kappa >= (proven ? lower * (1 - 1e-12) : upper);
    }
  }

  /** A κ below which every problem is bounded, by Fiedler's bound λ₂ ≤ 2 Σ C / (n − 1). */
  static double safeKappa(Network network, double[] costs) {
    return Arrays.stream(costs).min().orElse(0) * (network.nodeCount() - 1) / 2;
  }

  /** The parameters that a run's settings state, with μ absolute. */
  Parameters parameters(Run run, Network network) {
    Settings settings = run.settings();
    double nu = settings.get(RunOptions.NU);
    Amount amount = settings.get(RunOptions.MU);
    double mu = amount.value();
    if (amount.percent() && mu > 0) {
      Requirements.checkConnected(network, Origin.NONE);
      Bracket bracket = shared(run, network);
      if (!bracket.proven) {
        run.note(
            Note.Severity.WARNING,
            "The critical μ was not found to full accuracy, so "
                + amount
                + " is a share of a lower bound on it.");
      }
      mu = mu / 100 * nu * bracket.value() / Parameters.kappaPerMu(network);
    }
    String functional = settings.find(RunOptions.FUNCTIONAL).orElse(mu > 0 ? "robust" : "hu-cai");
    return new Parameters(
        functional, settings.get(RunOptions.GAMMA), nu, mu, settings.get(RunOptions.MIN_FIEDLER));
  }

  /** κ* for any costs; empty if no installed optimizer can prove it. */
  Optional<Bracket> find(Run run, Network network, double[] costs) {
    Problem problem = problem(run, network, costs);
    if (!new Lineup(run, problem, List.of()).canCertify()) {
      return Optional.empty();
    }
    double nu = run.settings().get(RunOptions.NU);
    boolean standard = Arrays.equals(costs, Structure.of(network, 1, nu, 0).costs());
    return Optional.of(standard ? shared(run, network).times(nu) : search(run, problem));
  }

  /** The command {@code critical}, which follows the run's own optimizer and tolerance. */
  Critical solve(Run run, Network network, Origin origin) {
    run.spectra().requireUsable(network.graph());
    double nu = run.settings().get(RunOptions.NU);
    Problem problem = problem(run, network, Structure.of(network, 1, nu, 0).costs());
    List<Candidate<Optimizer>> lineup =
        new Lineup(run, problem, List.of()).choose(run.settings().get(RunOptions.OPTIMIZER));
    run.choose(lineup.get(0).service());
    run.options().requireAllUsed(run.servicesBeside(List.of()));
    Verdict verdict = decide(new Contest(run, problem, Attempt.Role.MAIN, run.tolerance()), lineup);
    if (nu == 1
        && run.tolerance() == TOLERANCE
        && run.settings().get(RunOptions.OPTIMIZER).equals(RunOptions.AUTO)) {
      remember(cell(network), bracket(problem, verdict));
    }
    double mu = verdict.evaluation().objective() / Parameters.kappaPerMu(network);
    Result result =
        verdict.toResult(run, new Parameters("hu-cai", 1, nu, 0, 1), problem.network(), mu, origin);
    return new Critical(mu, verdict.lowerBound() / Parameters.kappaPerMu(network), result);
  }

  private Cell cell(Network network) {
    return cells.computeIfAbsent(network, key -> new Cell());
  }

  private static Bracket remember(Cell cell, Bracket bracket) {
    if (bracket.proven) {
      cell.bracket = bracket;
    }
    return bracket;
  }

  private Bracket shared(Run run, Network network) {
    Cell cell = cell(network);
    boolean locked = acquire(run, cell);
    try {
      Bracket known = cell.bracket;
      return known != null ? known : remember(cell, fetch(run, network));
    } finally {
      if (locked) {
        cell.lock.unlock();
      }
    }
  }

  private Bracket fetch(Run run, Network network) {
    CriticalStore.Bounds bounds =
        store.fetch(
            () -> {
              Bracket found = search(run, problem(run, network, network.lengths()));
              return new CriticalStore.Bounds(found.lower, found.upper, found.proven);
            },
            new Monitor() {
              @Override
              public boolean cancelled() {
                return run.stopReason().isPresent();
              }
            });
    return new Bracket(bounds.lower(), bounds.upper(), bounds.proven());
  }

  /** Waits for another run's search, but no longer than this run may last. */
  private static boolean acquire(Run run, Cell cell) {
    try {
      while (run.stopReason().isEmpty()) {
        if (cell.lock.tryLock(20, TimeUnit.MILLISECONDS)) {
          return true;
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return false;
  }

  private static Problem problem(Run run, Network network, double[] costs) {
    Network bare = network.withLoads(List.of());
    return new Problem(
        bare, new StandardObjective(bare, new Structure(1, costs, 0), run.spectra()), 1);
  }

  private static Bracket search(Run run, Problem problem) {
    if (run.stopReason().isPresent()) {
      return new Bracket(safeKappa(problem), Double.POSITIVE_INFINITY, false);
    }
    run.spectra().requireUsable(problem.network().graph());
    List<Candidate<Optimizer>> lineup = new Lineup(run, problem, List.of()).choose(RunOptions.AUTO);
    return bracket(
        problem, decide(new Contest(run, problem, Attempt.Role.CRITICAL, TOLERANCE), lineup));
  }

  private static Verdict decide(Contest contest, List<Candidate<Optimizer>> lineup) {
    for (Candidate<Optimizer> candidate : lineup) {
      if (contest.admit(candidate)) {
        break;
      }
    }
    return contest.verdict(lineup.get(0).id());
  }

  private static double safeKappa(Problem problem) {
    return safeKappa(problem.network(), problem.structure().orElseThrow().costs());
  }

  private static Bracket bracket(Problem problem, Verdict verdict) {
    double lower =
        verdict.lowerBound() > safeKappa(problem) ? verdict.lowerBound() : safeKappa(problem);
    return new Bracket(lower, verdict.evaluation().objective(), verdict.status() == Status.OPTIMAL);
  }
}
