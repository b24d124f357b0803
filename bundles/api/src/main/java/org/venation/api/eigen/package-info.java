/** The extension points for eigenvalues and for dense linear algebra. */
@Export
@Version("1.0.0")
@NullMarked
package org.venation.api.eigen;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
