package org.venation.format.geojson.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.venation.api.Numbers;
import org.venation.api.Settings;
import org.venation.api.io.Input;
import org.venation.api.io.InputOptions;
import org.venation.format.geojson.internal.Feature.Position;
import org.venation.model.Attribute;
import org.venation.model.Draft;
import org.venation.model.InputException;
import org.venation.model.Note;
import org.venation.model.Place;

/**
 * Makes nodes of points, and then edges of lines. An end at which there is no point becomes a node
 * whose id is its position, as in {@code 8.54,47.37}.
 */
final class GeoJsonReader {
  private record Spot(double x, double y) {
    static Spot of(Position position) {
      // Adding 0 turns −0 into 0.
      return new Spot(position.x() + 0.0, position.y() + 0.0);
    }

    String id() {
      return Numbers.exact(x) + "," + Numbers.exact(y);
    }
  }

  private final Draft draft;
  private final boolean needsLengths;
  private final Map<Spot, Integer> nodes = new HashMap<>();
  private final Map<String, Spot> points = new HashMap<>();
  private final Set<Spot> crowded = new HashSet<>();
  private final List<Spot> corners = new ArrayList<>();
  private Place firstSkipped = Place.NOWHERE;
  private int skipped;

  GeoJsonReader(Draft draft, Settings options) {
    this.draft = draft;
    needsLengths = !options.get(InputOptions.UNIT_LENGTHS);
  }

  void read(Input input) throws IOException {
    draft.setGeographic(true);
    draft.measureAlongBends();
    new Features(input.text(), draft).forEach(this::addPoints);
    new Features(input.text(), draft).forEach(this::addLines);
    if (skipped > 0) {
      draft.note(
          Note.Severity.WARNING,
          firstSkipped,
          "Skipped "
              + Numbers.count(skipped, "feature")
              + " with neither a point nor a line, first here.");
    }
    List<Spot> touched = corners.stream().filter(nodes::containsKey).toList();
    if (!touched.isEmpty()) {
      draft.note(
          Note.Severity.WARNING,
          draft.place(0),
          "Lines pass through a node without ending there, in "
              + Numbers.count(touched.size(), "place")
              + ", such as "
              + touched.get(0).id()
              + ". Only ends are joined: split the lines where they should be.");
    }
  }

  private void addPoints(Feature feature) {
    if (feature.points.isEmpty() && feature.property("role").equals("node")) {
      setSupplies(feature, draft.addNode(feature.id(), feature.place.line()));
    }
    for (Position position : feature.points) {
      Spot spot = Spot.of(position);
      String id = feature.points.size() == 1 ? pointId(feature, spot) : spot.id();
      int node = addNode(id, position, feature);
      if (nodes.put(spot, node) != null) {
        crowded.add(spot);
      }
      points.put(id, spot);
      setSupplies(feature, node);
    }
  }

  private String pointId(Feature feature, Spot spot) {
    if (!feature.id().isEmpty()) {
      return feature.id();
    }
    String name = feature.property("name");
    return name.isEmpty() || draft.hasNode(name) ? spot.id() : name;
  }

  private int addNode(String id, Position position, Feature feature) {
    int node = draft.addNode(id, feature.place.line());
    draft.setPosition(node, position.x(), position.y());
    if (!Double.isNaN(position.z())) {
      draft.setHeight(node, position.z());
    }
    return node;
  }

  /** Properties such as x or lat are left alone: the geometry says where a node is. */
  private void setSupplies(Feature feature, int node) {
    feature.properties.forEach(
        (name, value) -> {
          if (name.regionMatches(true, 0, "supply", 0, 6)
              || name.regionMatches(true, 0, "demand", 0, 6)) {
            Attribute attribute = draft.nodeAttribute(name);
            requireOnePart(feature, feature.points.size(), attribute, name);
            attribute.set(node, value);
          }
        });
  }

  private void addLines(Feature feature) {
    for (List<Position> line : feature.lines) {
      int source = end(feature, line.get(0), "source");
      int edge = addEdge(feature, source, end(feature, line.get(line.size() - 1), "target"));
      double[] bends = new double[2 * (line.size() - 2)];
      for (int index = 0; index < bends.length; index += 2) {
        Position corner = line.get(index / 2 + 1);
        bends[index] = corner.x();
        bends[index + 1] = corner.y();
        corners.add(Spot.of(corner));
      }
      draft.setBends(edge, bends);
    }
    if (feature.lines.isEmpty() && feature.points.isEmpty()) {
      addUnplaced(feature);
    }
  }

  /** Our own files keep what has no position as features without a geometry. */
  private void addUnplaced(Feature feature) {
    String role = feature.property("role");
    if (role.equals("edge")) {
      int source = draft.node(feature.property("source"), feature.place.line());
      addEdge(feature, source, draft.node(feature.property("target"), feature.place.line()));
    } else if (!role.equals("node") && skipped++ == 0) {
      firstSkipped = feature.place;
    }
  }

  private int addEdge(Feature feature, int source, int target) {
    int edge = draft.addEdge(source, target, feature.place.line());
    if (!feature.id().isEmpty()) {
      draft.setEdgeId(edge, feature.id());
    }
    feature.properties.forEach(
        (name, value) -> {
          Attribute attribute = draft.edgeAttribute(name);
          if (needsLengths && !name.equalsIgnoreCase("conductivity")) {
            requireOnePart(feature, feature.lines.size(), attribute, name);
          }
          if (attribute.isNumeric()) {
            attribute.set(edge, value);
          }
        });
    return edge;
  }

  private static void requireOnePart(Feature feature, int parts, Attribute attribute, String name) {
    if (parts > 1 && attribute.isNumeric() && !feature.property(name).isBlank()) {
      throw new InputException(
          feature.place,
          "The feature has "
              + parts
              + " parts and one "
              + Draft.quote(name)
              + ", which could be that of each or of all. Split it, or remove the property.");
    }
  }

  /** The node at an end of a line. Where several points lie there, a property must name it. */
  private int end(Feature feature, Position position, String property) {
    Spot spot = Spot.of(position);
    if (crowded.contains(spot)) {
      String named = feature.property(property);
      if (!spot.equals(points.get(named))) {
        throw new InputException(
            feature.place,
            "The line ends at "
                + spot.id()
                + ", where there are several points. Keep one, or name it in the line's property '"
                + property
                + "'.");
      }
      return draft.node(named, feature.place.line());
    }
    return nodes.computeIfAbsent(spot, unused -> addNode(spot.id(), position, feature));
  }
}
