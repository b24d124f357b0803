/** The engine as front ends see it, its options, and the results and analyses that it gives. */
@Export
@Version("1.0.0")
@NullMarked
package org.venation.api.run;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
