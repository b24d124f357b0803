package org.venation.engine.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.venation.api.Numbers;
import org.venation.api.PluginException;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.run.RunOptions;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Problem;
import org.venation.api.solve.Structure;
import org.venation.model.InputException;
import org.venation.model.Note;

/** Decides which optimizers get a problem, and in which order. It has no list of ids. */
final class Lineup {
  /**
   * A second method is tried after a stall if it takes no more than this, or ten times the first.
   */
  private static final double AFFORDABLE_SECONDS = 120;

  private final Run run;
  private final Problem problem;
  private final List<Optimizer> callers;

  /** A lineup for a problem; {@code callers} are the optimizers whose subproblem it is. */
  Lineup(Run run, Problem problem, List<Optimizer> callers) {
    this.run = run;
    this.problem = problem;
    this.callers = callers;
  }

  /**
   * The optimizer of that id alone; or for {@code auto} the best, then those to try if it stalls.
   */
  List<Candidate<Optimizer>> choose(String id) {
    return id.equals(RunOptions.AUTO) ? automatic() : List.of(named(id));
  }

  private Candidate<Optimizer> named(String id) {
    Optimizer optimizer = Kind.OPTIMIZER.find(run.services(), run.services().optimizers(), id);
    Candidate<Optimizer> candidate = ask(optimizer);
    if (!candidate.suitability().isSuitable()) {
      List<Candidate<Optimizer>> others = ranked();
      throw new InputException(
          Kind.OPTIMIZER.name(optimizer)
              + " can't solve this problem: "
              + candidate.suitability().reason()
              + ". "
              + (others.isEmpty()
                  ? missing()
                  : "Use --optimizer " + others.get(0).id() + ", which can."));
    } else if (!Memory.fits(candidate.suitability())) {
      throw Memory.refusal(Kind.OPTIMIZER.name(optimizer), candidate.suitability());
    }
    return candidate;
  }

  private List<Candidate<Optimizer>> automatic() {
    List<Candidate<Optimizer>> ranked = ranked();
    if (ranked.isEmpty()) {
      throw new InputException(missing());
    }
    List<Candidate<Optimizer>> lineup = new ArrayList<>();
    for (Candidate<Optimizer> candidate : ranked) {
      if (Memory.fits(candidate.suitability())
          && isPeer(candidate, ranked.get(0))
          && (lineup.isEmpty() || isFallback(candidate, lineup.get(0)))) {
        lineup.add(candidate);
      }
    }
    if (lineup.isEmpty()) {
      Candidate<Optimizer> smallest =
          Collections.min(
              ranked.stream().filter(other -> isPeer(other, ranked.get(0))).toList(),
              Comparator.comparingDouble(other -> other.suitability().bytes()));
      throw Memory.refusal(Kind.OPTIMIZER.name(smallest.service()), smallest.suitability());
    }
    if (callers.isEmpty() && !isMethodOfChoice(lineup.get(0)) && !providers().isEmpty()) {
      run.note(
          Note.Severity.WARNING,
          "No optimizer made for "
              + description()
              + " is installed; "
              + providers()
              + " one. Using "
              + lineup.get(0).id()
              + ".");
    }
    return lineup;
  }

  private static boolean isMethodOfChoice(Candidate<Optimizer> candidate) {
    return candidate.suitability().fit().compareTo(Suitability.Fit.GOOD) <= 0;
  }

  /** Lack of memory must not lead silently to a much weaker method. */
  private static boolean isPeer(Candidate<Optimizer> candidate, Candidate<Optimizer> best) {
    return isMethodOfChoice(candidate) || candidate.suitability().fit() == best.suitability().fit();
  }

  private static boolean isFallback(Candidate<Optimizer> candidate, Candidate<Optimizer> first) {
    return candidate.suitability().certifies()
        && candidate.suitability().seconds()
            <= Math.max(AFFORDABLE_SECONDS, 10 * first.suitability().seconds());
  }

  /** Whether some installed optimizer would prove its answer. */
  boolean canCertify() {
    return ranked().stream().anyMatch(candidate -> candidate.suitability().certifies());
  }

  private List<Candidate<Optimizer>> ranked() {
    List<Candidate<Optimizer>> suitable = new ArrayList<>();
    for (Optimizer optimizer : run.services().optimizers()) {
      if (callers.contains(optimizer)) {
        continue;
      }
      try {
        Candidate<Optimizer> candidate = ask(optimizer);
        if (candidate.suitability().isSuitable()) {
          suitable.add(candidate);
        }
      } catch (PluginException e) {
        if (callers.isEmpty()) {
          run.note(Note.Severity.WARNING, e.getMessage() + " It is left out of the choice.");
        }
      }
    }
    Collections.sort(suitable);
    return suitable;
  }

  private Candidate<Optimizer> ask(Optimizer optimizer) {
    try {
      Settings options =
          callers.isEmpty() ? run.options().of(optimizer) : run.options().addressedTo(optimizer);
      return new Candidate<>(
          optimizer,
          Objects.requireNonNull(optimizer.suitability(problem, options), "suitability is null"));
    } catch (RuntimeException | Error e) {
      throw Kind.OPTIMIZER.blame(optimizer, e);
    }
  }

  private String missing() {
    return "No optimizer for "
        + description()
        + " is installed"
        + (providers().isEmpty() ? "." : "; " + providers() + " one.");
  }

  private String providers() {
    return Kind.OPTIMIZER.providers(
        run.services(),
        Map.of(
            "structured", Boolean.toString(problem.structure().isPresent()),
            "convex", Boolean.toString(problem.structure().map(Structure::isConvex).orElse(false)),
            "floor", Boolean.toString(problem.floor() > 0),
            "loads", Integer.toString(problem.network().loads().size())));
  }

  private String description() {
    List<String> traits = new ArrayList<>();
    if (problem.structure().map(Structure::kappa).orElse(0.0) > 0) {
      traits.add("a reward");
    }
    if (problem.floor() > 0) {
      traits.add("a floor");
    }
    if (problem.network().loads().size() > 1) {
      traits.add("several loads");
    }
    return problem
            .structure()
            .map(structure -> "γ = " + Numbers.exact(structure.gamma()))
            .orElse("a functional without a declared structure")
        + (traits.isEmpty() ? "" : " with " + String.join(" and ", traits));
  }
}
