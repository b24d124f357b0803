package org.venation.optimizer.flow.internal;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.venation.model.Graph;

/**
 * A basis of the network simplex method. Edges carry flow either way, so every spanning tree is
 * feasible: the flow from a node to its parent is the net supply of its subtree. A flow of 0 counts
 * as upward, which keeps the tree strongly feasible and rules out cycling.
 *
 * <p>Only parents are stored. A pivot costs the length of its cycle, and about √n steps to shift
 * the potentials in an {@link EulerTour}. Nodes are kept in <em>places</em>, and all arrays go by
 * place. Places are dealt anew from time to time so that long paths lie in a row, which makes
 * climbing them several times faster. The root has place 0.
 */
final class SpanningTree {
  /** A cycle must gain this share of its length, or the gain may be rounding. */
  private static final double ROUNDING = 1e-14;

  private final Transport transport;
  private final int[] places;
  private int[] nodes;
  private int[] parent;
  private int[] edgeUp;
  private long[] flow;

  /** A node's potential less its parent's: the edge's price, with the sign of the flow. */
  private double[] rise;

  /** The two paths of a cycle, from the ends of the entering edge up to where they meet. */
  private final int[] tailPath;

  private final int[] headPath;
  private final long[] visits;

  /** The potentials when the tree was last straightened; the tour has the shifts since. */
  private final double[] base;

  private final EulerTour tour;
  private boolean straight;
  private long visit;
  private int tailLength;
  private int headLength;

  /** The tree of some edges, or a breadth-first tree if there are none. */
  SpanningTree(Transport transport, @Nullable BitSet edges) {
    this.transport = transport;
    int size = transport.graph().nodeCount();
    places = new int[size];
    nodes = new int[size];
    parent = new int[size];
    edgeUp = new int[size];
    flow = new long[size];
    rise = new double[size];
    tailPath = new int[size + 1];
    headPath = new int[size + 1];
    visits = new long[size];
    base = new double[size];
    tour = new EulerTour(size);
    grow(edges);
    for (int place = size - 1; place > 0; place--) {
      attach(place, parent[place], edgeUp[place], flow[place] + transport.supplies()[nodes[place]]);
      flow[parent[place]] += flow[place];
    }
    straighten();
  }

  private void grow(@Nullable BitSet edges) {
    Graph graph = transport.graph();
    Arrays.fill(places, -1);
    nodes[0] = transport.root();
    places[nodes[0]] = 0;
    int size = 1;
    for (int place = 0; place < size; place++) {
      for (int index = 0; index < graph.degree(nodes[place]); index++) {
        int edge = graph.edgeAt(nodes[place], index);
        int next = graph.opposite(edge, nodes[place]);
        if (places[next] < 0 && (edges == null || edges.get(edge))) {
          places[next] = size;
          nodes[size] = next;
          parent[size] = place;
          edgeUp[size++] = edge;
        }
      }
    }
  }

  private void attach(int node, int above, int edge, long amount) {
    parent[node] = above;
    edgeUp[node] = edge;
    flow[node] = amount;
    rise[node] = amount >= 0 ? transport.prices()[edge] : -transport.prices()[edge];
  }

  int parent(int node) {
    return nodes[parent[places[node]]];
  }

  int edgeUp(int node) {
    return edgeUp[places[node]];
  }

  /** The cost of the tree's flow. */
  double cost() {
    double cost = 0;
    for (int node = 0; node < flow.length; node++) {
      cost += rise[node] * (double) flow[node];
    }
    return cost * transport.unit();
  }

  /** All nodes, each after its parent. */
  int[] parentsFirst() {
    int[] order = placesFromRoot();
    for (int index = 0; index < order.length; index++) {
      order[index] = nodes[order[index]];
    }
    return order;
  }

  private int[] placesFromRoot() {
    int[] order = new int[parent.length];
    boolean[] placed = new boolean[parent.length];
    placed[0] = true;
    int size = 1;
    for (int node = 0; node < parent.length; node++) {
      int length = 0;
      for (int at = node; !placed[at]; at = parent[at]) {
        placed[at] = true;
        tailPath[length++] = at;
      }
      while (length > 0) {
        order[size++] = tailPath[--length];
      }
    }
    return order;
  }

  /** Writes the potentials of all nodes. */
  double[] potentials(double[] potentials) {
    for (int place = 0; place < nodes.length; place++) {
      potentials[nodes[place]] = base[place] + tour.shift(place);
    }
    return potentials;
  }

  /** Deals the places anew, in preorder with each node's largest subtree right behind it. */
  void straighten() {

    int[] moves = preorder();
    int[] oldNodes = nodes;
    int[] oldParent = parent;
    int[] oldEdges = edgeUp;
    long[] oldFlow = flow;
    double[] oldRise = rise;
    nodes = new int[moves.length];
    parent = new int[moves.length];
    edgeUp = new int[moves.length];
    flow = new long[moves.length];
    rise = new double[moves.length];
    for (int old = 0; old < moves.length; old++) {
      int place = moves[old];
      places[oldNodes[old]] = place;
      nodes[place] = oldNodes[old];
      parent[place] = moves[oldParent[old]];
      edgeUp[place] = oldEdges[old];
      flow[place] = oldFlow[old];
      rise[place] = oldRise[old];
    }
    int[] sizes = new int[moves.length];
    for (int place = moves.length - 1; place > 0; place--) {
      sizes[parent[place]] += ++sizes[place];
    }
    for (int place = 1; place < moves.length; place++) {
      base[place] = base[parent[place]] + rise[place];
    }
    tour.reset(parent, sizes);
    straight = true;
  }

  /** For each place the new one. */
  private int[] preorder() {
    int[] order = placesFromRoot();
    int[] sizes = new int[order.length];
    int[] heaviest = new int[order.length];
    for (int index = order.length - 1; index > 0; index--) {
      int place = order[index];
      int above = parent[place];
      sizes[above] += ++sizes[place];
      if (heaviest[above] == 0 || sizes[place] > sizes[heaviest[above]]) {
        heaviest[above] = place;
      }
    }
    int[] moves = new int[order.length];
    int[] ends = new int[order.length];
    ends[0] = order.length;
    for (int index = 1; index < order.length; index++) {
      int place = order[index];
      int above = parent[place];
      if (heaviest[above] == place) {
        moves[place] = moves[above] + 1;
      } else {
        ends[above] -= sizes[place];
        moves[place] = ends[above];
      }
      ends[place] = moves[place] + sizes[place];
    }
    return moves;
  }

  /** A node's potential. It falls by each tree edge's price along the flow. */
  double potential(int node) {
    return base[places[node]] + tour.shift(places[node]);
  }

  /** Whether there has been no pivot since the potentials were summed afresh from the root's 0. */
  boolean isStraight() {
    return straight;
  }

  /** Brings an edge into the tree, with flow from tail to head, if that lowers the cost. */
  boolean tryPivot(int edge, int tailNode, int headNode) {
    int tail = places[tailNode];
    int head = places[headNode];
    findCycle(tail, head);
    double price = transport.prices()[edge];
    double gain = -price;
    double length = price;
    // Flow goes down the tail's path and up the head's. The last edge to run dry leaves.
    long amount = Long.MAX_VALUE;
    int leaving = -1;
    boolean onTail = true;
    for (int index = tailLength - 1; index >= 0; index--) {
      int node = tailPath[index];
      gain += rise[node];
      length += Math.abs(rise[node]);
      if (flow[node] >= 0 && flow[node] <= amount) {
        amount = flow[node];
        leaving = index;
      }
    }
    for (int index = 0; index < headLength; index++) {
      int node = headPath[index];
      gain -= rise[node];
      length += Math.abs(rise[node]);
      if (flow[node] < 0 && -flow[node] <= amount) {
        amount = -flow[node];
        leaving = index;
        onTail = false;
      }
    }
    if (gain <= ROUNDING * length) {
      return false;
    }

    push(tailPath, tailLength, -amount);
    push(headPath, headLength, amount);
    if (onTail) {
      tour.move(tailPath, leaving, head, -gain);
      rehang(tailPath, leaving, head, edge, amount);
    } else {
      tour.move(headPath, leaving, tail, gain);
      rehang(headPath, leaving, tail, edge, -amount);
    }
    straight = false;
    if (tour.isFull()) {
      straighten();
    }
    return true;
  }

  /** Climbs from both ends in turn, until one comes to a node that the other has passed. */
  private void findCycle(int tail, int head) {
    long fromTail = visit + 1;
    long fromHead = fromTail + parent.length + 1;
    visit = fromHead + parent.length;
    int left = tail;
    int right = head;
    for (int step = 0; ; step++) {

      if (visits[left] >= fromHead) {
        tailLength = step;
        headLength = (int) (visits[left] - fromHead);
        break;
      }
      if (visits[left] < fromTail) {
        visits[left] = fromTail + step;
      }
      tailPath[step] = left;
      if (visits[right] >= fromTail && visits[right] < fromHead) {
        tailLength = (int) (visits[right] - fromTail);
        headLength = step;
        break;
      }
      if (visits[right] < fromTail) {
        visits[right] = fromHead + step;
      }
      headPath[step] = right;
      left = parent[left];
      right = parent[right];
    }
  }

  private void push(int[] path, int length, long amount) {
    for (int index = 0; index < length && amount != 0; index++) {
      int node = path[index];
      flow[node] += amount;
      rise[node] = flow[node] >= 0 ? Math.abs(rise[node]) : -Math.abs(rise[node]);
    }
  }

  /** Turns a path round up to the edge that leaves, and hangs its first node from the new edge. */
  private void rehang(int[] path, int leaving, int above, int edge, long amount) {
    for (int index = leaving; index > 0; index--) {
      int below = path[index - 1];
      attach(path[index], below, edgeUp[below], -flow[below]);
    }
    attach(path[0], above, edge, amount);
  }
}
