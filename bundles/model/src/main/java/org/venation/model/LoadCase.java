package org.venation.model;

import java.util.Arrays;

/**
 * One pattern of supplies, with its weight in the pumping energy. A positive supply feeds the
 * network. Only the nodes with a supply are stored, so thousands of small load cases are cheap.
 */
public final class LoadCase {
  private final String name;
  private final double weight;
  private final int[] nodes;
  private final double[] amounts;

  /** A load case from its nodes, in ascending order, and their supplies. */
  public LoadCase(String name, double weight, int[] nodes, double[] amounts) {
    if (!(weight > 0 && Double.isFinite(weight)) || nodes.length != amounts.length) {
      throw new IllegalArgumentException("a load needs a positive weight and a supply a node");
    }
    for (int entry = 0; entry < nodes.length; entry++) {
      if (!Double.isFinite(amounts[entry]) || nodes[entry] <= (entry > 0 ? nodes[entry - 1] : -1)) {
        throw new IllegalArgumentException("supplies must be finite and their nodes ascending");
      }
    }
    this.name = name;
    this.weight = weight;
    this.nodes = nodes.clone();
    this.amounts = amounts.clone();
  }

  /** A load case from the supply of every node. */
  public static LoadCase of(String name, double weight, double... supplies) {
    int[] nodes = new int[supplies.length];
    double[] amounts = new double[supplies.length];
    int size = 0;
    for (int node = 0; node < supplies.length; node++) {
      if (supplies[node] != 0) {
        nodes[size] = node;
        amounts[size++] = supplies[node];
      }
    }
    return new LoadCase(name, weight, Arrays.copyOf(nodes, size), Arrays.copyOf(amounts, size));
  }

  /** The name; empty for the one load case that the nodes' own supplies make. */
  public String name() {
    return name;
  }

  /** The weight in the pumping energy. */
  public double weight() {
    return weight;
  }

  /** The number of stored entries. */
  public int size() {
    return nodes.length;
  }

  /** The node of a stored entry. */
  public int node(int entry) {
    return nodes[entry];
  }

  /** The supply of a stored entry. */
  public double amount(int entry) {
    return amounts[entry];
  }

  /** A new array with the supply of every node. */
  public double[] supplies(int nodeCount) {
    double[] supplies = new double[nodeCount];
    for (int entry = 0; entry < nodes.length; entry++) {
      supplies[nodes[entry]] = amounts[entry];
    }
    return supplies;
  }
}
