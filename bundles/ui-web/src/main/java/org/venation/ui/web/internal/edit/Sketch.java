package org.venation.ui.web.internal.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.venation.model.Geometry;
import org.venation.model.Graph;
import org.venation.model.LoadCase;
import org.venation.model.Network;

/** A network taken apart into lists that can be changed, and put together again. */
final class Sketch {
  /** A node. Its position is x, y and z in the network's own coordinates. */
  static final class Node {
    String id;
    double[] position;

    Node(String id, double[] position) {
      this.id = id;
      this.position = position;
    }
  }

  /** A candidate edge. */
  static final class Edge {
    final Node source;
    final Node target;
    String id = "";
    double length;
    double conductivity;
    double[] bends = {};

    Edge(Node source, Node target, double length) {
      this.source = source;
      this.target = target;
      this.length = length;
    }
  }

  /** A load case. */
  record Load(String name, double weight, Map<Node, Double> supplies) {}

  final List<Node> nodes = new ArrayList<>();
  final List<Edge> edges = new ArrayList<>();
  final List<Load> loads = new ArrayList<>();
  final Coordinates coordinates;
  private final String name;
  private final boolean designed;

  /** A node without a position takes the one that it is drawn at, so that edits don't move it. */
  Sketch(Network network, Geometry drawn) {
    Geometry own = network.geometry().orElse(drawn);
    name = network.name();
    designed = network.conductivities().isPresent();
    coordinates = new Coordinates(own, drawn);
    for (int node = 0; node < network.nodeCount(); node++) {
      double[] position =
          own.isPlaced(node)
              ? new double[] {own.x(node), own.y(node), own.z(node)}
              : coordinates.at(drawn.x(node), drawn.y(node));
      nodes.add(new Node(network.nodeId(node), position));
    }
    addEdges(network, own);
    for (LoadCase load : network.loads()) {
      Map<Node, Double> supplies = new LinkedHashMap<>();
      for (int entry = 0; entry < load.size(); entry++) {
        supplies.put(nodes.get(load.node(entry)), load.amount(entry));
      }
      loads.add(new Load(load.name(), load.weight(), supplies));
    }
    if (loads.isEmpty()) {
      loads.add(new Load("", 1, new LinkedHashMap<>()));
    }
  }

  private void addEdges(Network network, Geometry own) {
    double[] design = network.conductivities().orElseGet(() -> new double[network.edgeCount()]);
    Graph graph = network.graph();
    for (int index = 0; index < network.edgeCount(); index++) {
      Edge edge =
          new Edge(
              nodes.get(graph.source(index)),
              nodes.get(graph.target(index)),
              network.length(index));
      edge.id = network.edgeId(index);
      edge.conductivity = design[index];
      edge.bends = own.bends(index);
      edges.add(edge);
    }
  }

  Network toNetwork() {
    Map<Node, Integer> numbers = new HashMap<>();
    nodes.forEach(node -> numbers.put(node, numbers.size()));
    Graph graph =
        new Graph(
            nodes.size(),
            edges.stream().map(edge -> edge.source).mapToInt(numbers::get).toArray(),
            edges.stream().map(edge -> edge.target).mapToInt(numbers::get).toArray());
    Network network =
        Network.of(graph, edges.stream().mapToDouble(edge -> edge.length).toArray())
            .withName(name)
            .withNodeIds(nodes.stream().map(node -> node.id).toList())
            .withEdgeIds(edges.stream().map(edge -> edge.id).toList())
            .withGeometry(geometry())
            .withLoads(
                loads.stream()
                    .map(load -> caseOf(load, numbers))
                    .filter(load -> load.size() > 0)
                    .toList());
    return designed
        ? network.withConductivities(
            edges.stream().mapToDouble(edge -> edge.conductivity).toArray())
        : network;
  }

  private static LoadCase caseOf(Load load, Map<Node, Integer> numbers) {
    TreeMap<Integer, Double> entries = new TreeMap<>();
    load.supplies.forEach(
        (node, amount) -> {
          if (amount != 0 && numbers.containsKey(node)) {
            entries.put(numbers.get(node), amount);
          }
        });
    return new LoadCase(
        load.name,
        load.weight,
        entries.keySet().stream().mapToInt(Integer::intValue).toArray(),
        entries.values().stream().mapToDouble(Double::doubleValue).toArray());
  }

  private Geometry geometry() {
    Map<Integer, double[]> bends = new HashMap<>();
    for (int index = 0; index < edges.size(); index++) {
      if (edges.get(index).bends.length > 0) {
        bends.put(index, edges.get(index).bends);
      }
    }
    return new Geometry(
        axis(0),
        axis(1),
        coordinates.isSpatial() ? axis(2) : null,
        coordinates.isGeographic(),
        bends);
  }

  private double[] axis(int axis) {
    return nodes.stream().mapToDouble(node -> node.position[axis]).toArray();
  }
}
