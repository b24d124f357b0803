package org.venation.api.solve;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.versioning.ConsumerType;

/** A functional bound to one network. One thread uses it at a time, so it may keep warm starts. */
@ConsumerType
public interface Objective {
  /**
   * The value at a design.
   *
   * @param conductivities 0 or more for each edge; not changed
   * @param subgradient if not null, it is overwritten with a subgradient wherever the value is
   *     finite. For γ &lt; 1 the entry of an absent edge is +∞
   */
  Value evaluate(double[] conductivities, double @Nullable [] subgradient);

  /** The form that the fast optimizers need, if the objective has exactly that form. */
  default Optional<Structure> structure() {
    return Optional.empty();
  }
}
