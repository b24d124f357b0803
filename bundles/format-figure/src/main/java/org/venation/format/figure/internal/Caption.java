package org.venation.format.figure.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.venation.api.Numbers;
import org.venation.api.io.Document;
import org.venation.api.run.Evaluation;
import org.venation.api.run.Result;
import org.venation.api.solve.Parameters;
import org.venation.model.Network;

/** The lines under a figure: the problem, the design's figures, and how good it is known to be. */
final class Caption {
  private Caption() {}

  static List<String> of(Document document, long unmarkedSupplies) {
    List<String> lines = new ArrayList<>();
    Parameters problem = document.problem();
    Result result = document.result();
    if (problem != null) {
      lines.add(problem(problem) + (result == null ? "" : "; " + verdict(result)));
    }
    Evaluation figures = result == null ? null : result.evaluation();
    if (figures != null) {
      lines.add(figures(figures));
    }
    lines.add(
        counts(document.network(), figures)
            + (unmarkedSupplies == 0
                ? ""
                : "; small supplies at "
                    + Numbers.count(unmarkedSupplies, "node")
                    + " are not marked"));
    placing(document.network()).ifPresent(lines::add);
    return lines;
  }

  private static String problem(Parameters problem) {
    return "γ = "
        + number(problem.gamma())
        + ", ν = "
        + number(problem.nu())
        + ", μ = "
        + number(problem.mu())
        + (problem.minFiedler() > 0 ? ", λ₂ ≥ " + number(problem.minFiedler()) : "")
        + (List.of("hu-cai", "robust").contains(problem.functional())
            ? ""
            : ", functional " + problem.functional());
  }

  private static String verdict(Result result) {
    double gap = Math.max(0, result.gap());
    String proof = Double.isNaN(gap) ? "" : ", gap " + Numbers.rounded(gap, 2);
    return switch (result.status()) {
      case OPTIMAL -> "optimal" + proof;
      case BEST_FOUND -> "best found" + (proof.isEmpty() ? ", without a proof" : proof);
      case STOPPED -> "stopped early" + proof;
      case UNBOUNDED -> "unbounded, so there is no design";
      case EVALUATED -> "the design as given";
    };
  }

  private static String figures(Evaluation figures) {
    List<String> parts = new ArrayList<>();
    if (figures.objective() != figures.energy()) {
      parts.add("objective F = " + number(figures.objective()));
    }
    parts.add("energy E = " + number(figures.energy()));
    if (!Double.isNaN(figures.fiedler())) {
      parts.add("Fiedler number λ₂ = " + Numbers.rounded(figures.fiedler(), 4));
    }
    String line = String.join(", ", parts);
    return line.substring(0, 1).toUpperCase(Locale.ROOT) + line.substring(1);
  }

  private static String counts(Network network, @Nullable Evaluation figures) {
    String kept =
        network
            .conductivities()
            .map(design -> Arrays.stream(design).filter(value -> value > 0).count())
            .map(count -> String.format(Locale.ROOT, "%,d of ", count))
            .orElse("");
    int loads = network.loads().size();
    return Numbers.count(network.nodeCount(), "node")
        + ", "
        + kept
        + Numbers.count(network.edgeCount(), "edge")
        + (figures == null ? "" : ", " + Numbers.count(figures.loops(), "loop"))
        + (loads > 1 ? ", " + Numbers.count(loads, "load case") : "");
  }

  private static Optional<String> placing(Network network) {
    long placed =
        Positions.usable(network).map(given -> Positions.placed(given).count()).orElse(0L);
    if (placed == network.nodeCount()) {
      return Optional.empty();
    }
    return Optional.of(
        placed == 0
            ? "Positions from a layout"
            : "Positions of "
                + Numbers.count(network.nodeCount() - placed, "node")
                + " from a layout");
  }

  /** Six digits, with an exponent where zeros would pass for digits. */
  private static String number(double value) {
    if (Math.abs(value) < 1e6 || !Double.isFinite(value)) {
      return Numbers.rounded(value, 6);
    }
    int exponent = (int) StrictMath.log10(Math.abs(value));
    return Numbers.rounded(value / StrictMath.pow(10, exponent), 6) + "e" + exponent;
  }
}
