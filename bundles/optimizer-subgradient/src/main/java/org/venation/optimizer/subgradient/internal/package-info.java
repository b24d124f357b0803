/** The projected subgradient method of Haskovec and Vybíral. */
@NullMarked
package org.venation.optimizer.subgradient.internal;

import org.jspecify.annotations.NullMarked;
