package org.venation.api.study;

import java.nio.file.Path;
import java.util.List;
import org.osgi.annotation.versioning.ProviderType;
import org.venation.model.InputException;

/** The work that a {@link SweepExecutor} is given. It may be called from several threads. */
@ProviderType
public interface Batch {
  /** The sweep's folder, as an absolute path. An executor keeps its files under its id in it. */
  Path folder();

  /** Takes in the points that other processes have finished, and lists the rest in order. */
  List<Integer> missing();

  /**
   * Solves a point in this process and writes it, unless the sweep is cancelled first. A run that
   * fails is a finished point too.
   *
   * @throws InputException if the point can't be written
   */
  void solve(int point, int threads);

  /**
   * The program and the arguments that solve points in another process, which needs the same folder
   * and the same installation. One more argument goes after them: the points, joined by commas.
   * {@code --threads N} may follow.
   */
  List<String> workerCommand();
}
