/** The engine: it picks the services of a run, supervises them, and judges what they return. */
@NullMarked
package org.venation.engine.internal;

import org.jspecify.annotations.NullMarked;
