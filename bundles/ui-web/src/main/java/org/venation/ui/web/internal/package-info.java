/** The {@code serve} command, which puts the workbench together and runs it. */
@NullMarked
package org.venation.ui.web.internal;

import org.jspecify.annotations.NullMarked;
