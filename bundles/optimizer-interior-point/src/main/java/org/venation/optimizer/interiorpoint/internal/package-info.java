/** The dense primal-dual interior-point method for γ ≥ 1. */
@NullMarked
package org.venation.optimizer.interiorpoint.internal;

import org.jspecify.annotations.NullMarked;
