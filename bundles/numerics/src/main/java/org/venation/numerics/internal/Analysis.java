package org.venation.numerics.internal;

import java.util.BitSet;
import java.util.Locale;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.venation.model.Graph;
import org.venation.model.InputException;

/**
 * The symbolic work on one pattern: its ordering, and the shape of its factor once that is asked
 * for. Analyses are kept for as long as their graph lives. Which one a caller gets depends on its
 * request alone, never on what is kept, so that results can be repeated.
 */
public final class Analysis {
  /** Up to this many edges it is worth seeing whether the whole graph is cheap to factor. */
  private static final int SMALL = 50_000;

  /** A new analysis takes as long as this many operations an edge. */
  private static final double ANALYSIS_FLOPS = 600;

  /** Nested dissection pays where all factorisations take more operations an edge than this. */
  private static final double DISSECTION_FLOPS = 2e5;

  /** How many factorisations a block matrix is expected to go through. */
  private static final double REPEATS = 60;

  private static final Map<Graph, Kept> KEPT = new WeakHashMap<>();

  private final BitSet edges;
  private final EliminationTree tree;
  private @Nullable Supernodes shape;

  private static final class Kept {
    @Nullable Analysis whole;
    @Nullable Analysis part;
    @Nullable Analysis thorough;
  }

  private Analysis(BitSet edges, EliminationTree tree) {
    this.edges = edges;
    this.tree = tree;
  }

  private static Analysis byDegree(Graph graph, BitSet edges) {
    Adjacency pattern = Adjacency.of(graph, edges);
    return new Analysis(
        edges, new EliminationTree(pattern, MinimumDegree.order(pattern, pattern.size())));
  }

  private static Kept kept(Graph graph) {
    synchronized (KEPT) {
      Kept kept = KEPT.get(graph);
      if (kept == null) {
        kept = new Kept();
        KEPT.put(graph, kept);
      }
      return kept;
    }
  }

  /** The quick analysis of all edges. */
  public static Analysis of(Graph graph) {
    Kept kept = kept(graph);
    synchronized (kept) {
      if (kept.whole == null) {
        BitSet all = new BitSet();
        all.set(0, graph.edgeCount());
        kept.whole = byDegree(graph, all);
      }
      return kept.whole;
    }
  }

  /**
   * The analysis for many factorisations with blocks: the better of two orderings, if that pays.
   */
  public static Analysis forBlocks(Graph graph, int block, int threads) {
    Analysis quick = of(graph);
    if (REPEATS * quick.tree.flops(block) <= DISSECTION_FLOPS * graph.edgeCount()) {
      return quick;
    }
    Kept kept = kept(graph);
    synchronized (kept) {
      if (kept.thorough == null) {
        Adjacency pattern = Adjacency.of(graph, quick.edges);
        EliminationTree tree =
            new EliminationTree(pattern, NestedDissection.order(pattern, threads));
        kept.thorough =
            tree.flops(1) < quick.tree.flops(1) ? new Analysis(quick.edges, tree) : quick;
      }
      return kept.thorough;
    }
  }

  /**
   * The quick analysis for a design. A design may keep few of many candidate edges, so it gets its
   * own unless the whole graph is cheap to factor.
   */
  public static Analysis of(Graph graph, double[] weights) {
    if (weights.length <= SMALL && of(graph).tree.flops(1) <= ANALYSIS_FLOPS * weights.length) {
      return of(graph);
    }
    BitSet active = new BitSet(weights.length);
    for (int edge = 0; edge < weights.length; edge++) {
      if (weights[edge] > 0) {
        active.set(edge);
      }
    }
    if (active.cardinality() == weights.length) {
      return of(graph);
    }
    Kept kept = kept(graph);
    synchronized (kept) {
      if (kept.part == null || !kept.part.edges.equals(active)) {
        kept.part = byDegree(graph, active);
      }
      return kept.part;
    }
  }

  /** The ordering and its costs. */
  public EliminationTree tree() {
    return tree;
  }

  /**
   * The shape of the factor.
   *
   * @throws InputException if a factor with blocks of this size can't fit in memory
   */
  public synchronized Supernodes shape(Graph graph, int block) {
    double least = 8 * tree.entries(block);
    if (least > 1e6 && least > Runtime.getRuntime().maxMemory()) {
      throw new InputException(
          String.format(
              Locale.ROOT,
              "Factoring this network needs about %.1f GB, and Java may use %.1f GB. Give it more"
                  + " with -Xmx in VENATION_JAVA_OPTS, or use fewer edges.",
              tree.bytes(block) / 1e9,
              Runtime.getRuntime().maxMemory() / 1e9));
    }
    if (shape == null) {
      shape = new Supernodes(graph, edges, tree);
    }
    return shape;
  }
}
