/** The analyses {@code cheeger} and {@code damage}. */
@NullMarked
package org.venation.analyses.internal;

import org.jspecify.annotations.NullMarked;
