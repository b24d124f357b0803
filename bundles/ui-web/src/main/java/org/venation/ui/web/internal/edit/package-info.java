/** Changes to networks, with undo and redo. */
@NullMarked
package org.venation.ui.web.internal.edit;

import org.jspecify.annotations.NullMarked;
