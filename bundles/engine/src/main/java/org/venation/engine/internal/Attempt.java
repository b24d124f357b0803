package org.venation.engine.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.jspecify.annotations.Nullable;
import org.venation.api.Numbers;
import org.venation.api.Progress;
import org.venation.api.Settings;
import org.venation.api.eigen.DenseKernels;
import org.venation.api.eigen.Spectra;
import org.venation.api.run.RunOptions;
import org.venation.api.solve.Objective;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Subproblem;
import org.venation.model.Network;
import org.venation.model.Note;
import org.venation.numerics.StandardObjective;

/**
 * One optimizer's go at one problem, and the context that it sees.
 *
 * <p>At the top level the optimizer gets a daemon thread of its own, so that one which ignores
 * cancellation can be left behind. A subproblem is solved in the thread that asks.
 */
final class Attempt implements RunContext {
  private static final long POLL_MILLIS = 20;

  /** What an attempt may tell the user and the run's record. */
  enum Role {
    /** It solves the problem that was asked. */
    MAIN,
    /** It finds the critical μ on the way. */
    CRITICAL,
    /** It solves another optimizer's subproblem. */
    NESTED
  }

  private final Run run;
  private final Problem problem;
  private final Optimizer optimizer;
  private final Role role;
  private final double tolerance;
  private final @Nullable Attempt parent;
  private volatile @Nullable Solution lastOffer;
  private volatile @Nullable String stopReason;
  private volatile boolean over;

  Attempt(
      Run run,
      Problem problem,
      Optimizer optimizer,
      Role role,
      double tolerance,
      @Nullable Attempt parent) {
    this.run = run;
    this.problem = problem;
    this.optimizer = optimizer;
    this.role = role;
    this.tolerance = tolerance;
    this.parent = parent;
  }

  /** Why the attempt was cut short from outside, as a clause. */
  Optional<String> stopReason() {
    return Optional.ofNullable(stopReason);
  }

  /** Runs the optimizer. Empty if it was stopped before it had anything to show. */
  Optional<Solution> supervise() {
    FutureTask<Solution> task = new FutureTask<>(this::call);
    Thread worker = new Thread(task, "venation-" + Kind.idOf(optimizer));
    worker.setDaemon(true);
    lookForStop();
    worker.start();
    try {
      while (stopReason == null && !awaitEnd(worker, POLL_MILLIS)) {
        lookForStop();
      }
      if (awaitEnd(worker, graceMillis())) {
        return Optional.of(task.get());
      }
      worker.interrupt();
    } catch (InterruptedException e) {
      stop("the run was interrupted");
      Thread.currentThread().interrupt();
    } catch (ExecutionException e) {
      absorb(Objects.requireNonNull(e.getCause()));
    } finally {
      over = true;
    }
    return Optional.ofNullable(lastOffer).map(offer -> offer.ended(Solution.Ending.STOPPED));
  }

  private static boolean awaitEnd(Thread worker, long millis) throws InterruptedException {
    worker.join(millis);
    return !worker.isAlive();
  }

  /** How long a cancelled optimizer may take to return: about an iteration on a large network. */
  private long graceMillis() {
    return 1500L + problem.network().edgeCount() / 50;
  }

  /** Passes a failure on, unless it is only the way in which a stopped run came to its end. */
  private void absorb(Throwable thrown) {
    RuntimeException failure = Kind.OPTIMIZER.blame(optimizer, thrown);
    if (failure instanceof Halt) {
      stop(String.valueOf(failure.getMessage()));
    } else if (run.services().optimizers().contains(optimizer)) {
      throw failure;
    }
    lookForStop();
  }

  private void lookForStop() {
    run.stopReason().ifPresent(this::stop);
    if (!run.services().optimizers().contains(optimizer)) {
      stop("the optimizer '" + Kind.idOf(optimizer) + "' was removed");
    } else if (run.services().eigenBackends().isEmpty()) {
      stop(SwappableSpectra.NONE_LEFT);
    }
  }

  private void stop(String reason) {
    if (stopReason == null) {
      stopReason = reason;
    }
  }

  private Solution call() {
    run.credit(optimizer);
    try {
      return checked(optimizer.solve(problem, this), "returned");
    } catch (RuntimeException | Error e) {
      throw Kind.OPTIMIZER.blame(optimizer, e);
    }
  }

  /** The solution with a design of its own, which the optimizer can no longer change. */
  private Solution checked(@Nullable Solution solution, String verb) {
    if (solution == null || solution.conductivities() == null || solution.ending() == null) {
      throw Kind.OPTIMIZER.fault(optimizer, verb + " no design");
    }
    Network network = problem.network();
    double[] design = solution.conductivities().clone();
    if (design.length != network.edgeCount()) {
      throw Kind.OPTIMIZER.fault(
          optimizer,
          verb
              + " "
              + design.length
              + " conductivities for "
              + Numbers.count(network.edgeCount(), "edge"));
    }
    for (int edge = 0; edge < design.length; edge++) {
      if (!(design[edge] >= 0 && Double.isFinite(design[edge]))) {
        throw Kind.OPTIMIZER.fault(
            optimizer,
            verb
                + " the conductivity "
                + Numbers.exact(design[edge])
                + " for edge "
                + network.edgeName(edge));
      }
      design[edge] = Math.abs(design[edge]);
    }
    return new Solution(design, solution.certificate(), solution.ending());
  }

  @Override
  public Solution solve(Subproblem subproblem) {
    Objective objective =
        new StandardObjective(subproblem.network(), subproblem.structure(), run.spectra());
    Problem inner = new Problem(subproblem.network(), objective, subproblem.floor());
    List<Optimizer> callers = new ArrayList<>();
    for (Attempt caller = this; caller != null; caller = caller.parent) {
      callers.add(caller.optimizer);
    }
    Solution solution = null;
    for (Candidate<Optimizer> candidate : new Lineup(run, inner, callers).choose(RunOptions.AUTO)) {
      if (solution == null || (solution.ending() == Solution.Ending.STOPPED && !cancelled())) {
        solution =
            new Attempt(run, inner, candidate.service(), Role.NESTED, subproblem.tolerance(), this)
                .call();
      }
    }
    return Objects.requireNonNull(solution);
  }

  @Override
  public void offer(Solution best) {
    if (role != Role.NESTED) {
      lastOffer = checked(best, "offered");
    }
  }

  @Override
  public void progress(Progress progress) {
    if (over || role == Role.NESTED) {
      return;
    }
    if (role == Role.MAIN) {
      run.count(Kind.idOf(optimizer), progress);
      run.monitor().progress(progress);
    } else {
      run.monitor()
          .progress(
              new Progress(
                  "critical μ", progress.iteration(), Double.NaN, Double.NaN, progress.fraction()));
    }
  }

  @Override
  public void note(Note note) {
    if (!over && role == Role.MAIN) {
      run.monitor().note(note);
    }
  }

  @Override
  public boolean cancelled() {
    if (parent != null) {
      return parent.cancelled();
    } else if (stopReason == null && !over) {
      run.stopReason().ifPresent(this::stop);
    }
    return stopReason != null || over;
  }

  @Override
  public Settings options() {
    return role == Role.MAIN ? run.options().of(optimizer) : run.options().addressedTo(optimizer);
  }

  @Override
  public double tolerance() {
    return tolerance;
  }

  @Override
  public long seed() {
    return run.settings().get(RunOptions.SEED);
  }

  @Override
  public int threads() {
    return run.threads();
  }

  @Override
  public Spectra spectra() {
    return run.spectra();
  }

  @Override
  public Optional<DenseKernels> kernels(double flops) {
    for (DenseKernels kernels : run.services().kernels()) {
      try {
        if (kernels.repays(flops)) {
          run.credit(kernels);
          return Optional.of(kernels);
        }
      } catch (RuntimeException | LinkageError e) {
        run.note(
            Note.Severity.WARNING,
            "The dense kernels '" + Kind.idOf(kernels) + "' failed and are left out: " + e);
      }
    }
    return Optional.empty();
  }
}
