package org.venation.api.figure;

import java.util.List;
import org.venation.model.Geometry;

/**
 * The look of a network. Sizes are in points, and colours are 0xRRGGBB on a white ground.
 *
 * @param positions where the nodes are and how the edges bend, as {@link Figures#positions}
 * @param scale how many points a unit of the positions takes in the exported figure
 * @param edgeWidths for each edge; 0 for one that is left out
 * @param edgeColors for each edge
 * @param marks for each node
 * @param markRadii for each node; 0 for one that is not marked
 * @param markColors for each node
 * @param legend what the widths, colours and marks mean
 */
public record Drawing(
    Geometry positions,
    double scale,
    double[] edgeWidths,
    int[] edgeColors,
    List<Mark> marks,
    double[] markRadii,
    int[] markColors,
    Legend legend) {
  /** What a node does, which decides its shape. */
  public enum Mark {
    /** It feeds the network in some load case: a square. */
    SOURCE,
    /** It drains the network: a disc. */
    SINK,
    /** It has no supply: a ring. */
    JUNCTION
  }
}
