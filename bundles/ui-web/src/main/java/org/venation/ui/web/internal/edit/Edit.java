package org.venation.ui.web.internal.edit;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.venation.api.Numbers;
import org.venation.api.Option;
import org.venation.model.Geometry;
import org.venation.model.InputException;
import org.venation.model.Network;
import org.venation.ui.web.internal.edit.Sketch.Edge;
import org.venation.ui.web.internal.edit.Sketch.Node;
import org.venation.ui.web.internal.http.Body;

/** One change to a network, as docs/web-api.md lists them. */
public final class Edit {
  /** A length this close to the distance of its ends, relatively, is taken to be that distance. */
  private static final double SAME_LENGTH = 1e-4;

  private final Sketch sketch;
  private final Body request;

  private Edit(Sketch sketch, Body request) {
    this.sketch = sketch;
    this.request = request;
  }

  /**
   * The network after a change.
   *
   * @param drawn the positions that the request's coordinates refer to
   */
  public static Network apply(Network network, Geometry drawn, Body request) {
    Edit edit = new Edit(new Sketch(network, drawn), request);
    String operation = request.text("op");
    switch (operation) {
      case "add-node" -> edit.addNode();
      case "add-edge" -> edit.join(edit.node("source"), edit.node("target"));
      case "move" -> edit.move();
      case "delete" -> edit.delete();
      case "rename-node" -> edit.renameNode();
      case "set-length" -> edit.setLength();
      case "set-supply" -> edit.setSupply();
      case "make-source" -> edit.makeSource();
      case "balance" -> edit.sketch.loads.forEach(Edit::balance);
      default -> throw new InputException("There is no edit '" + operation + "'.");
    }
    return edit.sketch.toNetwork();
  }

  private Node node(String key) {
    return sketch.nodes.get(request.index(key, sketch.nodes.size()));
  }

  private Set<Node> nodes() {
    return chosen("nodes", sketch.nodes);
  }

  private <T> Set<T> chosen(String key, List<T> all) {
    return request.indices(key, all.size()).stream().map(all::get).collect(Collectors.toSet());
  }

  private Map<Node, Double> supplies() {
    return sketch
        .loads
        .get(request.has("load") ? request.index("load", sketch.loads.size()) : 0)
        .supplies();
  }

  private void addNode() {
    Set<String> taken = sketch.nodes.stream().map(node -> node.id).collect(Collectors.toSet());
    int number = sketch.nodes.size() + 1;
    while (taken.contains(Integer.toString(number))) {
      number++;
    }
    Set<Node> neighbours = nodes();
    Node added =
        new Node(
            Integer.toString(number),
            sketch.coordinates.at(request.number("x"), request.number("y")));
    sketch.nodes.stream().filter(neighbours::contains).forEach(node -> join(node, added));
    sketch.nodes.add(added);
  }

  /** The new edge is as long, for its distance, as the typical one, and as conductive. */
  private void join(Node source, Node target) {
    if (source == target) {
      throw new InputException("An edge needs two different nodes.");
    }
    Set<Node> ends = Set.of(source, target);
    if (sketch.edges.stream()
        .anyMatch(old -> ends.contains(old.source) && ends.contains(old.target))) {
      throw new InputException(
          "The nodes " + source.id + " and " + target.id + " are already joined.");
    }
    Edge edge = new Edge(source, target, 1);
    double stretch = median(old -> old.length / span(old));
    setLength(edge, span(edge) * (isOne(stretch) ? 1 : stretch));
    edge.conductivity = median(old -> old.conductivity);
    sketch.edges.add(edge);
  }

  private double median(ToDoubleFunction<Edge> measure) {
    double[] values =
        sketch.edges.stream()
            .mapToDouble(measure)
            .filter(value -> value > 0 && Double.isFinite(value))
            .sorted()
            .toArray();
    return values.length == 0 ? 1 : values[values.length / 2];
  }

  private double span(Edge edge) {
    return sketch.coordinates.distance(edge.source.position, edge.target.position);
  }

  private static boolean isOne(double ratio) {
    return Math.abs(ratio - 1) <= SAME_LENGTH;
  }

  /** Lengths that were distances stay distances; measured ones, such as a pipe's, are kept. */
  private void move() {
    Set<Node> moved = nodes();
    List<Edge> touched =
        sketch.edges.stream()
            .filter(edge -> moved.contains(edge.source) || moved.contains(edge.target))
            .toList();
    List<Edge> following =
        touched.stream().filter(edge -> isOne(edge.length / span(edge))).toList();
    double across = request.number("dx");
    double up = request.number("dy");
    moved.forEach(node -> node.position = sketch.coordinates.shifted(node.position, across, up));
    following.forEach(edge -> setLength(edge, span(edge)));
    touched.forEach(edge -> edge.bends = new double[0]);
  }

  private void delete() {
    Set<Node> nodes = nodes();
    Set<Edge> edges = chosen("edges", sketch.edges);
    if (nodes.size() == sketch.nodes.size()) {
      throw new InputException("A network needs at least one node, so keep one.");
    }
    sketch.nodes.removeIf(nodes::contains);
    sketch.edges.removeIf(
        edge -> edges.contains(edge) || nodes.contains(edge.source) || nodes.contains(edge.target));
  }

  private void renameNode() {
    Node node = node("node");
    String id = request.text("id");
    if (id.isBlank()
        || sketch.nodes.stream().anyMatch(other -> other != node && other.id.equals(id))) {
      throw new InputException(
          "A node needs an id of its own, and '" + id + "' is empty or taken.");
    }
    node.id = id;
  }

  private void setLength() {
    double length = Option.number("length", "").above(0).parse(request.text("length"));
    chosen("edges", sketch.edges).forEach(edge -> setLength(edge, length));
  }

  private static void setLength(Edge edge, double length) {
    if (!(length > 0 && Double.isFinite(length))) {
      throw new InputException(
          "The edge "
              + edge.source.id
              + "–"
              + edge.target.id
              + " would have the length "
              + Numbers.exact(length)
              + ". Put its ends elsewhere.");
    }
    edge.length = length;
  }

  private void setSupply() {
    double supply = request.number("supply");
    Map<Node, Double> supplies = supplies();
    nodes().forEach(node -> supplies.put(node, supply));
  }

  private void makeSource() {
    Node source = node("node");
    if (sketch.nodes.size() < 2) {
      throw new InputException("A source needs another node to feed. Add one first.");
    }
    Map<Node, Double> supplies = supplies();
    sketch.nodes.forEach(
        node -> supplies.put(node, node == source ? 1 : -1.0 / (sketch.nodes.size() - 1)));
  }

  private static void balance(Sketch.Load load) {
    Collection<Double> amounts = load.supplies().values();
    double fed = amounts.stream().mapToDouble(amount -> Math.max(amount, 0)).sum();
    double drained = amounts.stream().mapToDouble(amount -> Math.max(-amount, 0)).sum();
    double ratio = fed / drained;
    if (!(ratio > 0 && Double.isFinite(ratio))) {
      throw new InputException(
          "To balance, the network needs a node with a positive supply and one with a negative.");
    }
    load.supplies().replaceAll((node, amount) -> amount < 0 ? amount * ratio : amount);
  }
}
