package org.venation.optimizer.interiorpoint.internal;

import java.util.Arrays;
import org.venation.model.Graph;

/**
 * Coordinates for node values: the differences along the edges of a maximum spanning tree.
 *
 * <p>In them a Laplacian with those weights is well conditioned once its diagonal is scaled,
 * however widely the weights differ, and a difference across a short or heavy edge is a short sum
 * and not the remainder of two large node values. That keeps the method accurate while absent edges
 * fall to 0 and λ₂ is tiny beside the largest conductivity.
 *
 * <p>b is an edge's row of the incidence matrix in these coordinates: ±1 along the tree's path
 * between its ends. Matrices are arrays of columns.
 */
final class TreeBasis {
  private final int size;
  private final int[] nodeOf;
  private final int[] edgeOf;
  private final double[] signOf;

  /** The coordinate of the next tree edge toward the root, always a smaller one; −1 at the root. */
  private final int[] above;

  private final int[][] paths;

  /** How many leading entries of each path count positively. */
  private final int[] rising;

  TreeBasis(Graph graph, double[] weights) {
    size = graph.nodeCount() - 1;
    nodeOf = new int[size];
    edgeOf = new int[size];
    signOf = new double[size];
    above = new int[size];
    paths = new int[graph.edgeCount()][];
    rising = new int[graph.edgeCount()];
    tracePaths(graph, growTree(graph, weights));
  }

  /** Prim's method from node 0; returns the coordinate of each node's edge toward the root. */
  private int[] growTree(Graph graph, double[] weights) {
    int[] coordinate = new int[size + 1];
    int[] link = new int[size + 1];
    double[] offer = new double[size + 1];
    boolean[] reached = new boolean[size + 1];
    Arrays.fill(offer, -1);
    coordinate[0] = -1;
    int node = 0;
    for (int next = 0; next < size; next++) {
      reached[node] = true;
      offer[node] = -1;
      for (int index = 0; index < graph.degree(node); index++) {
        int edge = graph.edgeAt(node, index);
        int other = graph.opposite(edge, node);
        if (!reached[other] && weights[edge] > offer[other]) {
          offer[other] = weights[edge];
          link[other] = edge;
        }
      }
      node = Vectors.indexOfMax(offer);
      coordinate[node] = next;
      nodeOf[next] = node;
      edgeOf[next] = link[node];
      signOf[next] = graph.source(link[node]) == node ? 1 : -1;
      above[next] = coordinate[graph.opposite(link[node], node)];
    }
    return coordinate;
  }

  private void tracePaths(Graph graph, int[] coordinate) {
    int[] up = new int[size];
    int[] down = new int[size];
    for (int edge = 0; edge < paths.length; edge++) {
      int source = coordinate[graph.source(edge)];
      int target = coordinate[graph.target(edge)];
      int ups = 0;
      int downs = 0;
      while (source != target) {
        if (source > target) {
          up[ups++] = source;
          source = above[source];
        } else {
          down[downs++] = target;
          target = above[target];
        }
      }
      paths[edge] = Arrays.copyOf(up, ups + downs);
      System.arraycopy(down, 0, paths[edge], ups, downs);
      rising[edge] = ups;
    }
  }

  private double sign(int edge, int step) {
    return step < rising[edge] ? 1 : -1;
  }

  /** b·x: the value at an edge's source less that at its target. */
  double across(int edge, double[] coordinates) {
    int[] path = paths[edge];
    double sum = 0;
    for (int step = 0; step < path.length; step++) {
      sum += sign(edge, step) * coordinates[path[step]];
    }
    return sum;
  }

  /** Adds a multiple of an edge's b to a vector. */
  void addAlong(int edge, double amount, double[] vector) {
    int[] path = paths[edge];
    for (int step = 0; step < path.length; step++) {
      vector[path[step]] += sign(edge, step) * amount;
    }
  }

  /** The flux through each tree edge that carries balanced supplies. */
  double[] carry(double[] supplies) {
    double[] flux = new double[size];
    for (int index = size - 1; index >= 0; index--) {
      flux[index] += supplies[nodeOf[index]];
      if (above[index] >= 0) {
        flux[above[index]] += flux[index];
      }
    }
    return flux;
  }

  /** The node values, 0 at the root, that have the given differences across the tree's edges. */
  double[] integrate(double[] differences) {
    double[] values = new double[size + 1];
    for (int index = 0; index < size; index++) {
      double base = above[index] < 0 ? 0 : values[nodeOf[above[index]]];
      values[nodeOf[index]] = base + signOf[index] * differences[edgeOf[index]];
    }
    return values;
  }

  /** Σ weight · b bᵀ + shift · Π, where Π is the form ‖x − mean x‖². */
  double[][] laplacian(double[] weights, double shift) {
    double[][] matrix = shift == 0 ? new double[size][size] : centring(shift);
    for (int edge = 0; edge < paths.length; edge++) {
      int[] path = paths[edge];
      for (int step = 0; step < path.length; step++) {
        addAlong(edge, sign(edge, step) * weights[edge], matrix[path[step]]);
      }
    }
    return matrix;
  }

  /** A multiple of Π. Each entry is a product of subtree sizes, so nothing cancels. */
  double[][] centring(double factor) {
    double[] ones = new double[size + 1];
    Arrays.fill(ones, 1);
    double[] below = carry(ones);
    double unit = factor / (size + 1);
    double[][] matrix = new double[size][size];
    for (int column = 0; column < size; column++) {
      Vectors.add(matrix[column], -unit * below[column], below);
      for (int row = column; row >= 0; row = above[row]) {
        matrix[column][row] = unit * below[column] * (size + 1 - below[row]);
        matrix[row][column] = matrix[column][row];
      }
    }
    return matrix;
  }

  /** Overwrites the entries of {@code out} from {@code first} on with those of X b. */
  void combine(double[][] columns, int edge, int first, double[] out) {
    int[] path = paths[edge];
    Arrays.fill(out, first, out.length, 0);
    for (int step = 0; step < path.length; step++) {
      Vectors.add(out, sign(edge, step), columns[path[step]], first);
    }
  }

  /** X b for every edge. */
  double[][] atEdges(double[][] matrix) {
    double[][] columns = new double[paths.length][size];
    for (int edge = 0; edge < paths.length; edge++) {
      combine(matrix, edge, 0, columns[edge]);
    }
    return columns;
  }

  /** X · Σ weight · b bᵀ, from the columns {@link #atEdges} of X. */
  double[][] timesLaplacian(double[][] atEdges, double[] weights) {
    double[][] product = new double[size][size];
    for (int edge = 0; edge < paths.length; edge++) {
      int[] path = paths[edge];
      for (int step = 0; step < path.length; step++) {
        Vectors.add(product[path[step]], sign(edge, step) * weights[edge], atEdges[edge]);
      }
    }
    return product;
  }

  /** bᵀ X b for every edge. */
  double[] forms(double[][] matrix) {
    double[] forms = new double[paths.length];
    for (int edge = 0; edge < paths.length; edge++) {
      int[] path = paths[edge];
      for (int step = 0; step < path.length; step++) {
        forms[edge] += sign(edge, step) * across(edge, matrix[path[step]]);
      }
    }
    return forms;
  }

  /** X Aᵀ, where A takes coordinates to node values of mean 0: a column for each node. */
  double[][] atNodes(double[][] matrix) {
    int rows = matrix[0].length;
    double[][] columns = new double[size + 1][rows];
    double[] sum = new double[rows];
    for (int index = 0; index < size; index++) {
      double[] column = columns[nodeOf[index]];
      System.arraycopy(columns[above[index] < 0 ? 0 : nodeOf[above[index]]], 0, column, 0, rows);
      Vectors.add(column, 1, matrix[index]);
      Vectors.add(sum, 1, column);
    }
    for (double[] column : columns) {
      Vectors.add(column, -1.0 / columns.length, sum);
    }
    return columns;
  }

  /** X Π. */
  double[][] timesCentring(double[][] matrix) {
    double[][] columns = atNodes(matrix);
    double[][] product = new double[size][];
    for (int index = size - 1; index >= 0; index--) {
      product[index] = columns[nodeOf[index]];
      if (above[index] >= 0) {
        Vectors.add(columns[nodeOf[above[index]]], 1, product[index]);
      }
    }
    return product;
  }

  /** A sum of outer products x xᵀ, given in the coordinates of another tree, in these. */
  double[][] adopt(TreeBasis other, double[][] matrix) {
    double[][] adopted = new double[size][size];
    double[] half = new double[size];
    for (int column = 0; column < size; column++) {
      other.combine(matrix, edgeOf[column], 0, half);
      for (int row = column; row < size; row++) {
        adopted[column][row] = signOf[row] * signOf[column] * other.across(edgeOf[row], half);
        adopted[row][column] = adopted[column][row];
      }
    }
    return adopted;
  }
}
