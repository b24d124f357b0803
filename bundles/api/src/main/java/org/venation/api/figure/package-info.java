/** How a network looks, so that a screen shows what an exported figure shows. */
@Export
@Version("1.0.0")
@NullMarked
package org.venation.api.figure;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
