package org.venation.engine.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.venation.api.Monitor;
import org.venation.api.Numbers;
import org.venation.api.PluginException;
import org.venation.api.Progress;
import org.venation.api.Suitability;
import org.venation.api.run.Analysis;
import org.venation.api.run.Evaluation;
import org.venation.api.run.Findings;
import org.venation.api.run.Result;
import org.venation.api.run.RunOptions;
import org.venation.model.Network;
import org.venation.model.Note;

/** Picks the analyses of a run and adds their findings to its result. */
final class Analyses {
  /** The longest estimate with which an analysis runs without being asked for. */
  private static final double QUICK_SECONDS = 5;

  private Analyses() {}

  /** The analyses that the settings name: ids, lists of them with commas, all, or none. */
  static List<Analysis> named(Run run) {
    Set<Analysis> named = new LinkedHashSet<>();
    for (String list : run.settings().all(RunOptions.ANALYSIS)) {
      for (String id : list.strip().split("\\s*,\\s*", -1)) {
        if (id.equals("all")) {
          named.addAll(installed(run));
        } else if (!id.equals("none")) {
          named.add(Kind.ANALYSIS.find(run.services(), run.services().analyses(), id));
        }
      }
    }
    return List.copyOf(named);
  }

  /** The analyses that take only seconds. The user hears of those that are left out. */
  static List<Analysis> quick(Run run, Network network) {
    List<Analysis> quick = new ArrayList<>();
    for (Analysis analysis : installed(run)) {
      try {
        Suitability suitability = suitability(analysis, network);
        if (suitability.seconds() <= QUICK_SECONDS && Memory.fits(suitability)) {
          quick.add(analysis);
        } else if (suitability.isSuitable()) {
          run.note(
              Note.Severity.INFO,
              Kind.ANALYSIS.name(analysis)
                  + " is left out, as it would take long. Ask for it with --analysis "
                  + Kind.idOf(analysis)
                  + ".");
        }
      } catch (PluginException e) {
        run.note(Note.Severity.WARNING, e.getMessage() + " It is left out.");
      }
    }
    return quick;
  }

  private static List<Analysis> installed(Run run) {
    return run.services().analyses().stream().sorted(Comparator.comparing(Kind::idOf)).toList();
  }

  /** The result with the findings that it lacks. An analysis that can't run costs no design. */
  static Result add(Run run, Result result, List<Analysis> analyses) {
    Evaluation evaluation = result.evaluation();
    if (evaluation == null || analyses.isEmpty()) {
      return result;
    }
    List<Findings> findings = new ArrayList<>(result.analyses());
    for (Analysis analysis : analyses) {
      if (result.analysis(Kind.idOf(analysis)).isEmpty()) {
        try {
          findings.add(analyse(run, analysis, result.network(), evaluation));
        } catch (Halt halt) {
          run.note(
              Note.Severity.WARNING,
              Kind.ANALYSIS.name(analysis) + " is left out, since " + halt.getMessage() + ".");
        }
      }
    }
    return result.withAnalyses(findings);
  }

  private static Findings analyse(
      Run run, Analysis analysis, Network network, Evaluation evaluation) {
    Suitability suitability = suitability(analysis, network);
    if (!suitability.isSuitable()) {
      throw new Halt(suitability.reason());
    } else if (!Memory.fits(suitability)) {
      throw new Halt("it would need about " + Numbers.bytes(suitability.bytes()) + " of memory");
    }
    try {
      return Objects.requireNonNull(
          analysis.analyse(
              network, evaluation, run.options().of(analysis), run.spectra(), monitor(run)),
          "the findings are null");
    } catch (CancellationException e) {
      throw new Halt(run.stopReason().orElse("it gave up"));
    } catch (RuntimeException | Error e) {
      throw Kind.ANALYSIS.blame(analysis, e);
    }
  }

  private static Suitability suitability(Analysis analysis, Network network) {
    try {
      return Objects.requireNonNull(analysis.suitability(network), "suitability is null");
    } catch (RuntimeException | Error e) {
      throw Kind.ANALYSIS.blame(analysis, e);
    }
  }

  /** The run's monitor, which the time limit cancels too. */
  private static Monitor monitor(Run run) {
    return new Monitor() {
      @Override
      public void progress(Progress progress) {
        run.monitor().progress(progress);
      }

      @Override
      public void note(Note note) {
        run.monitor().note(note);
      }

      @Override
      public boolean cancelled() {
        return run.stopReason().isPresent();
      }
    };
  }
}
