/** The sparse optimizers for large convex problems. */
@NullMarked
package org.venation.optimizer.lowrank.internal;

import org.jspecify.annotations.NullMarked;
