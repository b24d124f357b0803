/** GeoJSON: lines as edges and points as nodes. */
@NullMarked
package org.venation.format.geojson.internal;

import org.jspecify.annotations.NullMarked;
