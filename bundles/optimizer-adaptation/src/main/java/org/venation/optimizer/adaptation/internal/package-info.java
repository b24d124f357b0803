/**
 * The adaptation dynamics of Hu and Cai: each edge grows or withers with the flux that it carries.
 */
@NullMarked
package org.venation.optimizer.adaptation.internal;

import org.jspecify.annotations.NullMarked;
