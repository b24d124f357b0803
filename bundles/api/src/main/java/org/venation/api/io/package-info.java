/** The extension points that bring networks in and take results out. */
@Export
@Version("1.0.0")
@NullMarked
package org.venation.api.io;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
