package org.venation.api.study;

import java.nio.file.Path;
import java.util.Map;
import org.venation.api.Settings;
import org.venation.api.run.Status;

/**
 * One point of a sweep: a row of its summary.
 *
 * @param index its place in the grid, from 0
 * @param values its value on each axis, as a user would type it
 * @param status the id of a {@link Status}, or {@link #FAILED} or {@link #PENDING}
 * @param message why, when there is more to say than the status; else empty
 * @param optimizer the id of the optimizer that gave the design; empty if none did
 * @param figures the numbers that are known, by column: {@code gamma}, {@code nu}, {@code mu},
 *     {@code minFiedler}, {@code objective}, {@code energy}, {@code kinetic}, {@code metabolic},
 *     {@code fiedler}, {@code lambda3}, {@code lambda4}, {@code lowerBound}, {@code gap}, {@code
 *     multiplicity}, {@code activeEdges}, {@code loops}, {@code seconds} and more; some may be +∞
 * @param file its result file, unless it has failed or is pending
 */
public record Point(
    int index,
    Settings values,
    String status,
    String message,
    String optimizer,
    Map<String, Double> figures,
    Path file) {
  /** The status of a point whose run ended in an error. */
  public static final String FAILED = "failed";

  /** The status of a point that is still to be solved. */
  public static final String PENDING = "pending";

  /** The number in a column; NaN if it is unknown. */
  public double figure(String column) {
    return figures.getOrDefault(column, Double.NaN);
  }
}
