package org.venation.format.graphml.internal;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.venation.api.Numbers;
import org.venation.model.Attribute;
import org.venation.model.Draft;
import org.venation.model.Note;

/** Reads one graph, with those nested in it, into a draft. Directions and ports are ignored. */
final class GraphmlReader {
  private final Xml xml;
  private final Draft draft;
  private final Keys keys;
  private final NodeNames names;
  private final List<Item> groups = new ArrayList<>();
  private final Set<String> endsNotYetDeclared = new HashSet<>();
  private boolean hasItems;

  /** A node or an edge, while its children are read. */
  private static final class Item {
    final Map<Attribute, String> values = new LinkedHashMap<>();
    final DoubleStream.Builder drawing = DoubleStream.builder();
    String id = "";
    long line;
    boolean drawn;
    boolean isGroup;
  }

  private GraphmlReader(Xml xml, Draft draft, NodeNames names) {
    this.names = names;
    this.xml = xml;
    this.draft = draft;
    keys = new Keys(xml, draft);
  }

  static void read(Reader text, Draft draft, NodeNames names) throws IOException {
    new GraphmlReader(new Xml(text, draft), draft, names).file();
  }

  private void file() {
    if (!xml.nextChild() || !xml.name().equals("graphml")) {
      throw xml.error("Its outermost element is not <graphml>. Export the network as GraphML.");
    }
    boolean hasGraph = false;
    while (xml.nextChild()) {
      String name = xml.name();
      if (hasGraph && name.equals("graph")) {
        throw xml.error("A second graph begins here. Keep one network in a file.");
      }
      switch (name) {
        case "key" -> key();
        case "graph" -> {
          graph(true);
          hasGraph = true;
        }
        default -> xml.skip();
      }
    }
    // Whatever follows the root, such as a second file, makes the parser complain.
    xml.nextChild();
    addGroups();
  }

  /**
   * Scripts also declare keys at the top of the graph. Any later, and values may have been lost.
   */
  private void key() {
    if (hasItems) {
      throw xml.error("A key is declared after nodes or edges. Move it before the graph.");
    }
    keys.declare();
  }

  private void graph(boolean outermost) {
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "key" -> key();
        case "node" -> node();
        case "edge" -> edge();
        case "hyperedge" ->
            throw xml.error("A hyperedge joins more than two nodes. Replace it with edges.");
        case "data" -> graphData(outermost);
        default -> xml.skip();
      }
    }
  }

  private void graphData(boolean outermost) {
    String name = keys.nameIn("graph");
    String value = xml.text();
    if (outermost && name.equalsIgnoreCase("crs")) {
      draft.setReferenceSystem(value.strip());
    } else if (outermost && name.equalsIgnoreCase("name")) {
      draft.setName(value);
    }
  }

  private void node() {
    Item node = item(xml.required("id"), false);
    if (node.isGroup) {
      groups.add(node);
    } else {
      addNode(node);
    }
  }

  private void addNode(Item item) {
    int node = draft.addNode(names.of(item.id), item.line);
    double[] centre = item.drawing.build().toArray();
    if (centre.length > 0) {
      draft.setPosition(node, centre[0], centre[1]);
    }
    setAttributes(item, node, false);
  }

  /** A node that only holds others is a frame in a drawing, unless an edge ends at it. */
  private void addGroups() {
    List<Item> frames = new ArrayList<>();
    for (Item group : groups) {
      if (endsNotYetDeclared.contains(group.id) || !group.values.isEmpty()) {
        addNode(group);
      } else {
        frames.add(group);
      }
    }
    if (!frames.isEmpty()) {
      draft.note(
          Note.Severity.WARNING,
          draft.place(frames.get(0).line),
          "Left out "
              + Numbers.count(frames.size(), "group")
              + " without edges, such as "
              + Draft.quote(frames.get(0).id)
              + ", and kept the nodes inside.");
    }
  }

  private void edge() {
    long line = xml.line();
    int source = end(xml.required("source"), line);
    int edge = draft.addEdge(source, end(xml.required("target"), line), line);
    Item item = item(xml.attribute("id"), true);
    if (!item.id.isEmpty()) {
      draft.setEdgeId(edge, item.id);
    }
    draft.setBends(edge, item.drawing.build().toArray());
    setAttributes(item, edge, true);
  }

  private int end(String id, long line) {
    if (!draft.hasNode(names.of(id))) {
      endsNotYetDeclared.add(id);
    }
    return draft.node(names.of(id), line);
  }

  private Item item(String id, boolean isEdge) {
    hasItems = true;
    Item item = new Item();
    item.id = id;
    item.line = xml.line();
    while (xml.nextChild()) {
      switch (xml.name()) {
        case "data" -> data(item, isEdge);
        case "graph" -> {
          item.isGroup = true;
          graph(false);
        }
        default -> xml.skip();
      }
    }
    return item;
  }

  private void data(Item item, boolean isEdge) {
    String name = keys.nameIn(isEdge ? "edge" : "node");
    Attribute attribute = isEdge ? draft.edgeAttribute(name) : draft.nodeAttribute(name);
    String value = xml.text(() -> drawing(item, isEdge));
    if (!isEdge) {
      // The only text in a node's drawing is its label.
      names.offer(item.id, keys.isDrawing(name) ? "label" : name, value);
    }
    if (isEdge && name.equals("id")) {
      item.id = value;
    } else if (attribute.isUsed() && !value.isBlank()) {
      String earlier = item.values.put(attribute, value);
      if (earlier != null && !earlier.strip().equals(value.strip())) {
        throw xml.error(Draft.quote(name) + " is given twice, with different values. Remove one.");
      }
    }
  }

  /** yEd keeps a node's box and an edge's corners, with y growing downward. */
  private void drawing(Item item, boolean isEdge) {
    boolean readsDrawing = !keys.hasCoordinates();
    if (readsDrawing && isEdge && xml.name().equals("Point")) {
      item.drawing.add(measure("x")).add(0 - measure("y"));
    } else if (readsDrawing && !isEdge && !item.drawn && xml.name().equals("Geometry")) {
      item.drawing.add(measure("x") + measure("width") / 2);
      item.drawing.add(0 - measure("y") - measure("height") / 2);
      item.drawn = true;
    }
  }

  private double measure(String name) {
    return xml.attribute(name).isEmpty() ? 0 : Draft.parseNumber(xml.attribute(name));
  }

  private void setAttributes(Item item, int number, boolean isEdge) {
    keys.defaults(isEdge).forEach(item.values::putIfAbsent);
    item.values.forEach((attribute, value) -> attribute.set(number, value));
  }
}
