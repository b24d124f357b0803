/**
 * Sweeps. A {@code Grid} says what to solve, a {@code SweepFolder} keeps it safe, a {@code Sweep}
 * solves it for an executor, and a {@code Report} shows it.
 */
@NullMarked
package org.venation.studies.internal;

import org.jspecify.annotations.NullMarked;
