package org.venation.testkit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.venation.api.eigen.EigenRequest;
import org.venation.api.eigen.Eigenpairs;
import org.venation.api.eigen.Spectra;
import org.venation.model.Components;
import org.venation.model.Graph;

/**
 * Eigenvalues for tests, from a full decomposition of the Laplacian. It costs O(n³), and its error
 * is about 1e-15 of the largest weight.
 */
public final class ReferenceSpectra implements Spectra {
  @Override
  public Eigenpairs smallest(EigenRequest request) {
    int size = request.graph().nodeCount();
    double scale = Math.max(Arrays.stream(request.weights()).max().orElse(0), Double.MIN_NORMAL);
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(size, true, true);
    if (!eigen.decompose(shiftedLaplacian(request, scale))) {
      throw new IllegalStateException("the eigenvalue decomposition failed");
    }
    Integer[] order = IntStream.range(0, size).boxed().toArray(Integer[]::new);
    Arrays.sort(order, Comparator.comparingDouble(index -> eigen.getEigenvalue(index).real));
    int zeros = Components.of(request.graph(), request.weights()).count() - 1;
    double[] values = new double[request.count()];
    double[][] vectors = new double[request.count()][];
    for (int pair = 0; pair < values.length; pair++) {
      values[pair] = pair < zeros ? 0 : scale * Math.max(0, eigen.getEigenvalue(order[pair]).real);
      vectors[pair] = Objects.requireNonNull(eigen.getEigenVector(order[pair])).data;
    }
    return new Eigenpairs(values, vectors);
  }

  /** The Laplacian plus a multiple of 11ᵀ that moves the constants to the top of the spectrum. */
  private static DMatrixRMaj shiftedLaplacian(EigenRequest request, double scale) {
    Graph graph = request.graph();
    DMatrixRMaj matrix = new DMatrixRMaj(graph.nodeCount(), graph.nodeCount());
    for (int edge = 0; edge < graph.edgeCount(); edge++) {
      int source = graph.source(edge);
      int target = graph.target(edge);
      double weight = request.weights()[edge] / scale;
      matrix.add(source, source, weight);
      matrix.add(target, target, weight);
      matrix.add(source, target, -weight);
      matrix.add(target, source, -weight);
    }
    double shift = (1 + 2 * Arrays.stream(matrix.data).max().orElse(0)) / graph.nodeCount();
    Arrays.setAll(matrix.data, entry -> matrix.data[entry] + shift);
    return matrix;
  }
}
