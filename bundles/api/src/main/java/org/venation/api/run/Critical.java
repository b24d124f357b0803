package org.venation.api.run;

/**
 * The largest μ at which the objective for γ = 1 is bounded.
 *
 * @param mu the critical μ; an upper bound on it unless the status is optimal
 * @param lowerBound the critical μ is proven to be at least this; NaN if unknown
 * @param result the problem that defines it: the cheapest design with a Fiedler number of 1
 */
public record Critical(double mu, double lowerBound, Result result) {}
