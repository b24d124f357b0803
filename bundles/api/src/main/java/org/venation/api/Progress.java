package org.venation.api;

/**
 * One iteration of a run. The same record feeds the terminal and the charts.
 *
 * @param phase what is being done, in a word or two
 * @param iteration the count within the phase
 * @param objective the objective now, in the problem's units; NaN if unknown
 * @param bound an estimate of the lower bound; NaN if unknown
 * @param fraction the share of the work done, from 0 to 1; NaN if unknown
 */
public record Progress(
    String phase, long iteration, double objective, double bound, double fraction) {}
