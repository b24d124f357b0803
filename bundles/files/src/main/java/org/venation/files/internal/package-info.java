/** Opens and saves files: picks the format, decodes, applies the input rules, writes atomically. */
@NullMarked
package org.venation.files.internal;

import org.jspecify.annotations.NullMarked;
