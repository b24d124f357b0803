/** The command line: turns words into a command and its settings, and has the basic commands. */
@NullMarked
package org.venation.ui.cli.internal;

import org.jspecify.annotations.NullMarked;
