/** Sparse and dense linear algebra on networks, and the optimality certificate. */
@Export
@Version("1.0.0")
@NullMarked
package org.venation.numerics;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
