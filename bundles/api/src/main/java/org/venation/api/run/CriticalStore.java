package org.venation.api.run;

import java.util.function.Supplier;
import org.osgi.annotation.versioning.ConsumerType;
import org.venation.api.Monitor;

/**
 * Carries the search for one network's critical μ from one process to others. The engine asks it
 * only when a run needs that value and this process does not know it yet.
 */
@ConsumerType
public interface CriticalStore {
  /** Keeps nothing, so that each process searches. */
  CriticalStore NONE = (search, monitor) -> search.get();

  /**
   * What a search found: bounds on min { Σ L · C : λ₂ ≥ 1 }, which the critical μ is a multiple of.
   *
   * @param proven whether they are as close as the tolerance
   */
  record Bounds(double lower, double upper, boolean proven) {}

  /**
   * Proven bounds from an earlier search, or else those of this one.
   *
   * @param monitor says when to give up waiting for another's search; this one then ends at once
   */
  Bounds fetch(Supplier<Bounds> search, Monitor monitor);
}
