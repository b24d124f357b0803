package org.venation.format.sdpa.internal;

import java.io.IOException;
import java.io.Writer;
import java.util.Arrays;
import java.util.StringJoiner;
import org.venation.api.Numbers;
import org.venation.api.solve.Parameters;
import org.venation.model.LoadCase;
import org.venation.model.Network;

/**
 * The problem for γ = 1 in SDPA's form: minimise c·x subject to Σ xᵢ Fᵢ − F₀ ⪰ 0.
 *
 * <p>The variables are the conductivities C, the Fiedler number t if there is a reward, and a
 * pumping energy τₖ for each load. The objective is ν Σ L C − κ t + Σ wₖ τₖ. With the first node
 * grounded, the blocks are
 *
 * <ul>
 *   <li>[𝓛(C/L), Sₖ; Sₖᵀ, τₖ] for each load,
 *   <li>𝓛(C) − t Π if there is a reward, or 𝓛(C) − φ Π if there is a floor φ alone,
 *   <li>a diagonal one for C ≥ 0, and for t ≥ φ if there are both.
 * </ul>
 */
final class Program {
  static final double MOST_BYTES = 2e9;
  private static final double BYTES_AN_ENTRY = 38;

  private final Network network;
  private final Parameters problem;
  private final Writer out;
  private final int nodes;
  private final int edges;
  private final int loads;
  private final boolean reward;
  private final boolean spectral;
  private final int diagonalBlock;
  private final Units units;

  /** What 1 in the file stands for. */
  private record Units(double length, double conductivity, double energy) {
    /** Powers of two near a typical length, conductivity and objective. */
    static Units typical(Network network, Parameters problem) {
      double total = Arrays.stream(network.lengths()).sum();
      double squares = 0;
      for (LoadCase load : network.loads()) {
        for (int entry = 0; entry < load.size(); entry++) {
          squares += load.weight() * load.amount(entry) * load.amount(entry);
        }
      }
      double conductivity =
          Math.max(Math.sqrt(squares / problem.nu()), problem.minFiedler() * network.nodeCount());
      double length = total / network.edgeCount();
      return new Units(
          near(length), near(conductivity), near(problem.nu() * length * conductivity));
    }

    private static double near(double value) {
      return Math.scalb(1.0, Math.getExponent(value));
    }
  }

  Program(Network network, Parameters problem, boolean scaled, Writer out) {
    this.network = network;
    this.problem = problem;
    this.out = out;
    nodes = network.nodeCount();
    edges = network.edgeCount();
    loads = network.loads().size();
    reward = problem.mu() > 0;
    spectral = reward || problem.minFiedler() > 0;
    diagonalBlock = loads + (spectral ? 2 : 1);
    units = scaled ? Units.typical(network, problem) : new Units(1, 1, 1);
  }

  static double estimateBytes(Network network, Parameters problem) {
    double nodes = network.nodeCount();
    double centring = problem.mu() > 0 || problem.minFiedler() > 0 ? nodes * nodes / 2 : 0;
    return BYTES_AN_ENTRY * (centring + 3.0 * network.edgeCount() * (network.loads().size() + 1));
  }

  void write() throws IOException {
    writeComments();
    writeSizes();
    writeObjective();
    writeConstants();
    for (int edge = 0; edge < edges; edge++) {
      for (int load = 1; load <= loads; load++) {
        writeEdge(edge, load, units.length / network.length(edge));
      }
      if (spectral) {
        writeEdge(edge, loads + 1, 1);
      }
      writeEntry(edge + 1, diagonalBlock, edge + 1, edge + 1, 1);
    }
    if (reward) {
      writeCentring(edges + 1, -1);
    }
    if (boundsLevel()) {
      writeEntry(edges + 1, diagonalBlock, edges + 1, edges + 1, 1);
    }
    for (int load = 1; load <= loads; load++) {
      writeEntry(edges + (reward ? 1 : 0) + load, load, nodes, nodes, 1);
    }
  }

  private boolean boundsLevel() {
    return reward && problem.minFiedler() > 0;
  }

  private void writeComments() throws IOException {
    out.write("* Venation: gamma = 1, nu = " + Numbers.exact(problem.nu()));
    out.write(", mu = " + Numbers.exact(problem.mu()));
    out.write(", minFiedler = " + Numbers.exact(problem.minFiedler()) + "\n");
    out.write(
        "* The first " + edges + " variables are the conductivities, in the order of the edges\n");
    out.write("* Unit of conductivity: " + Numbers.exact(units.conductivity) + "\n");
    out.write("* Unit of the objective: " + Numbers.exact(units.energy) + "\n");
  }

  private void writeSizes() throws IOException {
    out.write((edges + (reward ? 1 : 0) + loads) + "\n" + diagonalBlock + "\n");
    out.write((nodes + " ").repeat(loads) + (spectral ? (nodes - 1) + " " : ""));
    out.write("-" + (edges + (boundsLevel() ? 1 : 0)) + "\n");
  }

  private void writeObjective() throws IOException {
    double unit = units.conductivity / units.energy;
    StringJoiner costs = new StringJoiner(" ", "", "\n");
    for (int edge = 0; edge < edges; edge++) {
      costs.add(Double.toString(problem.nu() * network.length(edge) * unit));
    }
    if (reward) {
      costs.add(Double.toString(-problem.kappa(network) * unit));
    }
    for (LoadCase load : network.loads()) {
      costs.add(Double.toString(load.weight()));
    }
    out.write(costs.toString());
  }

  /** F₀. A node's index is its row, since rows count from 1 and node 0 is grounded. */
  private void writeConstants() throws IOException {
    double supplyUnit = Math.sqrt(units.energy * units.conductivity / units.length);
    for (int block = 1; block <= loads; block++) {
      LoadCase load = network.loads().get(block - 1);
      for (int entry = 0; entry < load.size(); entry++) {
        writeEntry(0, block, load.node(entry), nodes, -load.amount(entry) / supplyUnit);
      }
    }
    double floor = problem.minFiedler() / units.conductivity;
    if (boundsLevel()) {
      writeEntry(0, diagonalBlock, edges + 1, edges + 1, floor);
    } else if (floor > 0) {
      writeCentring(0, floor);
    }
  }

  private void writeEdge(int edge, int block, double weight) throws IOException {
    int low = Math.min(network.graph().source(edge), network.graph().target(edge));
    int high = Math.max(network.graph().source(edge), network.graph().target(edge));
    writeEntry(edge + 1, block, low, low, weight);
    writeEntry(edge + 1, block, low, high, -weight);
    writeEntry(edge + 1, block, high, high, weight);
  }

  private void writeCentring(int variable, double factor) throws IOException {
    for (int row = 1; row < nodes; row++) {
      for (int column = row; column < nodes; column++) {
        writeEntry(
            variable, loads + 1, row, column, factor * ((row == column ? 1 : 0) - 1.0 / nodes));
      }
    }
  }

  /** An entry of the upper triangle; those in the grounded row are left out. */
  private void writeEntry(int variable, int block, int row, int column, double value)
      throws IOException {
    if (row > 0) {
      out.write(variable + " " + block + " " + row + " " + column + " " + value + "\n");
    }
  }
}
