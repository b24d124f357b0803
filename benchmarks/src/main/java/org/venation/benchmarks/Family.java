package org.venation.benchmarks;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.venation.model.Graph;
import org.venation.model.Network;

/** A kind of random network, with the most nodes that the soak gives it by default. */
enum Family {
  /** A jittered lattice of triangles, with its true lengths. */
  MESH(3000),
  /** A square lattice, whose symmetry repeats eigenvalues. */
  GRID(3000),
  /** A branching tree with a few loops, like a water network. */
  NEAR_TREE(3000),
  /** A ring with random chords. It has no small cuts, so every method is cubic in its size. */
  EXPANDER(400),
  /** A cubic lattice. */
  LATTICE(1000);

  private final int usualLimit;

  Family(int usualLimit) {
    this.usualLimit = usualLimit;
  }

  int usualLimit() {
    return usualLimit;
  }

  /** A connected network of about so many nodes, without supplies. */
  Network draw(int nodes, SplittableRandom random) {
    int side =
        (int) Math.ceil(Math.sqrt(nodes * (random.nextBoolean() ? 1 : random.nextDouble(1, 3))));
    int edge = (int) Math.max(3, Math.round(Math.cbrt(nodes)));
    return switch (this) {
      case MESH -> mesh(side, Math.round((float) nodes / side), random);
      case GRID -> lattice(side, Math.round((float) nodes / side), 1);
      case NEAR_TREE -> nearTree(nodes, random);
      case EXPANDER -> expander(nodes, random);
      case LATTICE -> lattice(edge, edge, Math.max(3, nodes / (edge * edge)));
    };
  }

  private static Network mesh(int columns, int rows, SplittableRandom random) {
    int nodes = columns * rows;
    double[] x = new double[nodes];
    double[] y = new double[nodes];
    Edges edges = new Edges(nodes);
    for (int node = 0; node < nodes; node++) {
      int column = node % columns;
      int row = node / columns;
      x[node] = column + random.nextDouble(-0.4, 0.4);
      y[node] = row + random.nextDouble(-0.4, 0.4);
      edges.joinIf(column > 0, node, node - 1);
      edges.joinIf(row > 0, node, node - columns);
      int turn = random.nextInt(2);
      edges.joinIf(column > 0 && row > 0, node - turn, node - columns - 1 + turn);
    }
    Graph graph = edges.graph();
    double[] lengths = new double[graph.edgeCount()];
    Arrays.setAll(
        lengths,
        edge ->
            Math.hypot(
                x[graph.source(edge)] - x[graph.target(edge)],
                y[graph.source(edge)] - y[graph.target(edge)]));
    return Network.of(graph, lengths);
  }

  private static Network lattice(int columns, int rows, int layers) {
    Edges edges = new Edges(columns * rows * layers);
    for (int node = 0; node < edges.nodes; node++) {
      edges.joinIf(node % columns > 0, node, node - 1);
      edges.joinIf(node / columns % rows > 0, node, node - columns);
      edges.joinIf(node >= columns * rows, node, node - columns * rows);
    }
    return edges.withUnitLengths();
  }

  private static Network nearTree(int nodes, SplittableRandom random) {
    Edges edges = new Edges(nodes);
    int reach = 1 << random.nextInt(2, 10);
    for (int node = 1; node < nodes; node++) {
      edges.joinIf(true, node, node - 1 - random.nextInt(Math.min(node, reach)));
    }
    for (int loops = random.nextInt(1, 4 + nodes / 50); loops > 0; loops--) {
      edges.joinIf(true, random.nextInt(nodes), random.nextInt(nodes));
    }
    return edges.withUnitLengths();
  }

  private static Network expander(int nodes, SplittableRandom random) {
    Edges edges = new Edges(nodes);
    for (int node = 0; node < nodes; node++) {
      edges.joinIf(true, node, (node + 1) % nodes);
      edges.joinIf(true, node, random.nextInt(nodes));
    }
    return edges.withUnitLengths();
  }

  /** Collects edges, without self-loops and repeats. */
  private static final class Edges {
    private final int nodes;
    private final Set<Long> pairs = new LinkedHashSet<>();

    Edges(int nodes) {
      this.nodes = nodes;
    }

    void joinIf(boolean wanted, int one, int other) {
      if (wanted && one != other) {
        pairs.add((long) Math.min(one, other) * nodes + Math.max(one, other));
      }
    }

    Graph graph() {
      return new Graph(
          nodes,
          pairs.stream().mapToInt(pair -> (int) (pair / nodes)).toArray(),
          pairs.stream().mapToInt(pair -> (int) (pair % nodes)).toArray());
    }

    Network withUnitLengths() {
      double[] lengths = new double[pairs.size()];
      Arrays.fill(lengths, 1);
      return Network.of(graph(), lengths);
    }
  }
}
