package org.venation.format.graphml.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import org.venation.model.Attribute;
import org.venation.model.Draft;

/**
 * The keys of a file. Writers bend the standard: Cytoscape repeats ids and declares edge keys for
 * nodes, and igraph may use a key without declaring it, whose id then serves as its name.
 */
final class Keys {
  private final Xml xml;
  private final Draft draft;
  private final Map<String, Map<String, String>> namesByDomain = new HashMap<>();
  private final Map<String, String> names = new HashMap<>();
  private final Map<Attribute, String> nodeDefaults = new LinkedHashMap<>();
  private final Map<Attribute, String> edgeDefaults = new LinkedHashMap<>();
  private boolean hasCoordinates;
  private String drawingName = "";

  Keys(Xml xml, Draft draft) {
    this.xml = xml;
    this.draft = draft;
  }

  /** Reads the key element in hand. */
  void declare() {
    String id = xml.required("id");
    String domain = xml.attribute("for").isEmpty() ? "all" : xml.attribute("for");
    String name = xml.attribute("attr.name").isEmpty() ? id : xml.attribute("attr.name");
    String earlier = namesByDomain.computeIfAbsent(domain, unused -> new HashMap<>()).put(id, name);
    if (earlier != null && !earlier.equals(name)) {
      throw xml.error(
          "The key "
              + Draft.quote(id)
              + " stands for both "
              + Draft.quote(earlier)
              + " and "
              + Draft.quote(name)
              + ". Give each an id of its own.");
    }
    names.putIfAbsent(id, name);
    hasCoordinates |= name.matches("(?i)x|lon|lng|long|longitude");
    if (xml.attribute("yfiles.type").equals("nodegraphics")) {
      drawingName = name;
    }
    String value = "";
    while (xml.nextChild()) {
      boolean isDefault = xml.name().equals("default");
      String text = xml.text();
      value = isDefault ? text : value;
    }
    if (domain.equals("node") || domain.equals("all")) {
      addDefault(nodeDefaults, draft.nodeAttribute(name), value);
    }
    if (domain.equals("edge") || domain.equals("all")) {
      addDefault(edgeDefaults, draft.edgeAttribute(name), value);
    }
  }

  private static void addDefault(
      Map<Attribute, String> defaults, Attribute attribute, String value) {
    if (attribute.isUsed() && !value.isBlank()) {
      defaults.put(attribute, value);
    }
  }

  /** The name of the data element in hand, which belongs to a graph, a node or an edge. */
  String nameIn(String domain) {
    String id = xml.required("key");
    String name = namesByDomain.getOrDefault(domain, Map.of()).get(id);
    return name != null ? name : names.getOrDefault(id, id);
  }

  /** Whether nodes have coordinates of their own, beside those of a drawing. */
  boolean hasCoordinates() {
    return hasCoordinates;
  }

  /** Whether a key holds yEd's drawing of a node. */
  boolean isDrawing(String name) {
    return name.equals(drawingName);
  }

  Map<Attribute, String> defaults(boolean ofEdges) {
    return ofEdges ? edgeDefaults : nodeDefaults;
  }
}
