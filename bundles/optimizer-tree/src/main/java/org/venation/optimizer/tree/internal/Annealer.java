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
 * that was far from being accepted rests for some sweeps.
 */
final class Annealer {
  /** The work of a move beside its cycle, in cycle edges. */
  private static final int MOVE_WORK = 8;

  private static final int POSITION_BITS = 22;
  private static final long POSITION_MASK = (1L << POSITION_BITS) - 1;
  private static final int NEAR = 6;
  private static final double FROZEN = 1e-9;
  private static final int LONGEST_REST = 12;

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
  private boolean tempered;
  private double typicalCost;
  private long work;

  Annealer(Tree tree, int[] edges, SplittableRandom random) {
    this.tree = tree;
    this.edges = edges;
    this.random = random;
    cost = tree.transport().cost();
    weights = tree.transport().weights();
    rest = new byte[edges.length];
  }

  /** The work done so far, in cycle edges. */
  long work() {
    return work;
  }

  void anneal(Cooling cooling, int sweeps, BooleanSupplier cancelled) {
    tempered = cooling.trunksFirst();
    typicalCost = typicalCost();
    for (int sweep = 0; sweep < sweeps && !cancelled.getAsBoolean(); sweep++) {
      sweep(cooling.temperature((double) sweep / sweeps));
    }
    Arrays.fill(rest, (byte) 0);
    sweep(FROZEN);
    sweep(FROZEN);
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
    int length = tree.trace(chord);
    work += length + MOVE_WORK;
    long dice = random.nextLong();
    int idle = choosePositions(length, dice);
    tree.rises(positions, rises);
    double lowest = Double.POSITIVE_INFINITY;
    int choice = -1;
    for (int candidate = 0; candidate < positions.length; candidate++) {
      int position = positions[candidate];
      double moved = cost.quick(tree.fluxAt(position));
      double heat =
          (weights[chord] + tree.weightAt(position))
              * (tempered ? Math.sqrt(moved * typicalCost) : moved);
      if (moved > 0 && rises[candidate] < lowest * heat) {
        lowest = rises[candidate] / heat;
        choice = position;
      }
    }
    double barrier = 2 * lowest / temperature;
    if (barrier < LUCK[(int) (dice >>> 1) & (LUCK.length - 1)]) {
      tree.exchange(choice);
      return 0;
    }
    if (idle > 0) {
      int k = random.nextInt(idle);
      int position = -1;
      while (k >= 0) {
        if (cost.isIdle(tree.fluxAt(++position))) k--;
      }
      if (weights[chord] < tree.weightAt(position) * (1 + LUCK[(int) (dice >>> 11) & 1023])) {
        tree.exchange(position);
        work += length;
        return 0;
      }
    }
    return (int) Math.min(LONGEST_REST, barrier / 2);
  }

  /**
   * Picks the three positions, and returns the number of idle edges in the cycle. A flux and its
   * position share one key, so that the least is found without a branch.
   */
  private int choosePositions(int length, long dice) {
    long limit = cost.residueLimit();
    long forward = Long.MAX_VALUE & ~POSITION_MASK;
    long backward = forward;
    int idle = 0;
    for (int position = 0; position < length; position++) {
      long ahead = tree.fluxAt(position) - limit;
      long behind = -tree.fluxAt(position) - limit;
      idle += (int) ((ahead & behind) >>> 63);
      forward = least(forward, (ahead & Long.MAX_VALUE & ~POSITION_MASK) | position);
      backward = least(backward, (behind & Long.MAX_VALUE & ~POSITION_MASK) | position);
    }
    positions[0] = (int) (forward & POSITION_MASK);
    positions[1] = (int) (backward & POSITION_MASK);
    positions[2] =
        (int) (((dice >>> 32) * ((dice & 1) == 0 ? length : Math.min(length, NEAR))) >>> 32);
    return idle;
  }

  private static long least(long first, long second) {
    long difference = second - first;
    return first + (difference & (difference >> 63));
  }
}
