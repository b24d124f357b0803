package org.venation.api.figure;

import java.util.List;

/**
 * What a drawing's widths and colours mean.
 *
 * @param caption lines that state the problem, the design's figures and the gap
 * @param lines sample lines: some conductivities, and each colour that has a meaning of its own
 * @param colorTitle what the colour scale shows; empty if there is none
 * @param colors the scale as evenly spaced colours, from the lowest value to the highest
 * @param ticks labels along the scale
 */
public record Legend(
    List<String> caption,
    List<Line> lines,
    String colorTitle,
    List<Integer> colors,
    List<Tick> ticks) {
  /** A sample line, with its width in points and its colour as 0xRRGGBB. */
  public record Line(String label, double width, int color) {}

  /** A label at a place on the colour scale, from 0 to 1. */
  public record Tick(String label, double at) {}
}
