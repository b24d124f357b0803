package org.venation.api.solve;

import org.venation.model.Network;

/**
 * A problem that an optimizer hands to the others.
 *
 * @param network a connected network, which may be a part of the optimizer's own
 * @param structure the objective
 * @param floor the least Fiedler number allowed; 0 for none
 * @param tolerance the relative gap at which to stop
 */
public record Subproblem(Network network, Structure structure, double floor, double tolerance) {}
