package org.example.quasinewton;

import java.util.Arrays;
import org.venation.api.solve.Objective;

/**
 * A design as the square roots x of its conductivities.
 *
 * @param value F(x²)
 * @param gradient 2 x ∇F(x²)
 */
record Iterate(double[] roots, double value, double[] gradient) {
  /** The share of the promised decrease that a step must achieve (Armijo's rule). */
  private static final double SUFFICIENT = 1e-4;

  /** The best of the designs that give every edge one power of 4. */
  static Iterate uniform(Objective objective, int edges) {
    double[] ones = new double[edges];
    Arrays.fill(ones, 1);
    Iterate best = at(objective, ones);
    for (double change : new double[] {1, -0.5}) {
      for (int tries = 0; tries < 60; tries++) {
        Iterate scaled = at(objective, plus(best.roots, change, best.roots));
        if (!(scaled.value < best.value)) {
          break;
        }
        best = scaled;
      }
    }
    return best;
  }

  private static Iterate at(Objective objective, double[] roots) {
    double[] gradient = new double[roots.length];
    double[] design = squares(roots);
    double value = objective.evaluate(design, gradient).total();
    Arrays.setAll(gradient, edge -> design[edge] == 0 ? 0 : 2 * roots[edge] * gradient[edge]);
    return new Iterate(roots, value, gradient);
  }

  double[] design() {
    return squares(roots);
  }

  /** A better iterate along a direction, found by halving the step; this one if there is none. */
  Iterate descend(Objective objective, double[] direction) {
    double slope = dot(gradient, direction);
    for (double step = 1; slope < 0 && Double.isFinite(slope) && step > 1e-10; step /= 2) {
      Iterate trial = at(objective, plus(roots, step, direction));
      if (trial.value < value + SUFFICIENT * step * slope) {
        return trial;
      }
    }
    return this;
  }

  /** The design without the edges that have all but vanished, unless they are needed. */
  double[] pruned(Objective objective) {
    double[] design = design();
    double least = 1e-8 * Arrays.stream(design).max().orElse(0);
    double[] pruned = Arrays.stream(design).map(each -> each < least ? 0 : each).toArray();
    return objective.evaluate(pruned, null).total() <= value + 1e-9 * Math.abs(value)
        ? pruned
        : design;
  }

  static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int index = 0; index < first.length; index++) {
      sum += first[index] * second[index];
    }
    return sum;
  }

  /** A new vector: base + factor · more. */
  static double[] plus(double[] base, double factor, double[] more) {
    double[] sum = new double[base.length];
    Arrays.setAll(sum, index -> base[index] + factor * more[index]);
    return sum;
  }

  private static double[] squares(double[] roots) {
    return Arrays.stream(roots).map(root -> root * root).toArray();
  }
}
