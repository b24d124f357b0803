package org.venation.ui.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.venation.api.Amount;
import org.venation.api.Numbers;
import org.venation.api.run.Critical;
import org.venation.api.run.Evaluation;
import org.venation.api.run.Findings;
import org.venation.api.run.Result;
import org.venation.api.run.RunRecord;
import org.venation.api.run.Status;
import org.venation.api.solve.Parameters;
import org.venation.api.solve.Value;
import org.venation.model.Network;

/** A result in a few lines, for someone who has not read the theory. */
final class Summary {
  private static final int DIGITS = 8;
  private static final int LABEL_WIDTH = 18;

  private final StringBuilder text = new StringBuilder();

  private Summary(Network network) {
    text.append(printable(describe(network))).append(System.lineSeparator());
  }

  /** The summary of a solve or an evaluation, with μ as the user gave it. */
  static String of(Result result, Amount mu) {
    Summary summary = new Summary(result.network());
    summary.row("Problem", problem(result, mu));
    if (result.status() != Status.EVALUATED) {
      summary.row("Status", status(result));
    }
    Evaluation figures = result.evaluation();
    if (figures != null) {
      summary.energies(figures);
      summary.spectrum(figures);
      summary.row("Edges kept", edges(result.network(), figures));
    }
    for (Findings findings : result.analyses()) {
      String label = capitalised(findings.id());
      for (String line : findings.summary()) {
        summary.row(label, line);
        label = "";
      }
    }
    summary.row("Method", method(result.run()));
    return summary.text.toString();
  }

  /** The summary of a search for the critical μ. */
  static String of(Network network, Critical critical) {
    Result result = critical.result();
    Summary summary = new Summary(network);
    boolean proven = result.status() == Status.OPTIMAL;
    String least =
        proven || Double.isNaN(critical.lowerBound())
            ? ""
            : ", and at least " + number(critical.lowerBound());
    summary.row("Critical μ", (proven ? "" : "at most ") + number(critical.mu()) + least);
    summary.row("", "Beyond it, at γ = 1, more robustness always earns more than it costs.");
    summary.row("Status", status(result));
    summary.row("Method", method(result.run()));
    return summary.text.toString();
  }

  /** A network's name and size. */
  static String describe(Network network) {
    int loads = network.loads().size();
    return (network.name().isEmpty() ? "Network" : network.name())
        + ": "
        + Numbers.count(network.nodeCount(), "node")
        + ", "
        + Numbers.count(network.edgeCount(), "candidate edge")
        + (loads == 0
            ? ", no supplies"
            : loads > 1 ? ", " + Numbers.count(loads, "load case") : "");
  }

  /** Text from a user's file, without the control characters that a terminal would obey. */
  static String printable(String text) {
    char[] characters = text.toCharArray();
    for (int index = 0; index < characters.length; index++) {
      if (Character.isISOControl(characters[index])) {
        characters[index] = ' ';
      }
    }
    return new String(characters);
  }

  private void row(String label, String value) {
    text.append("  ").append(label).append(" ".repeat(Math.max(1, LABEL_WIDTH - label.length())));
    text.append(printable(value)).append(System.lineSeparator());
  }

  private static String problem(Result result, Amount mu) {
    Parameters problem = result.problem();
    StringBuilder line = new StringBuilder(problem.functional());
    line.append(", with upkeep exponent γ = ").append(number(problem.gamma()));
    line.append(", price ν = ").append(number(problem.nu()));
    if (problem.mu() > 0) {
      line.append(", reward μ = ").append(number(problem.mu()));
      line.append(mu.percent() ? " (" + mu + " of critical)" : "");
    }
    if (problem.minFiedler() > 0) {
      line.append(", Fiedler number at least ").append(number(problem.minFiedler()));
    }
    return line.toString();
  }

  private static String status(Result result) {
    double gap = result.gap();
    String distance;
    if (gap <= 0 || (Double.isNaN(gap) && result.status() == Status.OPTIMAL)) {
      distance = "no design is better";
    } else if (!Double.isFinite(gap)) {
      distance = "there is no proof of how far from the best it is";
    } else {
      String share =
          gap < 1e-4
              ? Numbers.rounded(gap, 2) + " of the objective"
              : Numbers.rounded(100 * gap, 3) + "%";
      distance = "proven: no design is better by more than " + share;
    }
    return result.status().id() + "; " + distance;
  }

  private void energies(Evaluation figures) {
    if (Double.isInfinite(figures.kinetic())) {
      row("Energy", "infinite: the edges that are kept can't carry the supplies");
      row("Upkeep", number(figures.metabolic()));
      return;
    }
    StringBuilder terms = new StringBuilder();
    for (Map.Entry<String, Double> part : figures.parts().entrySet()) {
      String name = part.getKey();
      if (!name.equals(Value.KINETIC) && !name.equals(Value.METABOLIC) && part.getValue() != 0) {
        terms.append(part.getValue() < 0 ? " − " : " + ").append(number(Math.abs(part.getValue())));
        terms.append(' ').append(name.equals(Value.REWARD) ? "reward for robustness" : name);
      }
    }
    if (!terms.isEmpty()) {
      row("Objective", number(figures.objective()) + " = energy" + terms);
    }
    row(
        "Energy",
        number(figures.energy())
            + " = "
            + number(figures.kinetic())
            + " pumping + "
            + number(figures.metabolic())
            + " upkeep");
  }

  private void spectrum(Evaluation figures) {
    double[] eigenvalues = figures.eigenvalues();
    if (eigenvalues.length == 0) {
      row("Fiedler number", "unknown");
      return;
    }
    String meaning =
        eigenvalues[0] == 0
            ? ": the edges that are kept do not join all nodes"
            : " (the higher, the harder the network is to cut apart)";
    row("Fiedler number", number(eigenvalues[0]) + meaning);
    if (eigenvalues.length > 1) {
      List<String> next = new ArrayList<>();
      for (int index = 1; index < eigenvalues.length; index++) {
        next.add(number(eigenvalues[index]));
      }
      int times = figures.multiplicity();
      row(
          "Next eigenvalues",
          String.join(", ", next)
              + (times > 1 ? " (the Fiedler number is " + times + "-fold)" : ""));
    }
  }

  private static String edges(Network network, Evaluation figures) {
    return String.format(Locale.ROOT, "%,d of %,d, ", figures.activeEdges(), network.edgeCount())
        + (figures.loops() == 0
            ? "without loops"
            : "forming " + Numbers.count(figures.loops(), "loop"));
  }

  private static String method(RunRecord run) {
    List<String> facts = new ArrayList<>();
    if (!run.optimizer().isEmpty()) {
      facts.add(run.optimizer());
    }
    if (run.iterations() > 0) {
      facts.add(Numbers.count(run.iterations(), "iteration"));
    }
    if (!run.eigenBackends().isEmpty()) {
      facts.add("eigenvalues by " + String.join(" then ", run.eigenBackends()));
    }
    facts.add(Numbers.rounded(run.seconds(), run.seconds() < 10 ? 2 : 3) + " s");
    return String.join(", ", facts);
  }

  private static String number(double value) {
    return Numbers.rounded(value, DIGITS);
  }

  static String capitalised(String word) {
    return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }
}
