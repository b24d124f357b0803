/** Starts Felix with the chosen features, as a program or inside a caller's JVM. */
@NullMarked
package org.venation.launcher;

import org.jspecify.annotations.NullMarked;
