package org.venation.format.figure.internal;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import org.venation.model.Graph;

/**
 * Draws a connected graph so that distances in the plane match those along its edges.
 *
 * <p>It starts from classical scaling on the distances d to some pivots that lie far apart, and
 * then lowers the stress Σ (‖xᵢ − xⱼ‖ − dᵢⱼ)² / dᵢⱼ², taken over edges and over pairs of a node and
 * a pivot, one node at a time. On a small graph every node is a pivot. On a large one the pivots
 * and the passes shrink, so that the time stays close to linear.
 */
final class StressLayout {
  private static final int MOST_PIVOTS = 100;
  private static final int LEAST_PIVOTS = 8;
  private static final int PIVOT_BUDGET = 1_000_000;
  private static final int MOST_PASSES = 200;
  private static final long PASS_BUDGET = 40_000_000;

  final double[] x;
  final double[] y;
  private final Graph graph;
  private final double[] lengths;
  private final int[] pivots;
  private final float[][] distances;
  private double sumX;
  private double sumY;
  private double sumWeights;

  private StressLayout(Graph graph, double[] lengths) {
    this.graph = graph;
    this.lengths = lengths;
    int nodes = graph.nodeCount();
    x = new double[nodes];
    y = new double[nodes];
    int affordable = PIVOT_BUDGET / (nodes + graph.edgeCount() / 4);
    pivots = new int[Math.min(nodes, Math.max(LEAST_PIVOTS, Math.min(MOST_PIVOTS, affordable)))];
    distances = new float[pivots.length][];
  }

  static StressLayout of(Graph graph, double[] lengths) {
    StressLayout layout = new StressLayout(graph, lengths);
    if (graph.nodeCount() == 2) {
      layout.x[1] = lengths[0];
    } else if (graph.nodeCount() > 2) {
      layout.choosePivots();
      layout.scaleClassically();
      layout.lowerStress();
    }
    return layout;
  }

  /** Each pivot is the node farthest from those before it. */
  private void choosePivots() {
    float[] nearest = new float[x.length];
    Arrays.fill(nearest, Float.POSITIVE_INFINITY);
    int next = 0;
    for (int pivot = 0; pivot < pivots.length; pivot++) {
      pivots[pivot] = next;
      distances[pivot] = distancesFrom(next);
      next = 0;
      for (int node = 0; node < nearest.length; node++) {
        nearest[node] = Math.min(nearest[node], distances[pivot][node]);
        next = nearest[node] > nearest[next] ? node : next;
      }
    }
  }

  private float[] distancesFrom(int root) {
    float[] distance = new float[x.length];
    Arrays.fill(distance, Float.POSITIVE_INFINITY);
    distance[root] = 0;
    PriorityQueue<Long> queue = new PriorityQueue<>(List.of((long) root));
    while (!queue.isEmpty()) {
      long entry = queue.remove();
      int node = (int) entry;
      if (Float.intBitsToFloat((int) (entry >> 32)) > distance[node]) {
        continue;
      }
      for (int index = 0; index < graph.degree(node); index++) {
        int edge = graph.edgeAt(node, index);
        int next = graph.opposite(edge, node);
        float through = (float) (distance[node] + lengths[edge]);
        if (through < distance[next]) {
          distance[next] = through;
          queue.add((long) Float.floatToIntBits(through) << 32 | next);
        }
      }
    }
    return distance;
  }

  /** Projects the doubly centred squared distances on their two main axes. */
  private void scaleClassically() {
    int count = pivots.length;
    double[] means = new double[count];
    for (int pivot = 0; pivot < count; pivot++) {
      for (float distance : distances[pivot]) {
        means[pivot] += (double) distance * distance / x.length;
      }
    }
    double[][] gram = new double[count][count];
    double[] row = new double[count];
    for (int node = 0; node < x.length; node++) {
      centre(node, means, row);
      for (int pivot = 0; pivot < count; pivot++) {
        addMultiple(gram[pivot], row[pivot], row);
      }
    }
    SplittableRandom random = new SplittableRandom(1);
    double[] first = mainAxis(gram, new double[count], random);
    double[] second = mainAxis(gram, first, random);
    for (int node = 0; node < x.length; node++) {
      centre(node, means, row);
      x[node] = dot(row, first);
      y[node] = dot(row, second);
    }
    fitAndShake(random);
  }

  private void centre(int node, double[] means, double[] row) {
    double mean = 0;
    for (int pivot = 0; pivot < row.length; pivot++) {
      row[pivot] = (double) distances[pivot][node] * distances[pivot][node] - means[pivot];
      mean += row[pivot] / row.length;
    }
    for (int pivot = 0; pivot < row.length; pivot++) {
      row[pivot] -= mean;
    }
  }

  /** The dominant eigenvector that is orthogonal to a known one, by the power method. */
  private static double[] mainAxis(double[][] gram, double[] known, SplittableRandom random) {
    double[] axis = random.doubles(known.length, -1, 1).toArray();
    for (int step = 0; step < 100; step++) {
      double[] next = new double[axis.length];
      for (int pivot = 0; pivot < axis.length; pivot++) {
        next[pivot] = dot(gram[pivot], axis);
      }
      addMultiple(next, -dot(next, known), known);
      Arrays.fill(axis, 0);
      addMultiple(axis, 1 / Math.max(Math.sqrt(dot(next, next)), 1e-100), next);
    }
    return axis;
  }

  /** Scales to the distances from the first pivot, and parts nodes that fell on one spot. */
  private void fitAndShake(SplittableRandom random) {
    double wanted = 0;
    double drawn = 0;
    for (int node = 0; node < x.length; node++) {
      wanted += distances[0][node];
      drawn += StrictMath.hypot(x[node] - x[0], y[node] - y[0]);
    }
    double scale = drawn > 0 ? wanted / drawn : 0;
    // The first node, which is often the source, goes to the left.
    double mirror = x[0] > 0 ? -1 : 1;
    for (int node = 0; node < x.length; node++) {
      x[node] = mirror * scale * x[node] + random.nextDouble(-0.05, 0.05);
      y[node] = scale * y[node] + random.nextDouble(-0.05, 0.05);
    }
  }

  private void lowerStress() {
    long terms = (long) x.length * pivots.length + 2L * graph.edgeCount();
    double nodesToAPivot = (double) x.length / pivots.length;
    for (long pass = Math.min(MOST_PASSES, PASS_BUDGET / terms); pass > 0; pass--) {
      for (int node = 0; node < x.length; node++) {
        sumX = 0;
        sumY = 0;
        sumWeights = 0;
        for (int index = 0; index < graph.degree(node); index++) {
          int edge = graph.edgeAt(node, index);
          addTerm(node, graph.opposite(edge, node), lengths[edge], 1);
        }
        for (int pivot = 0; pivot < pivots.length; pivot++) {
          double distance = distances[pivot][node];
          if (distance > 0) {
            // A pivot stands for the nodes around it, but only for nodes that are far from it.
            addTerm(node, pivots[pivot], distance, Math.min(nodesToAPivot, distance));
          }
        }
        x[node] = sumX / sumWeights;
        y[node] = sumY / sumWeights;
      }
    }
  }

  /** Adds the place where another node would have a node, at the distance wanted. */
  private void addTerm(int node, int other, double wanted, double importance) {
    double across = x[node] - x[other];
    double up = y[node] - y[other];
    double stretch = wanted / Math.max(Math.sqrt(across * across + up * up), 1e-9);
    double weight = importance / (wanted * wanted);
    sumX += weight * (x[other] + stretch * across);
    sumY += weight * (y[other] + stretch * up);
    sumWeights += weight;
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int index = 0; index < first.length; index++) {
      sum += first[index] * second[index];
    }
    return sum;
  }

  private static void addMultiple(double[] sum, double factor, double[] term) {
    for (int index = 0; index < sum.length; index++) {
      sum[index] += factor * term[index];
    }
  }
}
