package org.venation.optimizer.interiorpoint.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.venation.model.LoadCase;
import org.venation.model.Network;

/**
 * The load cases as unweighted columns, at most one for each node, with the same pumping energy.
 *
 * <p>The energy depends on the matrix S of supplies times √weight through S Sᵀ alone. When there
 * are more cases than nodes, S is replaced by S Uᵀ, where the orthonormal rows of U span those of
 * S, and potentials go back through U.
 */
final class LoadBasis {
  private static final double DEPENDENT = 1e-14;

  private final List<LoadCase> loads;
  private final int nodes;
  private final double[][] supplies;
  private final double @Nullable [][] mixes;

  LoadBasis(Network network) {
    loads = network.loads();
    nodes = network.nodeCount();
    double[][] weighted = new double[loads.size()][];
    for (int load = 0; load < weighted.length; load++) {
      weighted[load] =
          Vectors.times(Math.sqrt(loads.get(load).weight()), loads.get(load).supplies(nodes));
    }
    if (weighted.length <= nodes) {
      mixes = null;
      supplies = weighted;
      return;
    }
    double[][] rows = Vectors.transpose(weighted, nodes);
    mixes = orthonormalise(rows);
    supplies = new double[mixes.length][nodes];
    for (int column = 0; column < mixes.length; column++) {
      for (int node = 0; node < nodes; node++) {
        supplies[column][node] = Vectors.dot(rows[node], mixes[column]);
      }
    }
  }

  /** Gram-Schmidt, twice over for accuracy. */
  private static double[][] orthonormalise(double[][] rows) {
    List<double[]> basis = new ArrayList<>();
    for (double[] row : rows) {
      double[] rest = row.clone();
      for (int pass = 0; pass < 2; pass++) {
        for (double[] earlier : basis) {
          Vectors.add(rest, -Vectors.dot(rest, earlier), earlier);
        }
      }
      double norm = Math.sqrt(Vectors.dot(rest, rest));
      if (norm > DEPENDENT * Math.sqrt(Vectors.dot(row, row))) {
        basis.add(Vectors.times(1 / norm, rest));
      }
    }
    return basis.toArray(new double[0][]);
  }

  /** The columns, as {@code [column][node]}. */
  double[][] supplies() {
    return supplies;
  }

  /** The potentials of the network's own load cases, from those of the columns. */
  double[][] expand(double[][] potentials) {
    double[][] expanded = new double[loads.size()][nodes];
    for (int load = 0; load < expanded.length; load++) {
      double unweigh = 1 / Math.sqrt(loads.get(load).weight());
      if (mixes == null) {
        Vectors.add(expanded[load], unweigh, potentials[load]);
      } else {
        for (int column = 0; column < mixes.length; column++) {
          Vectors.add(expanded[load], unweigh * mixes[column][load], potentials[column]);
        }
      }
    }
    return expanded;
  }
}
