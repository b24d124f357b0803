/** The Hu-Cai energy. */
@NullMarked
package org.venation.functional.hucai.internal;

import org.jspecify.annotations.NullMarked;
