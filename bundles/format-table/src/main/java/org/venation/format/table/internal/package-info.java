/** Tables of edges and nodes: CSV, TSV and plain columns. */
@NullMarked
package org.venation.format.table.internal;

import org.jspecify.annotations.NullMarked;
