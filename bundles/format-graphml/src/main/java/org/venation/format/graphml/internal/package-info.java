/** GraphML, as NetworkX, OSMnx, Gephi, yEd, Cytoscape and igraph write and read it. */
@NullMarked
package org.venation.format.graphml.internal;

import org.jspecify.annotations.NullMarked;
