/** Immutable networks and load cases on primitive arrays, and the rules that input must follow. */
@Export
@Version("1.0.0")
@NullMarked
package org.venation.model;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
