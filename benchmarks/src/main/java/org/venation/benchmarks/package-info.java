/** Measures the built distribution beside other solvers, and soaks it with random problems. */
@NullMarked
package org.venation.benchmarks;

import org.jspecify.annotations.NullMarked;
