/** The eigen-backend {@code dense}. */
@NullMarked
package org.venation.eigen.dense.internal;

import org.jspecify.annotations.NullMarked;
