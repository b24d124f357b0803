package org.venation.optimizer.interiorpoint.internal;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venation.api.eigen.Spectra;
import org.venation.api.run.Result;
import org.venation.api.solve.Certificate;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Structure;
import org.venation.model.Network;
import org.venation.numerics.Certifier;
import org.venation.numerics.Kirchhoff;
import org.venation.numerics.Pruning;

/**
 * Turns iterates into designs with exact zeros and valid certificates, and judges them as the
 * engine will. It keeps the best bound that any iterate has proved.
 */
final class Finisher {
  /** Edges that decay faster than this are taken for absent, if the gap allows. */
  static final double EAGER = 0.3;

  /** Edges that decay faster than this are beyond doubt. */
  static final double SURE = 0.8;

  /** For γ &gt; 1 an edge stays while its stress accounts for this share of its conductivity. */
  private static final double EXPLAINED = 1e-3;

  private final Network network;
  private final Structure structure;
  private final double floor;
  private final Spectra spectra;
  private @Nullable Certificate certificate;
  private double bound = Double.NEGATIVE_INFINITY;

  /** A design that meets the floor, with its objective. */
  record Candidate(double[] design, double objective) {}

  Finisher(Problem problem, Structure structure, Spectra spectra) {
    this.structure = structure;
    this.spectra = spectra;
    network = problem.network();
    floor = problem.floor();
  }

  /** Makes a dual point valid, and keeps it if its bound is the best so far. */
  void prove(Certificate rough) {
    Optional<Certificate> valid = Certifier.repair(network, structure, floor, rough);
    if (valid.isPresent()) {
      double proved = Certifier.bound(network, structure, floor, valid.get());
      if (proved > bound) {
        bound = proved;
        certificate = valid.get();
      }
    }
  }

  double gap(Candidate candidate) {
    return Result.gap(candidate.objective, bound);
  }

  Solution solution(Candidate candidate, Solution.Ending ending) {
    return new Solution(candidate.design, certificate, ending);
  }

  /** The better of a design's cleanings, with and without edges that only keep it connected. */
  Candidate clean(double[] design, double[] decays, double threshold, double tolerance) {
    boolean[] absent = new boolean[design.length];
    for (int edge = 0; edge < absent.length; edge++) {
      absent[edge] = decays[edge] > threshold && !isExplained(edge, design[edge]);
    }
    Candidate bare = judge(Pruning.without(network, design, absent, floor > 0));
    if (gap(bare) <= tolerance || floor > 0 || structure.kappa() == 0) {
      return bare;
    }
    double[] connected = Pruning.without(network, design, absent, true);
    return Arrays.equals(connected, bare.design) ? bare : better(bare, judge(connected));
  }

  static Candidate better(Candidate first, Candidate second) {
    return second.objective < first.objective ? second : first;
  }

  /** For γ &gt; 1 the optimum has C = stress^(1/(γ−1)), which is 0 only without stress. */
  private boolean isExplained(int edge, double conductivity) {
    if (structure.gamma() == 1 || certificate == null) {
      return false;
    }
    int source = network.graph().source(edge);
    int target = network.graph().target(edge);
    double stress = 0;
    for (int load = 0; load < network.loads().size(); load++) {
      double drop = certificate.potentials()[load][source] - certificate.potentials()[load][target];
      stress += network.loads().get(load).weight() * drop * drop / network.length(edge);
    }
    for (double[] column : certificate.embedding()) {
      stress += (column[source] - column[target]) * (column[source] - column[target]);
    }
    return Math.pow(stress / structure.costs()[edge], 1 / (structure.gamma() - 1))
        >= EXPLAINED * conductivity;
  }

  /** The best multiple of a design that meets the floor, evaluated afresh. */
  Candidate judge(double[] design) {
    boolean spectral = floor > 0 || structure.kappa() > 0;
    double fiedler = spectral ? spectra.fiedler(network.graph(), design) : 0;
    double kinetic = Kirchhoff.solve(network, design).kinetic();
    if (!Double.isFinite(kinetic) || (floor > 0 && fiedler <= 0)) {
      return new Candidate(design, Double.POSITIVE_INFINITY);
    }
    double gamma = structure.gamma();
    double metabolic = structure.metabolic(design);
    double reward = structure.kappa() * fiedler;
    double slope = gamma * metabolic - reward - kinetic;
    double curvature = 2 * kinetic + gamma * (gamma - 1) * metabolic;
    // One Newton step along the ray, where it is short enough to be trusted.
    double factor = Math.abs(slope) < 0.01 * curvature ? 1 - slope / curvature : 1;
    factor = floor > 0 ? Math.max(factor, floor / fiedler) : factor;
    return new Candidate(
        Vectors.times(factor, design),
        kinetic / factor + metabolic * Math.pow(factor, gamma) - reward * factor);
  }
}
