package org.venation.numerics.internal;

import java.util.BitSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.venation.api.eigen.DenseKernels;
import org.venation.model.Graph;

/** Factors a matrix of edge blocks with one node grounded, and repairs the pivots that fail. */
public final class BlockFronts extends Multifrontal {
  /** A pivot below this share of its diagonal entry is rounding noise. */
  private static final double NOISE = 1e-15;

  /** The least share of its diagonal entry that a repaired pivot gets. */
  private static final double REPAIRED = 1e-13;

  private static final double[] NONE = {};

  private final int block;
  private final int ground;
  private final BitSet groundEdges = new BitSet();
  private final double[] diagonal;
  private final AtomicInteger repairs = new AtomicInteger();
  private double[] edgeBlocks = NONE;
  private double[] nodeBlocks = NONE;

  /** Prepares to fill the panels. */
  public BlockFronts(Graph graph, int ground, Panels panels, DenseKernels kernels) {
    super(panels, kernels);
    this.ground = ground;
    block = panels.block;
    diagonal = new double[graph.nodeCount() * block];
    for (int index = 0; index < graph.degree(ground); index++) {
      groundEdges.set(graph.edgeAt(ground, index));
    }
  }

  /** Factors, and returns the number of repaired pivots; −1 if it was cancelled. */
  public int factor(double[] edges, double @Nullable [] nodes, BooleanSupplier cancelled) {
    edgeBlocks = edges;
    nodeBlocks = nodes == null ? NONE : nodes;
    repairs.set(0);
    return run(cancelled) ? repairs.get() : -1;
  }

  @Override
  void assemble(int supernode, double[] panel, int offset, int height) {
    for (int local = 0; local < shape.width(supernode); local++) {
      int column = shape.first[supernode] + local;
      if (shape.nodes[column] == ground) {
        continue;
      }
      int top = offset + local * block * height;
      int corner = top + local * block;
      for (int entry = shape.edgeStart[column]; entry < shape.edgeStart[column + 1]; entry++) {
        int edge = shape.edges[entry];
        add(1, edgeBlocks, edge, panel, corner, height);
        if (shape.edgeRows[entry] >= 0 && !groundEdges.get(edge)) {
          add(-1, edgeBlocks, edge, panel, top + shape.edgeRows[entry] * block, height);
        }
      }
      if (nodeBlocks != NONE) {
        add(1, nodeBlocks, shape.nodes[column], panel, corner, height);
      }
      for (int part = 0; part < block; part++) {
        diagonal[column * block + part] = panel[corner + part * (height + 1)];
      }
    }
  }

  private void add(double sign, double[] blocks, int index, double[] panel, int at, int height) {
    for (int j = 0; j < block; j++) {
      int from = (index * block + j) * block;
      for (int i = 0; i < block; i++) {
        panel[at + j * height + i] += sign * blocks[from + i];
      }
    }
  }

  @Override
  double pivot(int unknown, double[] panel, int at, int rows) {
    double pivot = panel[at];
    double scale = Math.abs(diagonal[unknown]);
    if (pivot > NOISE * scale) {
      return pivot;
    }
    if (shape.nodes[unknown / block] == ground) {
      return 0;
    }
    repairs.incrementAndGet();
    // The pivot is at least as large as the noise in its column, so that no error grows.
    double largest = 0;
    for (int i = at; i < at + rows; i++) {
      largest = Math.max(largest, Math.abs(panel[i]));
    }
    return Math.max(largest, REPAIRED * scale);
  }
}
