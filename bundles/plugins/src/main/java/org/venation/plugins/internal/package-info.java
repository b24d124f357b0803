/** Installs, describes and removes bundles, and writes new plugin projects. */
@NullMarked
package org.venation.plugins.internal;

import org.jspecify.annotations.NullMarked;
