package org.venation.api.run;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venation.api.solve.Certificate;
import org.venation.api.solve.Parameters;
import org.venation.model.Network;

/**
 * The outcome of a run, every figure computed by the engine from the design as written.
 *
 * @param status how it ended
 * @param message why, in a sentence or two, when there is more to say than the status; else empty
 * @param problem the parameters
 * @param network the network as solved, with its design unless the problem is unbounded
 * @param evaluation the design's figures; null if the problem is unbounded
 * @param lowerBound no design has a lower objective; NaN if unknown
 * @param certificate the proof of the bound, if there is one
 * @param criticalMu the critical μ; NaN unless the run needed it
 * @param analyses what the analyses found
 * @param run what was used
 * @param gap how far from optimal the design can be: (objective − bound) / |objective|; NaN if
 *     unknown
 */
public record Result(
    Status status,
    String message,
    Parameters problem,
    Network network,
    @Nullable Evaluation evaluation,
    double lowerBound,
    @Nullable Certificate certificate,
    double criticalMu,
    List<Findings> analyses,
    RunRecord run,
    double gap) {

  /** A result whose gap follows from its objective and its bound. */
  public Result(
      Status status,
      String message,
      Parameters problem,
      Network network,
      @Nullable Evaluation evaluation,
      double lowerBound,
      @Nullable Certificate certificate,
      double criticalMu,
      List<Findings> analyses,
      RunRecord run) {
    this(
        status,
        message,
        problem,
        network,
        evaluation,
        lowerBound,
        certificate,
        criticalMu,
        analyses,
        run,
        evaluation == null ? Double.NaN : gap(evaluation.objective(), lowerBound));
  }

  /** The relative gap between an objective and a lower bound. */
  public static double gap(double objective, double lowerBound) {
    return objective == lowerBound ? 0 : (objective - lowerBound) / Math.abs(objective);
  }

  /** What one analysis found, if it ran. */
  public Optional<Findings> analysis(String id) {
    return analyses.stream().filter(findings -> findings.id().equals(id)).findFirst();
  }

  /** This result with other findings. */
  public Result withAnalyses(List<Findings> findings) {
    return new Result(
        status,
        message,
        problem,
        network,
        evaluation,
        lowerBound,
        certificate,
        criticalMu,
        List.copyOf(findings),
        run,
        gap);
  }
}
