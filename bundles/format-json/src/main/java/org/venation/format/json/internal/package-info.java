/** Network and result files in JSON, and NetworkX's node-link form. */
@NullMarked
package org.venation.format.json.internal;

import org.jspecify.annotations.NullMarked;
