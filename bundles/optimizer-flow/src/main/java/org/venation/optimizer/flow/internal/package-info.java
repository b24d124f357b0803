/** The optimizer {@code flow}. */
@NullMarked
package org.venation.optimizer.flow.internal;

import org.jspecify.annotations.NullMarked;
