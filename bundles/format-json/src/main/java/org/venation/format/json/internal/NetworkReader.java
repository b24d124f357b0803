package org.venation.format.json.internal;

import com.google.gson.stream.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.venation.model.Attribute;
import org.venation.model.Draft;
import org.venation.model.InputException;

/** Reads the keys of a network, in our form or in the node-link form, into a draft. */
final class NetworkReader {
  // What a result adds to the nodes and edges, in the order of the file.
  final DoubleStream.Builder flux = DoubleStream.builder();
  final DoubleStream.Builder pressure = DoubleStream.builder();
  final DoubleStream.Builder fiedlerVector = DoubleStream.builder();

  private final JsonIn in;
  private final Draft draft;
  private final Set<String> lists = new HashSet<>();

  // The object in hand. Its attributes wait here, as its id or its ends may come last.
  private final List<Attribute> attributes = new ArrayList<>();
  private final List<String> values = new ArrayList<>();
  private @Nullable String id;
  private @Nullable String source;
  private @Nullable String target;
  private double @Nullable [] bends;

  NetworkReader(JsonIn in, Draft draft) {
    this.in = in;
    this.draft = draft;
  }

  /** Reads the value of a key, if it is a key of a network. */
  boolean member(String key) throws IOException {
    switch (key.toLowerCase(Locale.ROOT)) {
      case "name" -> draft.setName(in.text(key));
      case "geographic" -> draft.setGeographic(truth(key));
      case "graph" -> in.members("'graph'", this::graphAttribute);
      case "nodes" -> list("nodes", key, this::node);
      case "edges", "links" -> list("edges", key, this::edge);
      case "loads" -> list("loads", key, this::load);
      case "adjacency", "elements" ->
          throw in.error(
              "Its edges are under "
                  + Draft.quote(key)
                  + ", a form that is not read. Save it in the node-link form, or as GraphML.");
      default -> {
        return false;
      }
    }
    return true;
  }

  void finish() {
    if (!lists.contains("nodes")) {
      throw new InputException(
          draft.place(0),
          "It has no list 'nodes', so it is no network. Add one, as in \"nodes\": [{\"id\":"
              + " \"a\"}, {\"id\": \"b\"}].");
    }
  }

  private boolean truth(String key) throws IOException {
    String text = in.text(key).strip();
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw in.error(Draft.quote(key) + " is " + Draft.quote(text) + ". Write true or false.");
    }
    return text.equalsIgnoreCase("true");
  }

  private void graphAttribute(String key) throws IOException {
    if (in.peek() == JsonToken.STRING && key.equals("name")) {
      draft.setName(in.text(key));
    } else if (in.peek() == JsonToken.STRING && key.equals("crs")) {
      draft.setReferenceSystem(in.text(key));
    } else {
      in.skip();
    }
  }

  private void list(String kind, String key, JsonIn.Element element) throws IOException {
    if (!lists.add(kind)) {
      throw in.error("There is a second list of " + kind + ". Keep one.");
    }
    in.elements(
        key,
        () -> {
          // Gson reads a trailing comma as a null.
          if (!in.skipNull()) {
            id = null;
            source = null;
            target = null;
            bends = null;
            attributes.clear();
            values.clear();
            element.read();
          }
        });
  }

  private void node() throws IOException {
    long line = in.line();
    if (in.peek() == JsonToken.BEGIN_OBJECT) {
      in.members("A node", this::nodeMember);
    } else if (in.peek() == JsonToken.BEGIN_ARRAY) {
      throw in.error("A node is a list. Write it as an object, such as {\"id\": \"a\"}.");
    } else {
      id = in.id("id");
    }
    if (id == null) {
      throw new InputException(draft.place(line), "A node has no 'id'. Give it one.");
    }
    setAttributes(draft.addNode(id, line));
  }

  private void nodeMember(String key) throws IOException {
    switch (key.toLowerCase(Locale.ROOT)) {
      case "id" -> id = once(id, key);
      case "pressure" -> figure(pressure, key);
      case "fiedlervector" -> figure(fiedlerVector, key);
      case "pos" -> position(key);
      default -> attribute(draft.nodeAttribute(key), key);
    }
  }

  private void position(String key) throws IOException {
    if (in.peek() != JsonToken.BEGIN_ARRAY) {
      in.skip();
      return;
    }
    List<String> coordinates = in.texts(key);
    if (coordinates.size() < 2 || coordinates.size() > 3) {
      throw in.error("'pos' must have two or three coordinates. Correct it, or rename it.");
    }
    for (int axis = 0; axis < coordinates.size(); axis++) {
      attributes.add(draft.nodeAttribute("xyz".substring(axis, axis + 1)));
      values.add(coordinates.get(axis));
    }
  }

  private void edge() throws IOException {
    long line = in.line();
    in.members("An edge", this::edgeMember);
    if (source == null || target == null) {
      throw new InputException(
          draft.place(line),
          "An edge has no '" + (source == null ? "source" : "target") + "'. Give it a node's id.");
    }
    int edge = draft.addEdge(draft.node(source, line), draft.node(target, line), line);
    if (id != null) {
      draft.setEdgeId(edge, id);
    }
    if (bends != null) {
      draft.setBends(edge, bends);
    }
    setAttributes(edge);
  }

  private void edgeMember(String key) throws IOException {
    switch (key.toLowerCase(Locale.ROOT)) {
      case "id" -> id = once(id, key);
      case "source" -> source = once(source, key);
      case "target" -> target = once(target, key);
      case "flux" -> figure(flux, key);
      case "bends" -> bends = in.skipNull() ? null : points(key);
      default -> attribute(draft.edgeAttribute(key), key);
    }
  }

  private double[] points(String key) throws IOException {
    DoubleStream.Builder points = DoubleStream.builder();
    in.elements(
        key,
        () -> {
          double[] point = in.numbers(key);
          if (point.length != 2) {
            throw in.error("A bend must be a pair [x, y]. Correct it.");
          }
          points.add(point[0]).add(point[1]);
        });
    return points.build().toArray();
  }

  /** Keeps a figure of a result. In other files the key may mean anything, and does no harm. */
  private void figure(DoubleStream.Builder figures, String key) throws IOException {
    if (in.peek() == JsonToken.BEGIN_ARRAY || in.peek() == JsonToken.BEGIN_OBJECT) {
      in.skip();
    } else {
      figures.add(JsonIn.figure(in.text(key)));
    }
  }

  private String once(@Nullable String earlier, String key) throws IOException {
    if (earlier != null) {
      throw in.repeated(key);
    }
    return in.id(key);
  }

  private void attribute(Attribute attribute, String key) throws IOException {
    if (attribute.isNumeric() || (attribute.isUsed() && in.peek() == JsonToken.STRING)) {
      attributes.add(attribute);
      values.add(in.text(key));
    } else {
      in.skip();
    }
  }

  private void setAttributes(int item) {
    for (int index = 0; index < attributes.size(); index++) {
      attributes.get(index).set(item, values.get(index));
    }
  }

  private void load() throws IOException {
    long line = in.line();
    LoadReader load = new LoadReader();
    in.uniqueMembers("A load case", load::member);
    if (!load.given) {
      throw new InputException(
          draft.place(line),
          "A load case has no 'supplies'. Add them, as in \"supplies\": {\"a\": 1, \"b\": -1}.");
    }
    int number = draft.addLoad(load.name, load.weight, line);
    double[] amounts = load.amounts.build().toArray();
    for (int entry = 0; entry < amounts.length; entry++) {
      draft.setSupply(number, draft.node(load.nodes.get(entry), line), amounts[entry]);
    }
  }

  /** One load case, whose name and weight may follow its supplies. */
  private final class LoadReader {
    final List<String> nodes = new ArrayList<>();
    final DoubleStream.Builder amounts = DoubleStream.builder();
    String name = "";
    double weight = 1;
    boolean given;

    void member(String key) throws IOException {
      switch (key.toLowerCase(Locale.ROOT)) {
        case "name" -> name = in.text(key);
        case "weight" -> weight = in.finite(key);
        case "supplies" -> amounts(key, 1);
        case "demands" -> amounts(key, -1);
        default -> in.skip();
      }
    }

    private void amounts(String key, int sign) throws IOException {
      given = true;
      in.uniqueMembers(
          Draft.quote(key),
          node -> {
            nodes.add(node);
            amounts.add(sign * in.finite(node));
          });
    }
  }
}
