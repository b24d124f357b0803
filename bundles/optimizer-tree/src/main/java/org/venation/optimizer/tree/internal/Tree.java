package org.venation.optimizer.tree.internal;

import java.util.Arrays;
import org.venation.model.Graph;

/**
 * A spanning tree with its fluxes, which changes by exchanges: a chord comes in and an edge of the
 * chord's cycle goes out. An exchange touches only that cycle.
 *
 * <p>The tree hangs from node 0, and each other node holds the figures of the edge to its parent.
 * Subtree sizes lead the two ends of a chord to their common ancestor.
 */
final class Tree {
  private final Transport transport;
  private final Graph graph;
  private final FluxCost cost;
  private final boolean[] member;
  private final int[] parent;
  private final int[] parentEdge;
  private final int[] size;
  private final long[] flux;
  private final double[] weight;
  private final double[] upkeep;

  private int chord;
  private int cycleLength;
  private double cycleCost;

  /** The cycle's edges by their lower nodes; complemented on the side of the chord's target. */
  private final int[] cycleNode;

  private final long[] cycleFlux;
  private final double[] cycleWeight;

  /** Takes the edges of a spanning tree. */
  Tree(Transport transport, boolean[] edges) {
    this(transport, edges.clone(), transport.nodeCount());
    hang();
  }

  private Tree(Transport transport, boolean[] member, int nodes) {
    this.transport = transport;
    this.member = member;
    graph = transport.graph();
    cost = transport.cost();
    parent = new int[nodes];
    parentEdge = new int[nodes];
    size = new int[nodes];
    flux = new long[nodes];
    weight = new double[nodes];
    upkeep = new double[nodes];
    cycleNode = new int[nodes];
    cycleFlux = new long[nodes];
    cycleWeight = new double[nodes];
  }

  Tree copy() {
    int nodes = parent.length;
    Tree copy = new Tree(transport, member.clone(), nodes);
    System.arraycopy(parent, 0, copy.parent, 0, nodes);
    System.arraycopy(parentEdge, 0, copy.parentEdge, 0, nodes);
    System.arraycopy(size, 0, copy.size, 0, nodes);
    System.arraycopy(flux, 0, copy.flux, 0, nodes);
    System.arraycopy(weight, 0, copy.weight, 0, nodes);
    System.arraycopy(upkeep, 0, copy.upkeep, 0, nodes);
    return copy;
  }

  private void hang() {
    int[] order = cycleNode;
    order[0] = 0;
    parentEdge[0] = -1;
    int reached = 1;
    for (int head = 0; head < reached; head++) {
      int node = order[head];
      size[node] = 1;
      flux[node] = transport.supplies()[node];
      for (int index = 0; index < graph.degree(node); index++) {
        int edge = graph.edgeAt(node, index);
        if (member[edge] && edge != parentEdge[node]) {
          int child = graph.opposite(edge, node);
          parent[child] = node;
          parentEdge[child] = edge;
          order[reached++] = child;
        }
      }
    }
    for (int head = reached - 1; head > 0; head--) {
      int node = order[head];
      size[parent[node]] += size[node];
      flux[parent[node]] += flux[node];
      weight[node] = transport.weights()[parentEdge[node]];
      upkeep[node] = weight[node] * cost.quick(flux[node]);
    }
  }

  Transport transport() {
    return transport;
  }

  boolean contains(int edge) {
    return member[edge];
  }

  /** A copy of the set of edges. */
  boolean[] edges() {
    return member.clone();
  }

  /** The first edge from a given one on that only one of two trees has; -1 if there is none. */
  int nextDifference(Tree other, int from) {
    int offset = Arrays.mismatch(member, from, member.length, other.member, from, member.length);
    return offset < 0 ? -1 : from + offset;
  }

  /** The flux of an edge from its source to its target; 0 for a chord. */
  long flux(int edge) {
    if (!member[edge]) {
      return 0;
    }
    int source = graph.source(edge);
    return parentEdge[source] == edge ? flux[source] : -flux[graph.target(edge)];
  }

  /** The total cost by {@link FluxCost#quick}, which is what exchanges are judged by. */
  double cost() {
    double sum = 0;
    for (double term : upkeep) {
      sum += term;
    }
    return sum;
  }

  /**
   * The edge at which the edges' costs, added up in some order, pass a share of a positive total.
   */
  int edgeAtCost(double share) {
    double wanted = share * cost();
    double sum = 0;
    int edge = -1;
    for (int node = 1; node < parent.length && sum <= wanted; node++) {
      sum += upkeep[node];
      edge = upkeep[node] > 0 ? parentEdge[node] : edge;
    }
    return edge;
  }

  /** The total cost to full precision. */
  double exactCost() {
    double sum = 0;
    for (int node = 1; node < parent.length; node++) {
      sum += weight[node] * cost.exact(flux[node]);
    }
    return sum;
  }

  /**
   * Finds the cycle of a chord, to which the methods below refer, and returns its tree edges'
   * count.
   */
  int trace(int edge) {
    chord = edge;
    int source = graph.source(edge);
    int target = graph.target(edge);
    int length = 0;
    double sum = 0;
    while (source != target) {
      // Masks in place of a branch, which would be mispredicted half of the time.
      int onTarget = (size[target] - size[source]) >> 31;
      int node = source ^ ((source ^ target) & onTarget);
      int step = node ^ parent[node];
      source ^= step & ~onTarget;
      target ^= step & onTarget;
      cycleNode[length] = node ^ onTarget;
      cycleFlux[length] = (flux[node] ^ onTarget) - onTarget;
      cycleWeight[length++] = weight[node];
      sum += upkeep[node];
    }
    cycleCost = sum;
    cycleLength = length;
    return length;
  }

  /** Traces the cycle of a chord, and returns the position of an edge that lies on it. */
  int positionOf(int newChord, int edge) {
    trace(newChord);
    int position = 0;
    while (edgeAt(position) != edge) {
      position++;
    }
    return position;
  }

  /** The edge at a position of the cycle. The edges nearest to the chord tend to come first. */
  int edgeAt(int position) {
    int node = cycleNode[position];
    return parentEdge[node ^ (node >> 31)];
  }

  /** The flux at a position of the cycle, counted from the chord's source toward its target. */
  long fluxAt(int position) {
    return cycleFlux[position];
  }

  /** The end of the chord that hangs below the edge at a position of the cycle. */
  int endBelow(int position) {
    return cycleNode[position] < 0 ? graph.target(chord) : graph.source(chord);
  }

  /** The weight of the edge at a position of the cycle. */
  double weightAt(int position) {
    return cycleWeight[position];
  }

  /** By how much the cost would rise if the chord replaced the edge at a position. */
  double rise(int position) {
    long moved = cycleFlux[position];
    double sum = transport.weights()[chord] * cost.quick(moved);
    for (int other = 0; other < cycleLength; other++) {
      sum += cycleWeight[other] * cost.quick(cycleFlux[other] - moved);
    }
    return sum - cycleCost;
  }

  /** The rises of three positions in one pass, which is quicker than three. */
  void rises(int[] positions, double[] rises) {
    long first = cycleFlux[positions[0]];
    long second = cycleFlux[positions[1]];
    long third = cycleFlux[positions[2]];
    double chordWeight = transport.weights()[chord];
    double firstSum = chordWeight * cost.quick(first);
    double secondSum = chordWeight * cost.quick(second);
    double thirdSum = chordWeight * cost.quick(third);
    for (int other = 0; other < cycleLength; other++) {
      firstSum += cycleWeight[other] * cost.quick(cycleFlux[other] - first);
      secondSum += cycleWeight[other] * cost.quick(cycleFlux[other] - second);
      thirdSum += cycleWeight[other] * cost.quick(cycleFlux[other] - third);
    }
    rises[0] = firstSum - cycleCost;
    rises[1] = secondSum - cycleCost;
    rises[2] = thirdSum - cycleCost;
  }

  /** Replaces the edge at a position with the chord. */
  void exchange(int position) {
    int side = cycleNode[position] >> 31;
    int top = cycleNode[position] ^ side;
    long movedFlux = flux[top];
    int movedSize = size[top];
    member[parentEdge[top]] = false;
    member[chord] = true;
    for (int other = 0; other < cycleLength; other++) {
      int otherSide = cycleNode[other] >> 31;
      int node = cycleNode[other] ^ otherSide;
      if (otherSide != side) {
        carry(node, flux[node] + movedFlux, size[node] + movedSize);
      } else if (other > position) {
        carry(node, flux[node] - movedFlux, size[node] - movedSize);
      }
    }
    rehang(endBelow(position), top);
  }

  /** Hangs the subtree of {@code top} from the chord, turning round the path from its end there. */
  private void rehang(int end, int top) {
    long movedFlux = flux[top];
    int movedSize = size[top];
    int above = graph.opposite(chord, end);
    int edge = chord;
    long fluxBehind = 0;
    int sizeBehind = 0;
    int node = end;
    while (above != top) {
      int oldParent = parent[node];
      int oldEdge = parentEdge[node];
      long oldFlux = flux[node];
      int oldSize = size[node];
      parent[node] = above;
      parentEdge[node] = edge;
      weight[node] = transport.weights()[edge];
      carry(node, movedFlux - fluxBehind, movedSize - sizeBehind);
      fluxBehind = oldFlux;
      sizeBehind = oldSize;
      edge = oldEdge;
      above = node;
      node = oldParent;
    }
  }

  private void carry(int node, long newFlux, int newSize) {
    flux[node] = newFlux;
    size[node] = newSize;
    upkeep[node] = weight[node] * cost.quick(newFlux);
  }
}
