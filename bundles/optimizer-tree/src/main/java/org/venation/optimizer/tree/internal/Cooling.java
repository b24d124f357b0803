package org.venation.optimizer.tree.internal;

import java.util.List;

/**
 * A schedule of annealing. Temperatures are shares of the cost of the edges that are exchanged.
 *
 * @param hot the first temperature
 * @param cold the last temperature
 * @param trunksFirst whether large fluxes run cooler than small ones, and so settle before them
 */
record Cooling(double hot, double cold, boolean trunksFirst) {
  /**
   * No one schedule suits every network. Supplies of both signs need hot trunks, and one source on
   * an even mesh does better with cool ones.
   */
  static final List<Cooling> THOROUGH =
      List.of(
          new Cooling(2, 0.12, false),
          new Cooling(0.8, 0.05, true),
          new Cooling(0.7, 0.05, false),
          new Cooling(0.3, 0.02, true));

  /** Schedules that tidy up the twigs and leave the trunks where they are. */
  static final List<Cooling> GENTLE =
      List.of(
          new Cooling(0.3, 0.02, true),
          new Cooling(0.1, 0.02, true),
          new Cooling(0.3, 0.04, false));

  /** The temperature when some share of the sweeps is done. */
  double temperature(double share) {
    return hot * StrictMath.pow(cold / hot, share);
  }
}
