package org.venation.numerics.internal;

/**
 * A solve with a Laplacian's factor that stays accurate across weak edges.
 *
 * <p>Elimination hands each node's supply on to its later neighbours, in shares that add up to 1.
 * Where a net supply is only the rounding residue of what was added up, it is set to 0: a weak edge
 * would turn it into a huge pressure. Going back, a node's potential is that of its strongest
 * neighbour plus a small difference, kept as the sum of two doubles. So differences across strong
 * edges survive behind a weak one.
 */
public final class Potentials {
  private static final double RESIDUE = 1e-13;

  private final Panels panels;
  private final Supernodes shape;

  /** By column: first the net supplies and their magnitudes, then the potentials' two parts. */
  private final double[] major;

  private final double[] minor;
  private final double[] frontMajor;
  private final double[] frontMinor;
  private double energy;

  /** Prepares to solve with a factor from {@link LaplacianFronts}. One thread uses it at a time. */
  public Potentials(Panels panels) {
    this.panels = panels;
    shape = panels.shape;
    major = new double[shape.nodes.length];
    minor = new double[major.length];
    int largest = 0;
    for (int front : shape.schedule.fronts) {
      largest = Math.max(largest, front);
    }
    frontMajor = new double[largest];
    frontMinor = new double[largest];
  }

  /**
   * Finds potentials {@code high + low} that are 0 at one node of each component.
   *
   * @param supplies balanced in each component; may be the same array as {@code high}
   * @param typical the size of the numbers that each supply was computed from; 0 if it is exact
   * @return the energy S·P, as a sum of squares
   */
  public double solve(double[] supplies, double typical, double[] high, double[] low) {
    for (int column = 0; column < major.length; column++) {
      major[column] = supplies[shape.nodes[column]];
      minor[column] = Math.abs(major[column]) + typical;
    }
    energy = 0;
    int[] first = shape.schedule.first;
    for (int task = 0; task < panels.values.length; task++) {
      for (int supernode = first[task]; supernode < first[task + 1]; supernode++) {
        handOn(supernode, panels.values[task]);
      }
    }
    for (int task = panels.values.length - 1; task >= 0; task--) {
      for (int supernode = first[task + 1] - 1; supernode >= first[task]; supernode--) {
        comeBack(supernode, panels.values[task]);
      }
    }
    for (int column = 0; column < major.length; column++) {
      high[shape.nodes[column]] = major[column];
      low[shape.nodes[column]] = minor[column];
    }
    return energy;
  }

  private int loadFront(int supernode) {
    int size = 0;
    for (int column = shape.first[supernode]; column < shape.first[supernode + 1]; column++) {
      frontMajor[size] = major[column];
      frontMinor[size++] = minor[column];
    }
    for (int at = shape.rowStart[supernode]; at < shape.rowStart[supernode + 1]; at++) {
      frontMajor[size] = major[shape.rows[at]];
      frontMinor[size++] = minor[shape.rows[at]];
    }
    return size;
  }

  private void handOn(int supernode, double[] panel) {
    int height = loadFront(supernode);
    int width = shape.width(supernode);
    for (int j = 0; j < width; j++) {
      int step = Strips.step(shape.width(supernode), j);
      int column = panels.offsets[supernode] + Strips.columnStart(j, height, step);
      double magnitude = frontMinor[j] * panel[column + j * step];
      double net = frontMajor[j] * panel[column + j * step];
      if (Math.abs(net) <= RESIDUE * magnitude) {
        net = 0;
      }
      major[shape.first[supernode] + j] = net;
      energy += net * net;
      for (int i = j + 1; i < height && magnitude != 0; i++) {
        frontMajor[i] -= panel[column + i * step] * net;
        frontMinor[i] -= panel[column + i * step] * magnitude;
      }
    }
    for (int i = width, at = shape.rowStart[supernode]; i < height; i++, at++) {
      major[shape.rows[at]] = frontMajor[i];
      minor[shape.rows[at]] = frontMinor[i];
    }
  }

  private void comeBack(int supernode, double[] panel) {
    int height = loadFront(supernode);
    for (int j = shape.width(supernode) - 1; j >= 0; j--) {
      int step = Strips.step(shape.width(supernode), j);
      int column = panels.offsets[supernode] + Strips.columnStart(j, height, step);
      double high = 0;
      double low = 0;
      double strongest = 0;
      for (int i = j + 1; i < height; i++) {
        if (panel[column + i * step] < strongest) {
          strongest = panel[column + i * step];
          high = frontMajor[i];
          low = frontMinor[i];
        }
      }
      double rise = frontMajor[j];
      for (int i = j + 1; i < height; i++) {
        rise -= panel[column + i * step] * ((frontMajor[i] - high) + (frontMinor[i] - low));
      }
      rise = rise * panel[column + j * step] + low;
      double sum = high + rise;
      double taken = sum - high;
      frontMajor[j] = sum;
      frontMinor[j] = (high - (sum - taken)) + (rise - taken);
      major[shape.first[supernode] + j] = sum;
      minor[shape.first[supernode] + j] = frontMinor[j];
    }
  }
}
