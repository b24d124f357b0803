/** Makes networks from a size and a seed, and candidate edges from points. */
@NullMarked
package org.venation.generators.internal;

import org.jspecify.annotations.NullMarked;
