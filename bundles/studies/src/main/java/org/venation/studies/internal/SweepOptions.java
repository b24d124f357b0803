package org.venation.studies.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.venation.api.Option;
import org.venation.api.run.RunOptions;

/** The options that a sweep has besides those of a run. */
final class SweepOptions {
  /**
   * The options that may take several values, in the order of the summary: the last runs fastest.
   */
  static final List<Option<?>> SWEPT =
      List.of(
          RunOptions.FUNCTIONAL,
          RunOptions.OPTIMIZER,
          RunOptions.GAMMA,
          RunOptions.NU,
          RunOptions.MU,
          RunOptions.MIN_FIEDLER,
          RunOptions.SEED);

  static final Option<String> EXECUTOR =
      Option.text("executor", "Where the points are solved: local, or slurm for a cluster.")
          .labelled("ID")
          .byDefault("local");
  static final Option<Boolean> RETRY =
      Option.flag("retry", "Solve again the points that failed or were stopped by a limit.");
  static final Option<Integer> GALLERY =
      Option.integer("gallery", "How many networks the report shows at most, evenly spread.")
          .atLeast(0)
          .atMost(1000)
          .byDefault("24");
  static final Option<String> TITLE =
      Option.text("title", "The title of the report; the network's name by default.");

  private SweepOptions() {}

  /** A run's options, the swept ones as text, and then a sweep's own. */
  static List<Option<?>> all() {
    List<Option<?>> options = new ArrayList<>();
    for (Option<?> option : RunOptions.ALL) {
      options.add(SWEPT.contains(option) ? asList(option) : option);
    }
    options.addAll(List.of(EXECUTOR, RETRY, GALLERY, TITLE));
    return options;
  }

  private static Option<String> asList(Option<?> option) {
    String forms =
        option.type() == Option.Type.TEXT
            ? " Several may be joined by commas."
            : " Also a list, A,B,C, or a range, FROM:TO:STEP.";
    Option<String> list = Option.text(option.key(), option.help() + forms).labelled("VALUES");
    Optional<String> standard = option.defaultText();
    return standard.isPresent() ? list.byDefault(standard.get()) : list;
  }
}
