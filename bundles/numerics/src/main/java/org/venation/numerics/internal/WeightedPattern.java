package org.venation.numerics.internal;

import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * A pattern whose nodes and links stand for several of a finer one.
 *
 * @param links a weight for each entry of the pattern's neighbours
 * @param weights a weight for each node
 * @param total the weight of all nodes
 */
record WeightedPattern(Adjacency pattern, int[] links, int[] weights, int total) {
  /**
   * Nodes are matched in a random order within windows this wide, which keeps them in the cache.
   */
  private static final int WINDOW = 1024;

  static WeightedPattern of(Adjacency pattern) {
    int[] links = new int[pattern.neighbours().length];
    int[] weights = new int[pattern.size()];
    Arrays.fill(links, 1);
    Arrays.fill(weights, 1);
    return new WeightedPattern(pattern, links, weights, weights.length);
  }

  /** Merges pairs of nodes along heavy links, and notes for each node what it has become. */
  WeightedPattern coarsen(int[] coarse, SplittableRandom random) {
    int[] partner = match(random);
    int count = 0;
    for (int node = 0; node < partner.length; node++) {
      coarse[node] = partner[node] < node ? coarse[partner[node]] : count++;
    }
    int[] start = new int[count + 1];
    int[] neighbours = new int[pattern.start()[partner.length]];
    int[] sums = new int[neighbours.length];
    int[] merged = new int[count];
    int[] place = new int[count];
    Arrays.fill(place, -1);
    int size = 0;
    for (int node = 0; node < partner.length; node++) {
      if (partner[node] < node) {
        continue;
      }
      int own = coarse[node];
      for (int member = node; member >= 0; member = member == partner[node] ? -1 : partner[node]) {
        merged[own] += weights[member];
        for (int at = pattern.start()[member]; at < pattern.start()[member + 1]; at++) {
          int other = coarse[pattern.neighbours()[at]];
          if (place[other] >= start[own]) {
            sums[place[other]] += links[at];
          } else if (other != own) {
            place[other] = size;
            neighbours[size] = other;
            sums[size++] = links[at];
          }
        }
      }
      start[own + 1] = size;
    }
    return new WeightedPattern(new Adjacency(start, neighbours), sums, merged, total);
  }

  /** Each node's partner; itself if it has none. */
  private int[] match(SplittableRandom random) {
    int[] order = new int[weights.length];
    for (int node = 0; node < order.length; node++) {
      int swap = node - random.nextInt(node % WINDOW + 1);
      order[node] = order[swap];
      order[swap] = node;
    }
    int[] partner = new int[order.length];
    Arrays.fill(partner, -1);
    int heaviest = Math.max(2, total / 30);
    for (int node : order) {
      if (partner[node] >= 0) {
        continue;
      }
      int best = node;
      int link = 0;
      for (int at = pattern.start()[node]; at < pattern.start()[node + 1]; at++) {
        int other = pattern.neighbours()[at];
        if (partner[other] < 0 && links[at] > link && weights[node] + weights[other] <= heaviest) {
          best = other;
          link = links[at];
        }
      }
      partner[node] = best;
      partner[best] = node;
    }
    return partner;
  }
}
