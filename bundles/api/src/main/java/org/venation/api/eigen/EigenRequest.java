package org.venation.api.eigen;

import org.venation.model.Graph;

/**
 * Asks for the smallest eigenpairs of a weighted Laplacian that are orthogonal to the constants.
 *
 * @param graph the topology
 * @param weights a weight of 0 or more for each edge; not changed
 * @param count how many pairs, from 1 to one less than the number of nodes
 * @param start vectors near the wanted ones, as {@code [vector][node]}; may be empty
 * @param tolerance the relative accuracy wanted of each eigenvalue
 */
public record EigenRequest(
    Graph graph, double[] weights, int count, double[][] start, double tolerance) {
  /** A request for full accuracy, without a start. */
  public static EigenRequest of(Graph graph, double[] weights, int count) {
    return new EigenRequest(graph, weights, count, new double[0][], 1e-11);
  }

  /** This request, started from the vectors of an earlier answer. */
  public EigenRequest startingFrom(double[][] vectors) {
    return new EigenRequest(graph, weights, count, vectors, tolerance);
  }

  /** This request at another relative accuracy. */
  public EigenRequest within(double accuracy) {
    return new EigenRequest(graph, weights, count, start, accuracy);
  }
}
