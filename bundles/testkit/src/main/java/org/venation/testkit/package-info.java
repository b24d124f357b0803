/** A contract test for each extension point, for Venation's own bundles and for plugin authors. */
@Export
@Version("1.0.0")
@NullMarked
package org.venation.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
