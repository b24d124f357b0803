/** What every extension point shares: contributions, their options, progress and failures. */
@Export
@Version("1.0.0")
@NullMarked
package org.venation.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
