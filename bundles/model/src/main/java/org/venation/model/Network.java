package org.venation.model;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * An immutable network: candidate edges with lengths, load cases, and perhaps a design (a
 * conductivity for each edge) and a geometry. Each {@code with} method returns a network that
 * shares the rest, the {@link Graph} included.
 */
public final class Network {
  private final Graph graph;
  private final double[] lengths;
  private final Labels labels;
  private final List<LoadCase> loads;
  private final double @Nullable [] conductivities;
  private final @Nullable Geometry geometry;

  private record Labels(String name, @Nullable List<String> nodes, @Nullable List<String> edges) {}

  private Network(
      Graph graph,
      double[] lengths,
      Labels labels,
      List<LoadCase> loads,
      double @Nullable [] conductivities,
      @Nullable Geometry geometry) {
    this.graph = graph;
    this.lengths = lengths;
    this.labels = labels;
    this.loads = loads;
    this.conductivities = conductivities;
    this.geometry = geometry;
  }

  /** A network without a name or loads, whose node ids are 1, 2, 3, …. Lengths are positive. */
  public static Network of(Graph graph, double[] lengths) {
    requireSize("lengths", lengths.length, graph.edgeCount());
    for (double length : lengths) {
      if (!(length > 0 && Double.isFinite(length))) {
        throw new IllegalArgumentException("a length is " + length);
      }
    }
    return new Network(graph, lengths.clone(), new Labels("", null, null), List.of(), null, null);
  }

  /** This network under a name. */
  public Network withName(String name) {
    return with(new Labels(name, labels.nodes, labels.edges));
  }

  /** This network with an id for each node. The ids must differ. */
  public Network withNodeIds(List<String> ids) {
    requireSize("node ids", ids.size(), nodeCount());
    return with(new Labels(labels.name, List.copyOf(ids), labels.edges));
  }

  /** This network with an id for each edge; an empty one stands for none. */
  public Network withEdgeIds(List<String> ids) {
    requireSize("edge ids", ids.size(), edgeCount());
    return with(new Labels(labels.name, labels.nodes, List.copyOf(ids)));
  }

  private Network with(Labels changed) {
    return new Network(graph, lengths, changed, loads, conductivities, geometry);
  }

  /** This network under other load cases; none means that no node has a supply. */
  public Network withLoads(List<LoadCase> cases) {
    for (LoadCase load : cases) {
      if (load.size() > 0) {
        Objects.checkIndex(load.node(load.size() - 1), nodeCount());
      }
    }
    return new Network(graph, lengths, labels, List.copyOf(cases), conductivities, geometry);
  }

  /** This network under one unnamed load case of weight 1, or none if every supply is 0. */
  public Network withSupplies(double... supplies) {
    requireSize("supplies", supplies.length, nodeCount());
    LoadCase load = LoadCase.of("", 1, supplies);
    return withLoads(load.size() == 0 ? List.of() : List.of(load));
  }

  /** This network with a design: a finite conductivity, 0 or more, for each edge. */
  public Network withConductivities(double[] design) {
    requireSize("conductivities", design.length, edgeCount());
    for (double value : design) {
      if (!(value >= 0 && Double.isFinite(value))) {
        throw new IllegalArgumentException("a conductivity is " + value);
      }
    }
    return new Network(graph, lengths, labels, loads, design.clone(), geometry);
  }

  /** This network without a design. */
  public Network withoutConductivities() {
    return new Network(graph, lengths, labels, loads, null, geometry);
  }

  /** This network with positions. */
  public Network withGeometry(Geometry positions) {
    requireSize("positions", positions.nodeCount(), nodeCount());
    return new Network(graph, lengths, labels, loads, conductivities, positions);
  }

  private static void requireSize(String what, int size, int wanted) {
    if (size != wanted) {
      throw new IllegalArgumentException(size + " " + what + " where " + wanted + " are needed");
    }
  }

  /** The name; may be empty. */
  public String name() {
    return labels.name;
  }

  /** The topology. */
  public Graph graph() {
    return graph;
  }

  /** The number of nodes. */
  public int nodeCount() {
    return graph.nodeCount();
  }

  /** The number of candidate edges. */
  public int edgeCount() {
    return graph.edgeCount();
  }

  /** The id of a node. */
  public String nodeId(int node) {
    return labels.nodes == null ? Integer.toString(node + 1) : labels.nodes.get(node);
  }

  /** The id that the input gave an edge; empty if it gave none. */
  public String edgeId(int edge) {
    return labels.edges == null ? "" : labels.edges.get(edge);
  }

  /** An edge as a person would name it: by its ends, after its id if it has one. */
  public String edgeName(int edge) {
    String ends = nodeId(graph.source(edge)) + "–" + nodeId(graph.target(edge));
    return edgeId(edge).isEmpty() ? ends : edgeId(edge) + " (" + ends + ")";
  }

  /** The length of an edge. */
  public double length(int edge) {
    return lengths[edge];
  }

  /** A copy of all lengths. */
  public double[] lengths() {
    return lengths.clone();
  }

  /** The length of the shortest edge; 0 without edges. */
  public double minLength() {
    return Arrays.stream(lengths).min().orElse(0);
  }

  /** The load cases; empty when no node has a supply. */
  public List<LoadCase> loads() {
    return loads;
  }

  /** Whether the loads are just the nodes' own supplies: none, or one unnamed of weight 1. */
  public boolean hasPlainSupplies() {
    return loads.isEmpty()
        || (loads.size() == 1 && loads.get(0).name().isEmpty() && loads.get(0).weight() == 1);
  }

  /** A copy of the design, if the network has one. */
  public Optional<double[]> conductivities() {
    return conductivities == null ? Optional.empty() : Optional.of(conductivities.clone());
  }

  /** The positions, if any node has one. */
  public Optional<Geometry> geometry() {
    return Optional.ofNullable(geometry);
  }
}
