/** The least energy under a floor on the Fiedler number, for every γ. */
@NullMarked
package org.venation.optimizer.constrained.internal;

import org.jspecify.annotations.NullMarked;
