package org.venation.numerics.internal;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/**
 * Reads effective resistances and the determinant off a factor from {@link LaplacianFronts}.
 *
 * <p>Eliminating a node k of total conductance d leaves its later neighbours with shares pᵢ that
 * add up to 1. Going back, R(k,j) = 1/d + Σ pᵢ R(i,j) − ½ ΣΣ pᵢ pₗ R(i,l), which needs only pairs
 * in the factor's pattern. This is the selected inverse in terms of resistances. In that form
 * nothing large cancels, so a small resistance stays accurate behind a weak edge.
 */
public final class FactorReader {
  private final Panels panels;
  private final Supernodes shape;

  /** Takes the factor of a Laplacian. */
  public FactorReader(Panels panels) {
    this.panels = panels;
    shape = panels.shape;
  }

  /** The logarithm of the product of the pivots that are not 0. */
  public double logDeterminant() {
    double sum = 0;
    int[] first = shape.schedule.first;
    for (int task = 0; task < panels.values.length; task++) {
      for (int supernode = first[task]; supernode < first[task + 1]; supernode++) {
        int height = shape.width(supernode) + shape.below(supernode);
        for (int j = 0; j < shape.width(supernode); j++) {
          int step = Strips.step(shape.width(supernode), j);
          int column = panels.offsets[supernode] + Strips.columnStart(j, height, step);
          double inverseRoot = panels.values[task][column + j * step];
          sum -= inverseRoot > 0 ? 2 * Math.log(inverseRoot) : 0;
        }
      }
    }
    return sum;
  }

  /** Writes the resistance between the ends of each edge; it means nothing for an absent edge. */
  public void resistances(double[] ofEdges, BooleanSupplier cancelled) {
    double[][][] parentFronts = new double[shape.count()][][];
    int[] first = shape.schedule.first;
    for (int task = panels.values.length - 1; task >= 0; task--) {
      for (int supernode = first[task + 1] - 1; supernode >= first[task]; supernode--) {
        double[][] front = inherit(supernode, parentFronts[supernode]);
        for (int j = shape.width(supernode) - 1; j >= 0; j--) {
          if (cancelled.getAsBoolean()) {
            throw new CancellationException();
          }
          int step = Strips.step(shape.width(supernode), j);
          int column = panels.offsets[supernode] + Strips.columnStart(j, front.length, step);
          restore(front, j, panels.values[task], column, step);
          copyEdges(shape.first[supernode] + j, front[j], ofEdges);
        }
        for (int child = shape.firstChild[supernode];
            child >= 0;
            child = shape.nextSibling[child]) {
          parentFronts[child] = front;
        }
        parentFronts[supernode] = new double[0][];
      }
    }
  }

  /** A supernode's front, with the resistances among the rows that it shares with its parent. */
  private double[][] inherit(int supernode, double[][] parentFront) {
    int width = shape.width(supernode);
    int below = shape.below(supernode);
    int rows = shape.rowStart[supernode];
    double[][] front = new double[width + below][width + below];
    for (int i = 0; i < below; i++) {
      double[] source = parentFront[shape.inParent[rows + i]];
      for (int l = 0; l < below; l++) {
        front[width + i][width + l] = source[shape.inParent[rows + l]];
      }
    }
    return front;
  }

  /** Fills in the resistances from node j of a front to the later ones. */
  private static void restore(double[][] front, int j, double[] panel, int column, int step) {
    double inverseRoot = panel[column + j * step];
    double[] row = front[j];
    for (int i = j + 1; i < row.length; i++) {
      double share = -panel[column + i * step] * inverseRoot;
      double[] other = front[i];
      for (int l = j + 1; l < row.length; l++) {
        row[l] += share * other[l];
      }
    }
    double own = inverseRoot * inverseRoot;
    for (int l = j + 1; l < row.length; l++) {
      own += 0.5 * panel[column + l * step] * inverseRoot * row[l];
    }
    for (int l = j + 1; l < row.length; l++) {
      row[l] += own;
      front[l][j] = row[l];
    }
  }

  private void copyEdges(int column, double[] row, double[] ofEdges) {
    for (int entry = shape.edgeStart[column]; entry < shape.edgeStart[column + 1]; entry++) {
      if (shape.edgeRows[entry] >= 0) {
        ofEdges[shape.edges[entry]] = row[shape.edgeRows[entry]];
      }
    }
  }
}
