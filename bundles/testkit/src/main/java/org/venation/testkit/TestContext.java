package org.venation.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import org.venation.api.Progress;
import org.venation.api.Settings;
import org.venation.api.eigen.DenseKernels;
import org.venation.api.eigen.Spectra;
import org.venation.api.solve.Objective;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Parameters;
import org.venation.api.solve.Problem;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Structure;
import org.venation.api.solve.Subproblem;
import org.venation.model.InputException;
import org.venation.model.Network;
import org.venation.numerics.StandardObjective;

/** A {@link RunContext} for running an optimizer without the engine. It records what it is told. */
public final class TestContext implements RunContext {
  private final List<Solution> offers = Collections.synchronizedList(new ArrayList<>());
  private final List<Progress> reports = Collections.synchronizedList(new ArrayList<>());
  private final AtomicLong checksLeft = new AtomicLong(Long.MAX_VALUE);
  private Settings options = Settings.NONE;
  private double tolerance = 1e-7;
  private long seed = 1;
  private int threads = 1;
  private Spectra spectra = new ReferenceSpectra();
  private List<Optimizer> delegates = List.of();

  /** The standard problem on a network, with ν = 1 and an absolute μ. */
  public static Problem problem(Network network, double gamma, double mu, double floor) {
    Structure structure = Structure.of(network, gamma, 1, mu * Parameters.kappaPerMu(network));
    return new Problem(
        network, new StandardObjective(network, structure, new ReferenceSpectra()), floor);
  }

  /** Sets the optimizer's options. */
  public TestContext withOptions(Settings values) {
    options = values;
    return this;
  }

  /** Sets the tolerance, which is 1e-7 at first. */
  public TestContext withTolerance(double gap) {
    tolerance = gap;
    return this;
  }

  /** Sets the seed, which is 1 at first. */
  public TestContext withSeed(long value) {
    seed = value;
    return this;
  }

  /** Sets the number of threads, which is 1 at first. */
  public TestContext withThreads(int count) {
    threads = count;
    return this;
  }

  /** Sets the source of eigenvalues, which is {@link ReferenceSpectra} at first. */
  public TestContext withSpectra(Spectra source) {
    spectra = source;
    return this;
  }

  /** Sets the optimizers for subproblems; the first that is suitable gets each. */
  public TestContext withDelegates(Optimizer... optimizers) {
    delegates = List.of(optimizers);
    return this;
  }

  /** Cancels the run once it has asked so many times whether it is cancelled. */
  public TestContext cancelledAfter(long checks) {
    checksLeft.set(checks);
    return this;
  }

  /** The solutions offered so far. */
  public List<Solution> offers() {
    return List.copyOf(offers);
  }

  /** The progress reported so far. */
  public List<Progress> reports() {
    return List.copyOf(reports);
  }

  @Override
  public Settings options() {
    return options;
  }

  @Override
  public double tolerance() {
    return tolerance;
  }

  @Override
  public long seed() {
    return seed;
  }

  @Override
  public int threads() {
    return threads;
  }

  @Override
  public Spectra spectra() {
    return spectra;
  }

  @Override
  public Optional<DenseKernels> kernels(double flops) {
    return Optional.empty();
  }

  @Override
  public void offer(Solution best) {
    offers.add(best);
  }

  @Override
  public void progress(Progress progress) {
    reports.add(progress);
  }

  @Override
  public boolean cancelled() {
    return checksLeft.decrementAndGet() < 0;
  }

  @Override
  public Solution solve(Subproblem subproblem) {
    Objective objective =
        new StandardObjective(subproblem.network(), subproblem.structure(), spectra);
    Problem problem = new Problem(subproblem.network(), objective, subproblem.floor());
    TestContext inner =
        new TestContext().withSeed(seed).withSpectra(spectra).withTolerance(subproblem.tolerance());
    if (checksLeft.get() <= 0) {
      inner.cancelledAfter(0);
    }
    for (Optimizer delegate : delegates) {
      if (delegate.suitability(problem, Settings.NONE).isSuitable()) {
        return delegate.solve(problem, inner);
      }
    }
    throw new InputException("No optimizer of this test context suits the subproblem.");
  }
}
