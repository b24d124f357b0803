/** Problems, and the extension points that state and solve them: functionals and optimizers. */
@Export
@Version("1.0.0")
@NullMarked
package org.venation.api.solve;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
