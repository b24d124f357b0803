/** The extension point for commands, which the command line and the shell both offer. */
@Export
@Version("1.0.0")
@NullMarked
package org.venation.api.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
