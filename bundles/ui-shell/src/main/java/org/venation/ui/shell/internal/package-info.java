/** The shell: Gogo's language and JLine's editor over the workbench's commands. */
@NullMarked
package org.venation.ui.shell.internal;

import org.jspecify.annotations.NullMarked;
