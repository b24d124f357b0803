/**
 * Optimizers for γ &lt; 1 and one load, where the optimum is a forest. All of them minimise Σ
 * weight · |Q|^α over spanning trees, with α = 2γ/(1+γ); the edges without flux are left out at the
 * end.
 */
@NullMarked
package org.venation.optimizer.tree.internal;

import org.jspecify.annotations.NullMarked;
