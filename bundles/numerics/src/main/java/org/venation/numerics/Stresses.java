package org.venation.numerics;

import org.venation.api.solve.Certificate;
import org.venation.api.solve.Structure;
import org.venation.model.Graph;
import org.venation.model.LoadCase;
import org.venation.model.Network;

/** The terms of a certificate's bound, with each edge's stress split by where it comes from. */
final class Stresses {
  private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

  private final Structure structure;

  /** Σₖ wₖ ΔPₖ² / (L · cost) for each edge. */
  private final double[] ofPotentials;

  /** ‖ΔV‖² / cost for each edge. */
  private final double[] ofEmbedding;

  /** Σₖ wₖ Sₖ·Pₖ. */
  private double work;

  /** ‖ΠV‖². */
  private double spread;

  /** The factors of the potentials and of the embedding. */
  record Scales(double potentials, double embedding) {}

  Stresses(Network network, Structure structure, Certificate certificate) {
    this.structure = structure;
    ofPotentials = new double[network.edgeCount()];
    ofEmbedding = new double[network.edgeCount()];
    for (int index = 0; index < network.loads().size(); index++) {
      LoadCase load = network.loads().get(index);
      double[] potentials = certificate.potentials()[index];
      addSquaredDifferences(network.graph(), potentials, load.weight(), ofPotentials);
      // Without the mean, a huge constant in P would turn the supplies' rounding into a bound.
      double mean = mean(potentials);
      for (int entry = 0; entry < load.size(); entry++) {
        work += load.weight() * load.amount(entry) * (potentials[load.node(entry)] - mean);
      }
    }
    for (double[] column : certificate.embedding()) {
      addSquaredDifferences(network.graph(), column, 1, ofEmbedding);
      spread += squaredDeviation(column);
    }
    for (int edge = 0; edge < ofPotentials.length; edge++) {
      ofPotentials[edge] /= network.length(edge) * structure.costs()[edge];
      ofEmbedding[edge] /= structure.costs()[edge];
    }
  }

  /** The mean, taken about the first entry so that a constant column has exactly its value. */
  static double mean(double[] column) {
    double sum = 0;
    for (double entry : column) {
      sum += entry - column[0];
    }
    return column[0] + sum / column.length;
  }

  private static double squaredDeviation(double[] column) {
    double mean = mean(column);
    double sum = 0;
    for (double entry : column) {
      sum += (entry - mean) * (entry - mean);
    }
    return sum;
  }

  private static void addSquaredDifferences(
      Graph graph, double[] column, double weight, double[] sums) {
    for (int edge = 0; edge < sums.length; edge++) {
      double difference = column[graph.source(edge)] - column[graph.target(edge)];
      sums[edge] += weight * difference * difference;
    }
  }

  double violation() {
    double worst = structure.kappa() > 0 ? Math.max(0, 1 - spread / structure.kappa()) : 0;
    if (structure.gamma() == 1) {
      for (int edge = 0; edge < ofPotentials.length; edge++) {
        worst = Math.max(worst, ofPotentials[edge] + ofEmbedding[edge] - 1);
      }
    }
    return Double.isNaN(worst) ? Double.POSITIVE_INFINITY : worst;
  }

  double bound(double floor) {
    double bound = 2 * work + floor * (spread - structure.kappa()) - conjugate();
    return Double.isFinite(bound) ? bound : Double.NEGATIVE_INFINITY;
  }

  /** (1 − 1/γ) Σ cost · s^(γ/(γ−1)), which is 0 for γ = 1. */
  private double conjugate() {
    double gamma = structure.gamma();
    double sum = 0;
    for (int edge = 0; gamma > 1 && edge < ofPotentials.length; edge++) {
      sum +=
          structure.costs()[edge]
              * Math.pow(ofPotentials[edge] + ofEmbedding[edge], gamma / (gamma - 1));
    }
    return (1 - 1 / gamma) * sum;
  }

  /** The scales with the best bound that keep each stress a share {@code margin} below 1. */
  Scales bestScales(double floor, double margin) {
    double least = spread > 0 ? structure.kappa() / spread * (1 + 1e-14) : 0;
    if (structure.gamma() > 1) {
      return new Scales(1, Math.sqrt(floor > 0 ? Math.max(1, least) : least));
    }
    double limit = 1 - margin;
    double largest = 0;
    for (double stress : ofEmbedding) {
      largest = Math.max(largest, stress);
    }
    double squared =
        floor > 0 && largest > 0 && least < limit / largest
            ? bestEmbeddingScale(floor, limit, least, limit / largest)
            : least;
    return new Scales(Math.copySign(potentialScale(limit, squared), work), Math.sqrt(squared));
  }

  /** The largest factor of P that fits beside an embedding whose stresses are scaled so. */
  private double potentialScale(double limit, double embeddingScale) {
    double squared = Double.POSITIVE_INFINITY;
    for (int edge = 0; edge < ofPotentials.length; edge++) {
      double room = limit - embeddingScale * ofEmbedding[edge];
      if (ofPotentials[edge] > 0 && room < squared * ofPotentials[edge]) {
        squared = room / ofPotentials[edge];
      }
    }
    return Double.isFinite(squared) ? Math.sqrt(Math.max(squared, 0)) : 0;
  }

  /** A golden-section search, since the bound is concave in the embedding's squared scale. */
  private double bestEmbeddingScale(double floor, double limit, double from, double to) {
    if (work == 0) {
      return to;
    }
    double low = from;
    double high = to;
    double left = high - GOLDEN * (high - low);
    double right = low + GOLDEN * (high - low);
    double atLeft = scaledBound(floor, limit, left);
    double atRight = scaledBound(floor, limit, right);
    while (high - low > 1e-14 * to) {
      if (atLeft < atRight) {
        low = left;
        left = right;
        atLeft = atRight;
        right = low + GOLDEN * (high - low);
        atRight = scaledBound(floor, limit, right);
      } else {
        high = right;
        right = left;
        atRight = atLeft;
        left = high - GOLDEN * (high - low);
        atLeft = scaledBound(floor, limit, left);
      }
    }
    return left;
  }

  private double scaledBound(double floor, double limit, double embeddingScale) {
    return 2 * Math.abs(work) * potentialScale(limit, embeddingScale)
        + floor * embeddingScale * spread;
  }
}
