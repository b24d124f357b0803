/** OpenBLAS as an eigen-backend and as dense kernels. */
@NullMarked
package org.venation.eigen.openblas.internal;

import org.jspecify.annotations.NullMarked;
