package org.venation.api.solve;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;
import org.venation.api.Monitor;
import org.venation.api.Settings;
import org.venation.api.eigen.DenseKernels;
import org.venation.api.eigen.Spectra;
import org.venation.model.InputException;

/** What the engine gives an optimizer for one run. Any thread of the optimizer may use it. */
@ProviderType
public interface RunContext extends Monitor {
  /** The values of the optimizer's own options. */
  Settings options();

  /** The relative gap at which a convex problem counts as solved. */
  double tolerance();

  /** The seed of all randomness. The same seed gives the same result on any number of threads. */
  long seed();

  /** How many threads the optimizer may keep busy. */
  int threads();

  /** Eigenvalues from the active backend. Let its exceptions pass: they end the run. */
  Spectra spectra();

  /**
   * Faster dense kernels, if some are installed and repay their loading.
   *
   * @param flops an estimate of all the dense work that the run will do
   */
  Optional<DenseKernels> kernels(double flops);

  /**
   * Leaves the best solution so far with the engine, which writes it if the run can't return one.
   * The arrays are the engine's from then on. Offer one early, and whenever it has improved much.
   */
  void offer(Solution best);

  /**
   * Solves a subproblem with the best of the other installed optimizers. The work is cancelled with
   * this run, and its progress and offers are not shown.
   *
   * @throws InputException if no installed optimizer can solve it
   */
  Solution solve(Subproblem subproblem);
}
