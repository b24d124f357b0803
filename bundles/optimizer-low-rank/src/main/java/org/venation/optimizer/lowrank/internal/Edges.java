package org.venation.optimizer.lowrank.internal;

import java.util.Arrays;

/**
 * The unknowns of the edges: the conductivity C and the slack d in stress + d = C^(γ−1), with cost
 * · C · d equal to the barrier weight on the central path.
 *
 * <p>The slack is an unknown of its own, so that the stress may overshoot on the way. A step can
 * then turn an edge's strain by a large angle, which a point that stays feasible can only creep
 * along. Newton's equations give dC = C (2 strain · d strain + excess) / (d + (γ − 1) C^(γ−1)),
 * which leaves a block cost · C (I + 2 strain strainᵀ / (d + (γ − 1) C^(γ−1))) for the nodes'
 * system.
 */
final class Edges {
  private static final double FADED = 1e-3;

  private final Instance instance;
  private final double[] conductivity;
  private final double[] slack;
  private final double[] weight;

  /** C^(γ−1), the price of conductivity as a share of the cost. */
  private final double[] price;

  private final double[] stress;
  private final double[] excess;
  private final double[] aim;

  /** dC / C. */
  private final double[] growth;

  private final double[] slackStep;
  private final double[] outerCorrection;
  private double[] outerStress;
  private double[] outerStiffness;
  private int width;
  private double[] strain = new double[0];

  /** The change of strain that the step's quadratic terms come from. */
  private double[] swing = new double[0];

  private double swingEnergy;
  private double largestSwing;

  /** Starts at a design, with all of the price as slack. */
  Edges(Instance instance, double[] design) {
    this.instance = instance;
    conductivity = design.clone();
    price = new double[design.length];
    stress = new double[design.length];
    excess = new double[design.length];
    aim = new double[design.length];
    growth = new double[design.length];
    slackStep = new double[design.length];
    weight = new double[design.length];
    outerCorrection = new double[design.length];
    outerStress = new double[design.length];
    outerStiffness = outerStress;
    Arrays.fill(weight, 1);
    Arrays.setAll(price, edge -> Math.pow(design[edge], instance.gamma - 1));
    slack = price.clone();
  }

  /**
   * Counts the stress of outer loads from now on, with their stiffness in place of their relief.
   */
  void include(Pumping pumping) {
    pumping.update(conductivity);
    outerStress = pumping.stress;
    outerStiffness = pumping.stiffness;
  }

  /** Sets what the outer loads' stiffness misses of their relief, for a guess of dC / C. */
  void expect(double[] guess, Pumping pumping) {
    pumping.relief(guess, outerCorrection);
    for (int edge = 0; edge < instance.edges; edge++) {
      outerCorrection[edge] = outerStiffness[edge] * guess[edge] - outerCorrection[edge];
    }
  }

  /** The same for a guess of 0. */
  void expectNothing() {
    Arrays.fill(outerCorrection, 0);
  }

  /** The dC / C of the last step; not a copy. */
  double[] growth() {
    return growth;
  }

  /** For each edge, the root of the energy of a unit dC / C. */
  double[] growthWeights() {
    double[] weights = new double[instance.edges];
    Arrays.setAll(
        weights, edge -> Math.sqrt(instance.costs[edge] * conductivity[edge] * softness(edge)));
    return weights;
  }

  /** Reads the strains from the nodes' unknowns. */
  void load(double[] nodal, int columns) {
    if (columns != width) {
      width = columns;
      strain = new double[instance.edges * width];
      swing = new double[strain.length];
    }
    for (int edge = 0; edge < instance.edges; edge++) {
      stress[edge] = outerStress[edge] + gather(edge, nodal, strain);
      if (instance.gamma > 1) {
        price[edge] = Math.pow(conductivity[edge], instance.gamma - 1);
      }
    }
  }

  /** Moves back inside, until no edge is far below the barrier weight of this relative gap. */
  void reopen(double share) {
    double barrier = share * spending() / instance.edges;
    for (int edge = 0; edge < instance.edges; edge++) {
      double spent = instance.costs[edge] * conductivity[edge] * price[edge];
      double free =
          Math.max(slack[edge] / price[edge], Math.min(Math.sqrt(share), barrier / spent));
      conductivity[edge] *= Math.pow(Math.max(1, barrier / (spent * free)), 1 / instance.gamma);
      slack[edge] = free * Math.pow(conductivity[edge], instance.gamma - 1);
      weight[edge] = 1;
    }
  }

  /** Shrinks, once, the conductivity and the barrier weight of each edge that a design lacks. */
  void fade(double[] cleaned) {
    for (int edge = 0; edge < instance.edges; edge++) {
      if (cleaned[edge] == 0 && weight[edge] == 1) {
        conductivity[edge] *= FADED;
        weight[edge] = FADED;
      }
    }
  }

  /** A copy of the conductivities. */
  double[] design() {
    return conductivity.clone();
  }

  /** For each edge, its slack as a share of its price. */
  double[] freeShares() {
    double[] free = new double[instance.edges];
    Arrays.setAll(free, edge -> slack[edge] / price[edge]);
    return free;
  }

  /** Σ cost · C^γ. */
  double spending() {
    return weighted(price);
  }

  /** Σ cost · C · d, which is the edges' part of the duality gap once the equations hold. */
  double complementarity() {
    return weighted(slack);
  }

  private double weighted(double[] values) {
    double sum = 0;
    for (int edge = 0; edge < instance.edges; edge++) {
      sum += instance.costs[edge] * conductivity[edge] * values[edge];
    }
    return sum;
  }

  /** Σ cost · C · |stress + d − C^(γ−1)|. */
  double residual() {
    double sum = 0;
    for (int edge = 0; edge < instance.edges; edge++) {
      sum +=
          instance.costs[edge]
              * conductivity[edge]
              * Math.abs(stress[edge] + slack[edge] - price[edge]);
    }
    return sum;
  }

  /** Writes (𝓛(C/L) P, 𝓛(C) V). */
  void outflows(double[] nodal) {
    Arrays.fill(nodal, 0);
    for (int edge = 0; edge < instance.edges; edge++) {
      scatter(edge, instance.costs[edge] * conductivity[edge], 0, nodal);
    }
  }

  /** Writes each edge's block of the Newton matrix. */
  void blocks(double[] blocks) {
    for (int edge = 0; edge < instance.edges; edge++) {
      double spent = instance.costs[edge] * conductivity[edge];
      double along = 2 * spent / softness(edge);
      int at = edge * width;
      for (int row = 0; row < width; row++) {
        double scale = columnScale(edge, row);
        double factor = along * scale * strain[at + row];
        int entry = (at + row) * width;
        for (int column = 0; column < width; column++) {
          blocks[entry + column] = factor * columnScale(edge, column) * strain[at + column];
        }
        blocks[entry + row] += spent * scale * scale;
      }
    }
  }

  /**
   * Adds the edges' part of the right side, for a step that aims at a complementarity.
   *
   * @param correction how much of the last step's quadratic terms to make up for
   */
  void aimAt(double gap, double correction, double[] right) {
    double even = gap / instance.edges;
    double quadratic = correction * correction;
    for (int edge = 0; edge < instance.edges; edge++) {
      double spent = instance.costs[edge] * conductivity[edge];
      double squares = 0;
      for (int index = edge * width; index < (edge + 1) * width; index++) {
        squares += swing[index] * swing[index];
      }
      aim[edge] = weight[edge] * even / spent - correction * growth[edge] * slackStep[edge];
      excess[edge] =
          stress[edge] - price[edge] + aim[edge] + quadratic * squares + outerCorrection[edge];
      scatter(
          edge,
          -spent * (1 + excess[edge] / softness(edge)),
          -spent * quadratic * growth[edge],
          right);
    }
  }

  /**
   * Completes a step of the nodes, and returns the multiple of it that reaches a boundary.
   *
   * @param turn the part of the step that is not a mere recombination of the embedding's columns
   */
  double reach(double[] step, double[] turn) {
    double worst = 0;
    swingEnergy = 0;
    largestSwing = 0;
    for (int edge = 0; edge < instance.edges; edge++) {
      gather(edge, step, swing);
      double change = 0;
      for (int index = edge * width; index < (edge + 1) * width; index++) {
        change += strain[index] * swing[index];
      }
      growth[edge] = (2 * change + excess[edge]) / softness(edge);
      slackStep[edge] = aim[edge] - slack[edge] * (1 + growth[edge]);
      worst = Math.max(worst, Math.max(-growth[edge], -slackStep[edge] / slack[edge]));
      double squares = gather(edge, turn, swing);
      swingEnergy += instance.costs[edge] * conductivity[edge] * squares;
      largestSwing = Math.max(largestSwing, squares / price[edge]);
    }
    return 1 / worst;
  }

  /** What the full step would add to {@link #residual}. */
  double swingEnergy() {
    return swingEnergy;
  }

  /** The most that the full step would add to an edge's stress, as a share of its price. */
  double largestSwing() {
    return largestSwing;
  }

  /** Takes a multiple of the step that {@link #reach} completed. */
  void advance(double length) {
    for (int edge = 0; edge < instance.edges; edge++) {
      conductivity[edge] *= 1 + length * growth[edge];
      slack[edge] += length * slackStep[edge];
    }
  }

  private double softness(int edge) {
    return slack[edge] + (instance.gamma - 1) * price[edge] + outerStiffness[edge];
  }

  /** Writes an edge's strain under nodal values, and returns its squared norm. */
  private double gather(int edge, double[] nodal, double[] strains) {
    int source = instance.sources[edge] * width;
    int target = instance.targets[edge] * width;
    double squares = 0;
    for (int column = 0; column < width; column++) {
      double entry = columnScale(edge, column) * (nodal[source + column] - nodal[target + column]);
      strains[edge * width + column] = entry;
      squares += entry * entry;
    }
    return squares;
  }

  /** Adds to an edge's ends the force of a combination of its strain and its swing. */
  private void scatter(int edge, double ofStrain, double ofSwing, double[] nodal) {
    int source = instance.sources[edge] * width;
    int target = instance.targets[edge] * width;
    int at = edge * width;
    for (int column = 0; column < width; column++) {
      double force =
          columnScale(edge, column)
              * (ofStrain * strain[at + column] + ofSwing * swing[at + column]);
      nodal[source + column] += force;
      nodal[target + column] -= force;
    }
  }

  private double columnScale(int edge, int column) {
    return column < instance.loads ? instance.potentialScale[edge] : instance.embeddingScale[edge];
  }
}
