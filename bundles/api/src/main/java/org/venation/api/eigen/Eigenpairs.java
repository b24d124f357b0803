package org.venation.api.eigen;

/**
 * Eigenpairs orthogonal to the constants: λ₂, λ₃, … in ascending order, repeated ones repeated. A
 * graph of c components has c − 1 values that are exactly 0.
 *
 * @param values the eigenvalues
 * @param vectors orthonormal eigenvectors, as {@code [vector][node]}
 */
public record Eigenpairs(double[] values, double[][] vectors) {}
