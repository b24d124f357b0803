package org.venation.api.solve;

/**
 * A dual point that proves a lower bound on a convex problem with a {@link Structure}.
 *
 * <p>Each edge has the stress s = (Σₖ wₖ ΔPₖ² / L + ‖ΔV‖²) / cost. If ‖ΠV‖² ≥ κ, and for γ = 1
 * every s ≤ 1, then each design with λ₂ ≥ φ has F ≥ 2 Σₖ wₖ Sₖ·Pₖ + φ (‖ΠV‖² − κ) − (1 − 1/γ) Σ
 * cost · s^(γ/(γ−1)). Π removes the mean, and the last term is absent for γ = 1.
 *
 * @param potentials P, as {@code [load][node]}, not scaled by the weights
 * @param embedding V, as {@code [column][node]}; may have no columns
 */
public record Certificate(double[][] potentials, double[][] embedding) {}
