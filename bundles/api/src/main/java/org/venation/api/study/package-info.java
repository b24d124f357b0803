/** Sweeps over the parameters of a problem, and the extension point that says where they run. */
@Export
@Version("1.0.0")
@NullMarked
package org.venation.api.study;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
