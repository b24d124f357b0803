package org.venation.optimizer.tree.internal;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Simulated annealing by exchanges, on some of a tree's chords.
 *
 * <p>Each chord is tried against three edges of its cycle: the one of least flux in each direction,
 * which moves a twig, and a random one, which reroutes a whole branch. An exchange is as hot as the
 * flux that it moves is costly. So trunks and twigs anneal together, whatever their units. A chord
 * that was far from being accepted rests for some sweeps. Edges without flux cost nothing to
 * exchange, and drift toward the short ones, so that nodes without a supply stay within reach.
 */
final class Annealer {
  /** The work of a move beside its cycle, in cycle edges. */
  private static final int MOVE_WORK = 8;

  private static final int POSITION_BITS = 22;
  private static final long POSITION_MASK = (1L << POSITION_BITS) - 1;

  /** Half of the random edges are among so many that are nearest to the chord. */
  private static final int NEAR = 6;

  private static final int LONGEST_REST = 12;
  private static final double FROZEN = 1e-9;

  /** Quantiles of the exponential distribution. */
  private static final double[] LUCK =
      IntStream.range(0, 1024).mapToDouble(rank -> -StrictMath.log((rank + 0.5) / 1024)).toArray();

  private final Tree tree;
  private final int[] edges;
  private final SplittableRandom random;
  private final FluxCost cost;
  private final double[] weights;
  private final byte[] rest;
  private final int[] positions = new int[3];
  private final double[] rises = new double[3];
  private boolean trunksFirst;
  private double typicalCost;
  private long work;

  /**
   * Of the chord last judged: the position that it had best replace, and its cycle's idle edges.
   */
  private int choice;

  private int idle;

  Annealer(Tree tree, int[] edges, SplittableRandom random) {
    this.tree = tree;
    this.edges = edges;
    this.random = random;
    cost = tree.transport().cost();
    weights = tree.transport().weights();
    rest = new byte[edges.length];
  }

  /** About the work of one sweep over all edges. */
  static double sweepWork(Transport transport) {
    return 14.0 * transport.loopCount();
  }

  /** The work done so far, in cycle edges. */
  long work() {
    return work;
  }

  /** Cools in so many sweeps, and ends with two that only go downhill. */
  void anneal(Cooling cooling, int sweeps, BooleanSupplier cancelled) {
    trunksFirst = cooling.trunksFirst();
    typicalCost = typicalCost();
    for (int sweep = 0; sweep < sweeps + 2 && !cancelled.getAsBoolean(); sweep++) {
      if (sweep == sweeps) {
        Arrays.fill(rest, (byte) 0);
      }
      sweep(sweep < sweeps ? cooling.temperature((double) sweep / sweeps) : FROZEN);
    }
  }

  private double typicalCost() {
    double sum = 0;
    int count = 0;
    for (int edge : edges) {
      double term = cost.quick(tree.flux(edge));
      sum += Math.sqrt(term);
      count += term > 0 ? 1 : 0;
    }
    return count == 0 ? 1 : (sum / count) * (sum / count);
  }

  private void sweep(double temperature) {
    for (int index = 0; index < edges.length; index++) {
      if (rest[index] > 0) {
        rest[index]--;
      } else if (!tree.contains(edges[index])) {
        rest[index] = (byte) attempt(edges[index], temperature);
      }
    }
    work += edges.length / 4;
  }

  /** Tries to bring in a chord, and returns how many sweeps it should rest. */
  private int attempt(int chord, double temperature) {
    double height = barrier(chord) / temperature;
    if (height < luck()) {
      tree.exchange(choice);
      return 0;
    }
    if (idle > 0) {
      int position = idlePosition(random.nextInt(idle));
      if (weights[chord] < tree.weightAt(position) * (1 + luck())) {
        tree.exchange(position);
        work += MOVE_WORK;
        return 0;
      }
    }
    return (int) Math.min(LONGEST_REST, height / 2);
  }

  private double luck() {
    return LUCK[random.nextInt(LUCK.length)];
  }

  /**
   * The least rise of the cost that a chord would bring, over the cost of the edges exchanged; +∞
   * if it would move no flux.
   */
  double barrier(int chord) {
    int length = tree.trace(chord);
    work += length + MOVE_WORK;
    choosePositions(length);
    tree.rises(positions, rises);
    double lowest = Double.POSITIVE_INFINITY;
    for (int candidate = 0; candidate < positions.length; candidate++) {
      int position = positions[candidate];
      double moved = cost.quick(tree.fluxAt(position));
      double heat =
          (weights[chord] + tree.weightAt(position))
              / 2
              * (trunksFirst ? Math.sqrt(moved * typicalCost) : moved);
      if (moved > 0 && rises[candidate] < lowest * heat) {
        lowest = rises[candidate] / heat;
        choice = position;
      }
    }
    return lowest;
  }

  private int idlePosition(int rank) {
    int position = -1;
    for (int passed = 0; passed <= rank; passed += cost.isIdle(tree.fluxAt(position)) ? 1 : 0) {
      position++;
    }
    return position;
  }

  /** A flux and its position share one key, so that the least is found without a branch. */
  private void choosePositions(int length) {
    long limit = cost.residueLimit();
    long forward = Long.MAX_VALUE & ~POSITION_MASK;
    long backward = forward;
    int count = 0;
    for (int position = 0; position < length; position++) {
      long ahead = tree.fluxAt(position) - limit;
      long behind = -tree.fluxAt(position) - limit;
      count += (int) ((ahead & behind) >>> 63);
      forward = least(forward, (ahead & Long.MAX_VALUE & ~POSITION_MASK) | position);
      backward = least(backward, (behind & Long.MAX_VALUE & ~POSITION_MASK) | position);
    }
    idle = count;
    long dice = random.nextLong();
    positions[0] = (int) (forward & POSITION_MASK);
    positions[1] = (int) (backward & POSITION_MASK);
    positions[2] =
        (int) (((dice >>> 32) * ((dice & 1) == 0 ? length : Math.min(length, NEAR))) >>> 32);
  }

  private static long least(long first, long second) {
    long difference = second - first;
    return first + (difference & (difference >> 63));
  }
}
