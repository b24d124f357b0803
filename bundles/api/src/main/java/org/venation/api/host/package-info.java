/** The running workbench: its bundles, what they contribute, and how it was launched. */
@Export
@Version("1.0.0")
@NullMarked
package org.venation.api.host;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
