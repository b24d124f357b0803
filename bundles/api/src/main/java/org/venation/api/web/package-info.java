/** The extension point for views of the web workbench. */
@Export
@Version("1.0.0")
@NullMarked
package org.venation.api.web;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
