package org.venation.model;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.venation.model.Attribute.Role;

/** Decides what the names of attributes mean, and moves their values into the draft. */
final class Attributes {
  /** Names without a meaning are kept only as suggestions, so a few are enough. */
  private static final int MOST_IGNORED = 200;

  private static final Pattern UNIT = Pattern.compile("\\s?[(\\[][^()\\[\\]]{0,20}[)\\]]$");
  private static final Pattern OTHER_LENGTH =
      Pattern.compile("len|(edge|pipe)[ _]?length|length[ _](m|km|mm|cm|um|ft|mi|px)");
  private static final Pattern LIKE_LENGTH =
      Pattern.compile("weight|dist|len|cost", Pattern.CASE_INSENSITIVE);

  private final Draft draft;
  private final String lengthName;
  private final Map<String, Attribute> ofNodes = new LinkedHashMap<>();
  private final Map<String, Attribute> ofEdges = new LinkedHashMap<>();
  private final Map<String, DraftLoad> loads = new LinkedHashMap<>();

  Attributes(Draft draft, String lengthName) {
    this.draft = draft;
    this.lengthName = lengthName.strip();
  }

  Attribute ofNodes(String name) {
    Attribute known = ofNodes.get(name);
    if (known != null) {
      return known;
    }
    int colon = name.indexOf(':');
    Role role = nodeRole(withoutUnit(colon < 0 ? name : name.substring(0, colon)));
    boolean supplies = role == Role.SUPPLY || role == Role.DEMAND;
    Attribute attribute =
        new Attribute(draft, name, supplies || colon < 0 ? role : Role.NONE, false);
    if (supplies) {
      attribute.load = colon < 0 ? draft.ownSupplies : load(name.substring(colon + 1));
    }
    return remember(ofNodes, attribute);
  }

  Attribute ofEdges(String name) {
    Attribute known = ofEdges.get(name);
    return known != null
        ? known
        : remember(ofEdges, new Attribute(draft, name, edgeRole(name), true));
  }

  private Attribute remember(Map<String, Attribute> attributes, Attribute attribute) {
    if (attribute.isUsed() || attributes.size() < MOST_IGNORED) {
      draft.reserve(600 + attribute.name.length());
      attributes.put(attribute.name, attribute);
    }
    return attribute;
  }

  private DraftLoad load(String label) {
    return loads.computeIfAbsent(
        label,
        unused -> {
          int at = label.lastIndexOf('@');
          double weight = at < 0 ? Double.NaN : Decimals.parse(label.substring(at + 1));
          return Double.isNaN(weight)
              ? new DraftLoad(label.strip(), 1, draft.nodeFilePlace())
              : new DraftLoad(label.substring(0, at), weight, draft.nodeFilePlace());
        });
  }

  private static String withoutUnit(String name) {
    return UNIT.matcher(name.strip()).replaceFirst("").strip().toLowerCase(Locale.ROOT);
  }

  private static Role nodeRole(String name) {
    return switch (name.replace('-', '_').replace(' ', '_')) {
      case "x", "x_coord", "xcoord", "pos_x", "x_pos", "easting" -> Role.X;
      case "y", "y_coord", "ycoord", "pos_y", "y_pos", "northing" -> Role.Y;
      case "z", "z_coord", "zcoord", "pos_z", "z_pos" -> Role.Z;
      case "longitude", "lon", "lng", "long" -> Role.LONGITUDE;
      case "latitude", "lat" -> Role.LATITUDE;
      case "supply" -> Role.SUPPLY;
      case "demand" -> Role.DEMAND;
      default -> Role.NONE;
    };
  }

  private Role edgeRole(String name) {
    String bare = withoutUnit(name);
    if (name.strip().equalsIgnoreCase(lengthName.isEmpty() ? "length" : lengthName)) {
      return Role.LENGTH;
    }
    if (bare.equalsIgnoreCase(lengthName)
        || (lengthName.isEmpty()
            && (bare.equals("length") || OTHER_LENGTH.matcher(bare).matches()))) {
      return Role.LENGTH_SYNONYM;
    }
    return switch (bare) {
      case "conductivity" -> Role.CONDUCTIVITY;
      case "geometry", "wkt" -> Role.LINE;
      default -> Role.NONE;
    };
  }

  /** Moves the positions and the supplies into the draft, then the bends, which need positions. */
  void takeNodes() {
    Optional<Attribute> longitude = only(ofNodes, Role.LONGITUDE);
    Optional<Attribute> latitude = only(ofNodes, Role.LATITUDE);
    if (longitude.isPresent() && latitude.isPresent()) {
      draft.x = longitude.get().take();
      draft.y = latitude.get().take();
      draft.geographic = true;
    } else {
      only(ofNodes, Role.X).ifPresent(attribute -> draft.x = attribute.take());
      only(ofNodes, Role.Y).ifPresent(attribute -> draft.y = attribute.take());
    }
    only(ofNodes, Role.Z).ifPresent(attribute -> draft.z = attribute.take());
    takeLoads();
    for (Attribute attribute : ofEdges.values()) {
      attribute.lines.forEach((edge, points) -> Positions.bendAlong(draft, edge, points));
    }
  }

  private void takeLoads() {
    for (Attribute attribute : ofNodes.values()) {
      if (attribute.load != null) {
        attribute.take();
      }
    }
    if (!draft.loads.isEmpty() || loads.isEmpty()) {
      return;
    }
    if (draft.ownSupplies.nodes.size() > 0) {
      draft.loads.add(draft.ownSupplies);
    }
    draft.loads.addAll(loads.values());
    if (draft.loads.size() > 1 && draft.loads.stream().allMatch(load -> load.weight == 1)) {
      draft.note(
          Note.Severity.INFO,
          draft.nodeFilePlace(),
          "Read "
              + Words.count(draft.loads.size(), "load case")
              + " of weight 1. A name such as supply:peak@0.3 gives another weight.");
    }
  }

  void takeLengths() {
    Optional<Attribute> length = only(ofEdges, Role.LENGTH);
    if (length.isEmpty()) {
      length = only(ofEdges, Role.LENGTH_SYNONYM);
      length.ifPresent(
          attribute ->
              draft.note(
                  Note.Severity.INFO,
                  draft.place(0),
                  "The lengths are those under " + Words.quote(attribute.name) + "."));
    }
    if (length.isPresent()) {
      draft.edges.lengths = length.get().take();
      draft.altered |= !length.get().name.equalsIgnoreCase("length");
    } else if (!lengthName.isEmpty()
        && (draft.edges.lengths.isEmpty() || !lengthName.equalsIgnoreCase("length"))) {
      throw new InputException(
          draft.place(0),
          "No edge has a value under "
              + Words.quote(lengthName)
              + (ofEdges.isEmpty()
                  ? ". Leave --length-column out."
                  : ". Give --length-column one of " + Words.list(ofEdges.keySet()) + "."));
    }
  }

  void takeConductivities() {
    only(ofEdges, Role.CONDUCTIVITY)
        .ifPresent(attribute -> draft.edges.conductivities = attribute.take());
  }

  /** An edge attribute that was not read and whose name suggests a length. */
  Optional<String> likelyLength() {
    return ofEdges.values().stream()
        .filter(attribute -> !attribute.isUsed() && LIKE_LENGTH.matcher(attribute.name).find())
        .map(attribute -> attribute.name)
        .filter(name -> name.matches("[\\p{L}\\p{N} _.()\\[\\]/-]{1,60}"))
        .findFirst()
        .map(name -> name.matches("\\w+") ? name : Words.quote(name));
  }

  /** The attribute in a role. Several spellings are one attribute unless they disagree. */
  private Optional<Attribute> only(Map<String, Attribute> attributes, Role role) {
    Attribute found = null;
    for (Attribute attribute : attributes.values()) {
      if (attribute.role == role && !attribute.isEmpty()) {
        if (found == null) {
          found = attribute;
        } else {
          merge(found, attribute, attributes == ofEdges);
        }
      }
    }
    return Optional.ofNullable(found);
  }

  private void merge(Attribute kept, Attribute other, boolean onEdges) {
    Doubles values = other.take();
    boolean sameName = kept.name.equalsIgnoreCase(other.name);
    for (int item = 0; item < (onEdges ? draft.edges.count() : draft.ids.size()); item++) {
      if (!values.has(item) || kept.values.get(item) == values.get(item)) {
        continue;
      }
      if (kept.values.has(item) || !sameName) {
        throw new InputException(
            onEdges ? draft.edgePlace(item) : draft.nodePlace(item),
            "Both "
                + Words.quote(kept.name)
                + " and "
                + Words.quote(other.name)
                + " are given, and they differ at "
                + (onEdges ? draft.edgeName(item) : draft.nodeName(item))
                + (kept.role == Role.LENGTH_SYNONYM
                    ? ". Choose one with --length-column."
                    : ". Remove or rename one."));
      }
      kept.values.set(item, values.get(item));
    }
  }
}
