/** Writes the problem for γ = 1 as a semidefinite program that general solvers read. */
@NullMarked
package org.venation.format.sdpa.internal;

import org.jspecify.annotations.NullMarked;
