package org.venation.model;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The rules that turn a {@link Draft} into a {@link Network}, the same for every format. They
 * repair what has one meaning, report each repair in the draft's notes with a count and an example,
 * and refuse the rest with the flag that would settle it.
 *
 * <p>In order: candidate edges are made, self-loops dropped, the largest component kept, lengths
 * found, parallel edges merged, and the supplies set and balanced. Time and memory are linear.
 */
public final class InputRules {
  boolean unitLengths;
  double minLength = Double.NaN;
  double conductivity = Double.NaN;
  boolean largestComponent;
  @Nullable String source;
  boolean balance;
  boolean fluctuatingSinks;
  boolean sinksByDemand;
  boolean mustBalance;
  boolean mustConnect;
  boolean keepSupplies;
  @Nullable Boolean geographic;
  @Nullable Function<Geometry, Graph> connector;

  /** Rules that take a network as it is: it may be in parts, out of balance or without edges. */
  public InputRules() {}

  /** Refuses a network that has no edges or is in several parts. */
  public void requireConnected() {
    mustConnect = true;
  }

  /** Rescales the sinks under an imbalance of up to 1e-6 of Σ|S|, and refuses a greater one. */
  public void requireBalanced() {
    mustBalance = true;
  }

  /** Leaves a slight imbalance as it is, so that a result keeps the supplies it was found for. */
  public void keepSupplies() {
    keepSupplies = true;
  }

  /** Gives every edge the length 1. */
  public void unitLengths() {
    unitLengths = true;
  }

  /** Gives this length to every edge that is shorter or has none. */
  public void minLength(double length) {
    minLength = length;
  }

  /** Gives every edge this conductivity. */
  public void conductivity(double value) {
    conductivity = value;
  }

  /** Overrules the file on whether x and y are degrees of longitude and latitude. */
  public void geographic(boolean degrees) {
    geographic = degrees;
  }

  /** Makes the edges from the points. */
  public void connect(Function<Geometry, Graph> method) {
    connector = method;
  }

  /** Keeps only the component with the most nodes; among equals, the first. */
  public void largestComponent() {
    largestComponent = true;
  }

  /** Gives a node the supply 1 and each other node −1/(n−1). */
  public void source(String id) {
    source = id;
  }

  /** Rescales the sinks to match the sources, however far apart they are. */
  public void balance() {
    balance = true;
  }

  /**
   * Makes a load case for each sink, in which it takes the whole supply. The weights add up to 1.
   *
   * @param byDemand whether the weights follow the sinks' demands, and are not equal
   */
  public void fluctuatingSinks(boolean byDemand) {
    fluctuatingSinks = true;
    sinksByDemand = byDemand;
  }

  /**
   * Applies the rules. This uses the draft up, but for its notes.
   *
   * @throws InputException naming the place, the cause and the remedy
   */
  public Network apply(Draft draft) {
    NodeRules nodeRules = new NodeRules(this, draft);
    EdgeRules edgeRules = new EdgeRules(this, draft);
    int[] nodes = nodeRules.declaredNodes();
    nodeRules.settlePositions();
    edgeRules.makeCandidates(nodes);
    nodes = nodeRules.connectedNodes(nodes);
    int[] index = new int[draft.ids.size()];
    Arrays.fill(index, -1);
    for (int node = 0; node < nodes.length; node++) {
      index[nodes[node]] = node;
    }
    int[] edges = edgeRules.simpleEdges(index);
    Network network = assemble(draft, nodes, index, edges);
    return edgeRules
        .withDesign(network, edges)
        .withLoads(new SupplyRules(this, draft, nodes, index).loads());
  }

  private static Network assemble(Draft draft, int[] nodes, int[] index, int[] edges) {
    DraftEdges given = draft.edges;
    Graph graph =
        new Graph(
            nodes.length,
            Arrays.stream(edges).map(edge -> index[given.sources.get(edge)]).toArray(),
            Arrays.stream(edges).map(edge -> index[given.targets.get(edge)]).toArray());
    Network network =
        Network.of(graph, given.lengths.select(edges))
            .withName(draft.name == null ? stem(draft.file) : draft.name)
            .withNodeIds(Arrays.stream(nodes).mapToObj(draft.ids::get).toList());
    if (!given.ids.isEmpty()) {
      network = network.withEdgeIds(Arrays.stream(edges).mapToObj(given::id).toList());
    }
    return Positions.geometry(draft, nodes, edges).map(network::withGeometry).orElse(network);
  }

  private static String stem(String file) {
    String name = file.substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    return name.lastIndexOf('.') > 0 ? name.substring(0, name.lastIndexOf('.')) : name;
  }
}
