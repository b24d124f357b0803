package org.venation.numerics.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import org.venation.numerics.Workers;

/**
 * A fill-reducing ordering that cuts the pattern in two, orders each side likewise, and puts the
 * cut last. Small pieces are ordered by minimum degree, with the cuts around them in view. Each
 * piece has its own seed, so the result is the same on any number of threads.
 */
final class NestedDissection {
  private static final int SMALLEST = 200;

  /** The cuts of pieces with at least this share of the nodes decide most of the work. */
  private static final double IMPORTANT = 0.05;

  private static final int TRIES = 5;

  private final Adjacency whole;
  private final int[] order;

  /**
   * Some nodes, and the pattern among them.
   *
   * @param position where in the order they go
   */
  private record Piece(Adjacency pattern, int[] nodes, int position) {}

  private NestedDissection(Adjacency whole) {
    this.whole = whole;
    order = new int[whole.size()];
  }

  /** All nodes in the order of their elimination. */
  static int[] order(Adjacency pattern, int threads) {
    NestedDissection method = new NestedDissection(pattern);
    int[] nodes = new int[pattern.size()];
    Arrays.setAll(nodes, node -> node);
    List<Piece> pieces = List.of(new Piece(pattern, nodes, 0));
    while (!pieces.isEmpty()) {
      List<Piece> current = pieces;
      Piece[][] halves = new Piece[current.size()][];
      Workers.run(
          threads, halves.length, index -> halves[index] = method.divide(current.get(index)));
      pieces = new ArrayList<>();
      for (Piece[] pair : halves) {
        Collections.addAll(pieces, pair);
      }
    }
    return method.order;
  }

  /** Orders a piece's cut and returns its sides, or orders all of it and returns nothing. */
  private Piece[] divide(Piece piece) {
    int size = piece.nodes.length;
    if (size > SMALLEST) {
      SplittableRandom random = new SplittableRandom(31L * piece.position + size);
      int tries = size >= IMPORTANT * order.length ? TRIES : 1;
      Separator separator = Separator.find(WeightedPattern.of(piece.pattern), tries, random);
      if (separator.divides()) {
        Piece first = extract(piece, separator.side, 0, piece.position);
        Piece second = extract(piece, separator.side, 1, piece.position + first.nodes.length);
        int position = second.position + second.nodes.length;
        for (int node = 0; node < size; node++) {
          if (separator.side[node] == Separator.CUT) {
            order[position++] = piece.nodes[node];
          }
        }
        return new Piece[] {first, second};
      }
    }
    int[] local = MinimumDegree.order(withBorder(piece.nodes), size);
    for (int index = 0; index < size; index++) {
      order[piece.position + index] = piece.nodes[local[index]];
    }
    return new Piece[0];
  }

  private static Piece extract(Piece piece, byte[] side, int wanted, int position) {
    Adjacency pattern = piece.pattern;
    int[] renamed = new int[side.length];
    int count = 0;
    int room = 0;
    for (int node = 0; node < side.length; node++) {
      if (side[node] == wanted) {
        renamed[node] = count++;
        room += pattern.degree(node);
      }
    }
    int[] nodes = new int[count];
    int[] start = new int[count + 1];
    int[] neighbours = new int[room];
    int size = 0;
    for (int node = 0; node < side.length; node++) {
      if (side[node] == wanted) {
        for (int at = pattern.start()[node]; at < pattern.start()[node + 1]; at++) {
          if (side[pattern.neighbours()[at]] == wanted) {
            neighbours[size++] = renamed[pattern.neighbours()[at]];
          }
        }
        nodes[renamed[node]] = piece.nodes[node];
        start[renamed[node] + 1] = size;
      }
    }
    return new Piece(new Adjacency(start, neighbours), nodes, position);
  }

  /** The pattern of some nodes, ascending, followed by their outside neighbours. */
  private Adjacency withBorder(int[] nodes) {
    int total = 0;
    for (int node : nodes) {
      total += whole.degree(node);
    }
    int[] start = new int[nodes.length + total + 1];
    int[] neighbours = new int[2 * total];
    long[] outward = new long[total];
    int size = 0;
    int crossing = 0;
    int[] owner = new int[total];
    for (int index = 0; index < nodes.length; index++) {
      for (int at = whole.start()[nodes[index]]; at < whole.start()[nodes[index] + 1]; at++) {
        neighbours[size] = Arrays.binarySearch(nodes, whole.neighbours()[at]);
        if (neighbours[size] < 0) {
          outward[crossing++] = ((long) whole.neighbours()[at] << 32) | size;
        }
        owner[size++] = index;
      }
      start[index + 1] = size;
    }
    Arrays.sort(outward, 0, crossing);
    int count = nodes.length;
    for (int index = 0; index < crossing; index++) {
      if (index == 0 || (outward[index] >> 32) != (outward[index - 1] >> 32)) {
        count++;
      }
      neighbours[(int) outward[index]] = count - 1;
      neighbours[size++] = owner[(int) outward[index]];
      start[count] = size;
    }
    return new Adjacency(Arrays.copyOf(start, count + 1), neighbours);
  }
}
