package org.example.quasinewton;

import static org.example.quasinewton.Iterate.dot;
import static org.example.quasinewton.Iterate.plus;

import java.util.ArrayList;
import java.util.List;

/** The inverse Hessian that the last few steps imply, applied by the two-loop recursion. */
final class Curvature {
  /** A step s, the change y of the gradient along it, and s·y. */
  private record Pair(double[] step, double[] change, double product) {}

  private final int memory;
  private final List<Pair> pairs = new ArrayList<>();

  Curvature(int memory) {
    this.memory = memory;
  }

  /** Takes in a step, unless the objective does not curve upward along it. */
  void learn(Iterate from, Iterate to) {
    double[] step = plus(to.roots(), -1, from.roots());
    double[] change = plus(to.gradient(), -1, from.gradient());
    double product = dot(step, change);
    if (product > 1e-10 * Math.sqrt(dot(step, step) * dot(change, change))) {
      pairs.add(0, new Pair(step, change, product));
      pairs.subList(Math.min(memory, pairs.size()), pairs.size()).clear();
    }
  }

  /** Drops what was learnt, and says whether there was anything. */
  boolean forget() {
    boolean knew = !pairs.isEmpty();
    pairs.clear();
    return knew;
  }

  /** The step to the minimum of the quadratic model. Without a model, a tenth of x downhill. */
  double[] direction(Iterate at) {
    double[] direction = at.gradient();
    double[] weights = new double[pairs.size()];
    for (int index = 0; index < weights.length; index++) {
      Pair pair = pairs.get(index);
      weights[index] = dot(pair.step, direction) / pair.product;
      direction = plus(direction, -weights[index], pair.change);
    }
    double scale =
        pairs.isEmpty()
            ? 0.1 * Math.sqrt(dot(at.roots(), at.roots()) / dot(direction, direction))
            : pairs.get(0).product / dot(pairs.get(0).change, pairs.get(0).change);
    direction = plus(new double[direction.length], -scale, direction);
    for (int index = weights.length - 1; index >= 0; index--) {
      Pair pair = pairs.get(index);
      direction =
          plus(direction, -weights[index] - dot(pair.change, direction) / pair.product, pair.step);
    }
    return direction;
  }
}
