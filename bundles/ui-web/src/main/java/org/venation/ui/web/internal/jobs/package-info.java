/** The bounded queue of long work. */
@NullMarked
package org.venation.ui.web.internal.jobs;

import org.jspecify.annotations.NullMarked;
