package org.venation.optimizer.interiorpoint.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The Newton equations of an iteration, reduced to the steps dC and du. Their matrix is
 *
 * <pre>
 * (B Z⁻¹ Bᵀ) ∘ (B Y Bᵀ) + 2 (G Gᵀ) ∘ (B K⁻¹ Bᵀ) + diag(stiffness + (γ−1) · price / C),
 * </pre>
 *
 * bordered by a row for u, where K = 𝓛(ρ/L) and G holds the cones' shears over √L.
 */
final class NewtonSystem {
  private static final int MOST_REFINEMENTS = 5;

  private final ScaledProblem problem;
  private final EdgeCone[] cones;
  private final @Nullable SpectralCone spectral;
  private final double[] diagonal;
  private final @Nullable Pressures pressures;
  private Dense.@Nullable Factor factor;

  /** K⁻¹ in the coordinates of a tree that suits it. */
  private record Pressures(TreeBasis basis, double[][] inverse) {}

  /**
   * A solution.
   *
   * @param gradients dp, as {@code [edge][load]}
   */
  record Direction(
      double[] conductivities, double[][] gradients, SpectralCone.@Nullable Step spectral) {}

  private NewtonSystem(
      ScaledProblem problem,
      EdgeCone[] cones,
      @Nullable SpectralCone spectral,
      @Nullable Pressures pressures) {
    this.problem = problem;
    this.cones = cones;
    this.spectral = spectral;
    this.pressures = pressures;
    diagonal = new double[cones.length];
    for (int edge = 0; edge < cones.length; edge++) {
      double conductivity = cones[edge].conductivity;
      diagonal[edge] =
          cones[edge].stiffness()
              + (problem.gamma - 1) * problem.price(edge, conductivity) / conductivity;
    }
  }

  /**
   * Assembles and factors the system of scaled cones; null if rounding or cancellation prevents it.
   *
   * @param storage room for the matrix, which the system keeps
   */
  static @Nullable NewtonSystem of(
      ScaledProblem problem,
      EdgeCone[] cones,
      @Nullable SpectralCone spectral,
      Dense dense,
      NewtonMatrix storage) {
    Pressures pressures = null;
    if (problem.supplies.length > 0) {
      double[] weights = new double[cones.length];
      for (int edge = 0; edge < cones.length; edge++) {
        weights[edge] =
            cones[edge].conductance / (problem.rootLengths[edge] * problem.rootLengths[edge]);
      }
      TreeBasis basis = new TreeBasis(problem.graph, weights);
      Dense.Factor factor = dense.factor(basis.laplacian(weights, 0));
      if (factor == null) {
        return null;
      }
      pressures = new Pressures(basis, dense.inverse(factor));
    }
    NewtonSystem system = new NewtonSystem(problem, cones, spectral, pressures);
    system.factor = storage.factor(system.terms(), system.diagonal, system.border());
    return system.factor == null ? null : system;
  }

  private List<NewtonMatrix.Term> terms() {
    List<NewtonMatrix.Term> terms = new ArrayList<>();
    if (spectral != null) {
      TreeBasis basis = spectral.basis();
      double[][][] halves = spectral.halves();
      terms.add(
          new NewtonMatrix.Term(
              (edge, out) -> basis.combine(halves[0], edge, edge, out),
              (edge, out) -> basis.combine(halves[1], edge, edge, out)));
    }
    if (pressures != null) {
      TreeBasis basis = pressures.basis;
      double[][] half =
          Vectors.transpose(basis.atEdges(pressures.inverse), pressures.inverse.length);
      double[][] shears = new double[problem.supplies.length][cones.length];
      for (int edge = 0; edge < cones.length; edge++) {
        for (int load = 0; load < shears.length; load++) {
          shears[load][edge] = cones[edge].shear[load] / problem.rootLengths[edge];
        }
      }
      terms.add(
          new NewtonMatrix.Term(
              (edge, out) -> basis.combine(half, edge, edge, out),
              (edge, out) -> {
                Arrays.fill(out, edge, out.length, 0);
                for (double[] shear : shears) {
                  Vectors.add(out, 2 * shear[edge], shear, edge);
                }
              }));
    }
    return terms;
  }

  private double[] border() {
    return spectral == null ? new double[0] : spectral.border();
  }

  /**
   * The step toward the cones' present targets. It is refined against the equations themselves, so
   * that rounding in the matrix does not pile up as dual infeasibility.
   *
   * @param shortfall what a full step is to add to each edge's price less its stress and slack, and
   *     last to ‖ΠV‖² − y
   * @param scales the size against which each entry of the residual is measured
   * @param accuracy the relative residual at which refinement stops; 1 for no refinement
   */
  Direction solve(double[] shortfall, double[] scales, double accuracy) {
    Direction best = plus(rest(), shortfall);
    if (accuracy >= 1) {
      return best;
    }
    double error = error(best, shortfall, scales);
    for (int round = 0; round < MOST_REFINEMENTS && error > accuracy; round++) {
      Direction refined = plus(best, shortfall);
      double refinedError = error(refined, shortfall, scales);
      if (refinedError < error) {
        best = refined;
      }
      if (!(refinedError < error / 2)) {
        break;
      }
      error = refinedError;
    }
    return best;
  }

  private double error(Direction direction, double[] shortfall, double[] scales) {
    double[] residual = residual(direction, shortfall);
    double error = 0;
    for (int row = 0; row < residual.length; row++) {
      error = Math.max(error, Math.abs(residual[row]) / scales[row]);
    }
    return error;
  }

  /** The step that keeps C and u, and mends the balance of the fluxes through the pressures. */
  private Direction rest() {
    double[][] gradients = new double[cones.length][problem.supplies.length];
    if (pressures != null) {
      for (int load = 0; load < problem.supplies.length; load++) {
        double[] imbalance = pressures.basis.carry(problem.supplies[load]);
        for (int edge = 0; edge < cones.length; edge++) {
          double flux = cones[edge].flux(load) + cones[edge].fluxShift(load);
          pressures.basis.addAlong(edge, -flux / problem.rootLengths[edge], imbalance);
        }
        addResponse(pressures, imbalance, load, gradients);
      }
    }
    return new Direction(
        new double[cones.length], gradients, spectral == null ? null : spectral.rest());
  }

  private void addResponse(Pressures kirchhoff, double[] supplies, int load, double[][] gradients) {
    double[] response = new double[supplies.length];
    for (int column = 0; column < supplies.length; column++) {
      Vectors.add(response, supplies[column], kirchhoff.inverse[column]);
    }
    for (int edge = 0; edge < cones.length; edge++) {
      gradients[edge][load] += kirchhoff.basis.across(edge, response) / problem.rootLengths[edge];
    }
  }

  private double[] residual(Direction direction, double[] shortfall) {
    double[] residual = shortfall.clone();
    for (int edge = 0; edge < cones.length; edge++) {
      residual[edge] +=
          cones[edge].priceShift()
              + 2 * Vectors.dot(cones[edge].shear, direction.gradients[edge])
              - diagonal[edge] * direction.conductivities[edge];
    }
    if (spectral != null && direction.spectral != null) {
      double[] stretches = spectral.basis().forms(direction.spectral.gram());
      for (int edge = 0; edge < cones.length; edge++) {
        residual[edge] += stretches[edge];
      }
      residual[cones.length] -= spectral.spreadChange(direction.spectral);
    }
    return residual;
  }

  /** A direction with the change added that its residual asks for. */
  private Direction plus(Direction direction, double[] shortfall) {
    double[] solution = residual(direction, shortfall);
    Objects.requireNonNull(factor).solveLower(solution);
    factor.solveUpper(solution);
    double[] change = Arrays.copyOf(solution, cones.length);
    double[][] gradients = Vectors.times(1, direction.gradients);
    if (pressures != null) {
      for (int load = 0; load < problem.supplies.length; load++) {
        double[] imbalance = new double[pressures.inverse.length];
        for (int edge = 0; edge < cones.length; edge++) {
          double flux = cones[edge].shear[load] * change[edge];
          pressures.basis.addAlong(edge, -flux / problem.rootLengths[edge], imbalance);
        }
        addResponse(pressures, imbalance, load, gradients);
      }
    }
    SpectralCone.Step step =
        spectral == null || direction.spectral == null
            ? null
            : spectral.plus(direction.spectral, change, solution[cones.length]);
    Vectors.add(change, 1, direction.conductivities);
    return new Direction(change, gradients, step);
  }
}
