package org.venation.api.solve;

import java.util.Optional;
import org.venation.model.Network;

/**
 * Minimise an objective over the conductivities C ≥ 0 of a connected network, with λ₂(C) ≥ floor.
 *
 * @param network the candidate edges and the balanced load cases; there may be no load case when
 *     the floor is positive
 * @param objective what to minimise
 * @param floor the least Fiedler number allowed; 0 for none. It may come with a reward
 */
public record Problem(Network network, Objective objective, double floor) {
  /** The objective's form, if it declares one. */
  public Optional<Structure> structure() {
    return objective.structure();
  }
}
