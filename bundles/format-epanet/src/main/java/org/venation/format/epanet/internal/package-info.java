/** Reads the input files of EPANET, the simulator of water distribution networks. */
@NullMarked
package org.venation.format.epanet.internal;

import org.jspecify.annotations.NullMarked;
