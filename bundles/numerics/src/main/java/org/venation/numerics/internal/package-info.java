/** Orderings, the multifrontal factorisation and the plain dense kernels. */
@NullMarked
package org.venation.numerics.internal;

import org.jspecify.annotations.NullMarked;
