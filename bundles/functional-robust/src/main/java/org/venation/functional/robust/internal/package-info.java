/** The Hu-Cai energy with a reward for the Fiedler number. */
@NullMarked
package org.venation.functional.robust.internal;

import org.jspecify.annotations.NullMarked;
