/**
 * Figures. {@code Draughtsman} decides how a network looks, {@code Scene} arranges that on a page,
 * and a {@code Canvas} for each format writes the page.
 */
@NullMarked
package org.venation.format.figure.internal;

import org.jspecify.annotations.NullMarked;
