package org.venation.numerics.internal;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A small set of nodes that cuts a pattern in two sides of similar weight. It is found on a much
 * coarsened pattern and improved at each finer one, by moves in the manner of Fiduccia and
 * Mattheyses: a node leaves the cut for one side and pulls in its neighbours from the other.
 */
final class Separator {
  /** The side of the nodes in the cut; the others are on side 0 or 1. */
  static final byte CUT = 2;

  private static final int COARSEST = 80;

  /** Tries part ways once the pattern has shrunk by this factor. */
  private static final int SHARED_COARSENING = 8;

  private static final int STARTS = 4;
  private static final double LARGEST_SIDE = 0.75;

  /** A pass ends after this many moves without a gain. */
  private static final int PATIENCE = 200;

  final byte[] side;
  private final WeightedPattern graph;
  private final int[] start;
  private final int[] neighbours;
  private final int[] weights;
  private final int[] sizes = new int[3];

  /** For a node in the cut, the weight that moving it would pull in. */
  private final int[] pull;

  /** The nodes that have been in the cut during a pass, and those moved out, in order. */
  private final int[] entered;

  private final int[] moved;
  private int enteredCount;

  private Separator(WeightedPattern graph, byte[] side) {
    this.graph = graph;
    this.side = side;
    start = graph.pattern().start();
    neighbours = graph.pattern().neighbours();
    weights = graph.weights();
    pull = new int[side.length];
    entered = new int[side.length];
    moved = new int[side.length];
    for (int node = 0; node < side.length; node++) {
      sizes[side[node]] += weights[node];
      if (side[node] == CUT) {
        entered[enteredCount++] = node;
      }
    }
    int heaviest = 0;
    for (int weight : weights) {
      heaviest = Math.max(heaviest, weight);
    }
    int to = sizes[0] < sizes[1] ? 0 : 1;
    BucketQueue queue = new BucketQueue(side.length, 8 * heaviest + 32);
    for (int idle = 0; idle < 2; to = 1 - to) {
      idle = pass(to, queue, heaviest) ? 0 : idle + 1;
    }
  }

  /** The best of some tries, which share the finer levels. */
  static Separator find(WeightedPattern graph, int tries, SplittableRandom random) {
    int size = graph.weights().length;
    if (tries > 1 && size <= graph.total() / SHARED_COARSENING) {
      Separator best = find(graph, 1, random);
      for (int attempt = 1; attempt < tries; attempt++) {
        best = best.orBetter(find(graph, 1, random));
      }
      return best;
    }
    if (size > COARSEST) {
      int[] coarse = new int[size];
      WeightedPattern coarser = graph.coarsen(coarse, random);
      if (coarser.weights().length < 0.9 * size) {
        byte[] rough = find(coarser, tries, random).side;
        byte[] side = new byte[size];
        for (int node = 0; node < size; node++) {
          side[node] = rough[coarse[node]];
        }
        return new Separator(graph, side);
      }
    }
    Separator best = grow(graph, random.nextInt(size));
    for (int attempt = 1; attempt < STARTS; attempt++) {
      best = best.orBetter(grow(graph, random.nextInt(size)));
    }
    return best;
  }

  /** Grows side 0 breadth first to half the weight; its frontier is the cut. */
  private static Separator grow(WeightedPattern graph, int seed) {
    Adjacency pattern = graph.pattern();
    byte[] side = new byte[pattern.size()];
    Arrays.fill(side, (byte) 1);
    int[] queue = new int[side.length];
    int size = 0;
    int fresh = seed;
    for (int head = 0, weight = 0; weight < 0.45 * graph.total(); head++) {
      if (head == size) {
        while (side[fresh] != 1) {
          fresh = (fresh + 1) % side.length;
        }
        queue[size++] = fresh;
      }
      int node = queue[head];
      side[node] = 0;
      weight += graph.weights()[node];
      for (int at = pattern.start()[node]; at < pattern.start()[node + 1]; at++) {
        if (side[pattern.neighbours()[at]] == 1) {
          side[pattern.neighbours()[at]] = CUT;
          queue[size++] = pattern.neighbours()[at];
        }
      }
    }
    return new Separator(graph, side);
  }

  private Separator orBetter(Separator other) {
    return other.cost() < cost() ? other : this;
  }

  /** The cut's weight, raised the more the sides differ. */
  private double cost() {
    double skew = (double) (sizes[0] - sizes[1]) / graph.total();
    return (sizes[CUT] + 0.5) * (1 + 0.5 * skew * skew);
  }

  /** Whether both sides have nodes, and the cut is not most of the pattern. */
  boolean divides() {
    return sizes[0] > 0 && sizes[1] > 0 && 2 * sizes[CUT] < graph.total();
  }

  /** Moves nodes to one side, the best first, and keeps the moves up to the best cut seen. */
  private boolean pass(int to, BucketQueue queue, int offset) {
    int from = 1 - to;
    for (int index = 0; index < enteredCount; index++) {
      enter(entered[index], from, queue, offset);
    }
    int patience = Math.min(PATIENCE, 3 * enteredCount);
    double best = cost();
    int bestMoves = 0;
    int bestEntered = enteredCount;
    int moves = 0;
    while (moves < enteredCount && moves - bestMoves <= patience) {
      int node = queue.poll();
      if (sizes[to] + weights[node] > LARGEST_SIDE * graph.total()) {
        break;
      }
      moved[moves++] = node;
      place(node, to);
      pullNeighbours(node, from, queue, offset);
      if (cost() < best) {
        best = cost();
        bestMoves = moves;
        bestEntered = enteredCount;
      }
    }
    while (moves > bestMoves) {
      place(moved[--moves], CUT);
    }
    keepCut(bestEntered, from, queue);
    return bestMoves > 0;
  }

  private void pullNeighbours(int node, int from, BucketQueue queue, int offset) {
    for (int at = start[node]; at < start[node + 1]; at++) {
      int pulled = neighbours[at];
      if (side[pulled] != from) {
        continue;
      }
      for (int next = start[pulled]; next < start[pulled + 1]; next++) {
        int other = neighbours[next];
        if (side[other] == CUT) {
          pull[other] -= weights[pulled];
          queue.remove(other);
          queue.add(other, offset + pull[other] - weights[other]);
        }
      }
      place(pulled, CUT);
      entered[enteredCount++] = pulled;
      enter(pulled, from, queue, offset);
    }
  }

  private void enter(int node, int from, BucketQueue queue, int offset) {
    pull[node] = 0;
    for (int at = start[node]; at < start[node + 1]; at++) {
      pull[node] += side[neighbours[at]] == from ? weights[neighbours[at]] : 0;
    }
    queue.add(node, offset + pull[node] - weights[node]);
  }

  /** Sends back the nodes that entered after the best cut, and lists those that are still in it. */
  private void keepCut(int bestEntered, int from, BucketQueue queue) {
    int kept = 0;
    for (int index = 0; index < enteredCount; index++) {
      int node = entered[index];
      queue.remove(node);
      if (index >= bestEntered) {
        place(node, from);
      } else if (side[node] == CUT) {
        entered[kept++] = node;
      }
    }
    enteredCount = kept;
  }

  private void place(int node, int where) {
    sizes[side[node]] -= weights[node];
    sizes[where] += weights[node];
    side[node] = (byte) where;
  }
}
