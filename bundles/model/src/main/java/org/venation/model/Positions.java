package org.venation.model;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The rules on coordinates, and the distances that they give. */
final class Positions {
  /** The mean radius of the Earth in metres. */
  private static final double EARTH_RADIUS = 6_371_008.8;

  private Positions() {}

  /** Knows WGS 84, NAD83, ETRS89 and GDA by their codes, and other systems by their definitions. */
  static boolean isGeographic(String system) {
    String text = system.toLowerCase(Locale.ROOT);
    return !text.contains("projcs")
        && !text.contains("projcrs")
        && Pattern.compile(
                "\\b(4326|4979|4269|4258|4283|7844)\\b|crs:?84|longlat|latlong|geogc|^wgs ?84$")
            .matcher(text)
            .find();
  }

  /** The points of a WKT line as x, y, x, y, …; empty for any other text. */
  static Optional<double[]> parseLine(String text) {
    String line = text.strip();
    int open = line.indexOf('(');
    if (!line.regionMatches(true, 0, "LINESTRING", 0, 10) || open < 0 || !line.endsWith(")")) {
      return Optional.empty();
    }
    String[] corners = line.substring(open + 1, line.length() - 1).split(",", -1);
    double[] points = new double[2 * corners.length];
    for (int corner = 0; corner < corners.length; corner++) {
      String[] parts = corners[corner].strip().split(" ", -1);
      points[2 * corner] = Decimals.parse(parts[0]);
      points[2 * corner + 1] = parts.length > 1 ? Decimals.parse(parts[1]) : Double.NaN;
    }
    return corners.length > 2 && Arrays.stream(points).allMatch(Double::isFinite)
        ? Optional.of(points)
        : Optional.empty();
  }

  /**
   * Bends an edge along a line that runs between its ends, either way round. A line elsewhere is in
   * another reference system than the nodes, and is of no use for a figure.
   */
  static void bendAlong(Draft draft, int edge, double[] line) {
    int source = draft.edges.sources.get(edge);
    int target = draft.edges.targets.get(edge);
    int last = line.length - 2;
    double forward = offset(draft, source, line, 0) + offset(draft, target, line, last);
    double backward = offset(draft, target, line, 0) + offset(draft, source, line, last);
    double span = Math.hypot(line[0] - line[last], line[1] - line[last + 1]);
    if (Math.min(forward, backward) <= span / 2) {
      double[] inner = new double[last - 2];
      for (int index = 2; index < last; index += 2) {
        System.arraycopy(line, forward <= backward ? index : last - index, inner, index - 2, 2);
      }
      draft.edges.bends.put(edge, inner);
    }
  }

  private static double offset(Draft draft, int node, double[] line, int index) {
    return Math.hypot(draft.x.get(node) - line[index], draft.y.get(node) - line[index + 1]);
  }

  static void check(Draft draft) {
    Tally flat = new Tally();
    for (int node = 0; node < draft.ids.size(); node++) {
      if (draft.x.has(node) != draft.y.has(node)) {
        throw new InputException(
            draft.nodePlace(node),
            "Only one coordinate is given for " + draft.nodeName(node) + ". Give both or neither.");
      }
      if (!draft.geographic && !draft.z.isEmpty() && draft.x.has(node) && !draft.z.has(node)) {
        flat.add(node);
      }
      if (draft.geographic && offTheGlobe(draft.x.get(node), draft.y.get(node))) {
        throw new InputException(
            draft.nodePlace(node),
            "The position of "
                + draft.nodeName(node)
                + ", "
                + Words.number(draft.x.get(node))
                + " and "
                + Words.number(draft.y.get(node))
                + ", is no longitude and latitude. Check their order, or use --coordinates plane"
                + " if they are not degrees.");
      }
    }
    if (flat.count > 0) {
      draft.note(
          Note.Severity.WARNING,
          draft.nodePlace(flat.first),
          "Took z as 0 for "
              + Words.count(flat.count, "node")
              + " without one, first "
              + draft.nodeName(flat.first)
              + ".");
    }
  }

  private static boolean offTheGlobe(double longitude, double latitude) {
    return Math.abs(longitude) > 360 || Math.abs(latitude) > 90;
  }

  /** The length that the coordinates give an edge; NaN if an end has none. */
  static double measure(Draft draft, int edge) {
    int source = draft.edges.sources.get(edge);
    int target = draft.edges.targets.get(edge);
    double[] bends = draft.alongBends ? draft.edges.bends.get(edge) : null;
    double x = draft.x.get(source);
    double y = draft.y.get(source);
    double length = 0;
    for (int index = 0; bends != null && index < bends.length; index += 2) {
      length += distance(draft.geographic, x, y, bends[index], bends[index + 1]);
      x = bends[index];
      y = bends[index + 1];
    }
    length += distance(draft.geographic, x, y, draft.x.get(target), draft.y.get(target));
    return draft.geographic || draft.z.isEmpty()
        ? length
        : StrictMath.hypot(length, height(draft, source) - height(draft, target));
  }

  private static double height(Draft draft, int node) {
    return draft.z.has(node) ? draft.z.get(node) : 0;
  }

  /** The straight distance, or the great-circle one by the haversine formula. */
  static double distance(boolean degrees, double x1, double y1, double x2, double y2) {
    if (!degrees) {
      return StrictMath.hypot(x1 - x2, y1 - y2);
    }
    double north = StrictMath.sin(Math.toRadians(y2 - y1) / 2);
    double east = StrictMath.sin(Math.toRadians(Math.IEEEremainder(x2 - x1, 360)) / 2);
    double narrowing = StrictMath.cos(Math.toRadians(y1)) * StrictMath.cos(Math.toRadians(y2));
    double haversine = Math.min(1, north * north + narrowing * east * east);
    return 2 * EARTH_RADIUS * StrictMath.asin(Math.sqrt(haversine));
  }

  /** The geometry of the chosen nodes and edges, if any of the nodes is placed. */
  static Optional<Geometry> geometry(Draft draft, int[] nodes, int[] edges) {
    if (Arrays.stream(nodes).noneMatch(draft.x::has)) {
      return Optional.empty();
    }
    Map<Integer, double[]> bends = new HashMap<>();
    for (int edge = 0; edge < edges.length && !draft.edges.bends.isEmpty(); edge++) {
      double[] points = draft.edges.bends.get(edges[edge]);
      if (points != null) {
        bends.put(edge, points);
      }
    }
    double[] z =
        draft.z.isEmpty()
            ? null
            : Arrays.stream(nodes).mapToDouble(node -> height(draft, node)).toArray();
    return Optional.of(
        new Geometry(draft.x.select(nodes), draft.y.select(nodes), z, draft.geographic, bends));
  }
}
