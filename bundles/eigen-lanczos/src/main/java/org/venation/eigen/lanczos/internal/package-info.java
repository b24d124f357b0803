/** The eigen-backend {@code lanczos}. */
@NullMarked
package org.venation.eigen.lanczos.internal;

import org.jspecify.annotations.NullMarked;
