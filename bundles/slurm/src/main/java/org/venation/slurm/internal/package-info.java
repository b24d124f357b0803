/** Runs the points of a sweep as job arrays on a Slurm cluster that shares the sweep's folder. */
@NullMarked
package org.venation.slurm.internal;

import org.jspecify.annotations.NullMarked;
