package org.venation.api.study;

import java.nio.file.Path;
import java.util.List;

/**
 * A sweep as it stands in its folder.
 *
 * @param axes the keys of the options that vary; the first runs along the charts
 * @param points every point of the grid, in the order of the summary
 * @param summary the table of all points
 * @param report the page, which needs no other file
 * @param charts each chart of the report as an SVG file
 */
public record Study(
    List<String> axes, List<Point> points, Path summary, Path report, List<Path> charts) {
  /** Whether no point is pending. */
  public boolean isComplete() {
    return points.stream().noneMatch(point -> point.status().equals(Point.PENDING));
  }
}
