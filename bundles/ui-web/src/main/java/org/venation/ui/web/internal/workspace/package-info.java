/** The folder that holds a user's work, and the documents read from it. */
@NullMarked
package org.venation.ui.web.internal.workspace;

import org.jspecify.annotations.NullMarked;
