package org.venation.api.run;

import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.venation.api.Amount;
import org.venation.api.Numbers;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.solve.Parameters;

/** The options that state a problem and steer a run. Each key is also a flag. */
public final class RunOptions {
  /** The id that leaves a choice of service to the engine. */
  public static final String AUTO = "auto";

  public static final Option<Double> GAMMA =
      Option.number(
              "gamma",
              "The metabolic exponent γ. Below 1 thick edges are cheap and trees win; 0.5 suits"
                  + " blood vessels.")
          .above(0)
          .byDefault("1");
  public static final Option<Double> NU =
      Option.number("nu", "The metabolic coefficient ν: the price of upkeep against pumping.")
          .above(0)
          .byDefault("1");
  public static final Option<Amount> MU =
      Option.amount(
              "mu",
              "The reward μ for robustness (the Fiedler number). A percentage is that share of the"
                  + " critical μ.")
          .atLeast(0)
          .byDefault("0");
  public static final Option<Double> MIN_FIEDLER =
      Option.number("min-fiedler", "The least Fiedler number that the design must have.")
          .atLeast(0)
          .byDefault("0");
  public static final Option<String> FUNCTIONAL =
      Option.text(
              "functional",
              "What to minimise: robust when μ > 0, else hu-cai, unless one is named.")
          .labelled("ID");
  public static final Option<String> OPTIMIZER =
      Option.text("optimizer", "The method; auto takes the one that suits the problem best.")
          .labelled("ID")
          .byDefault(AUTO);
  public static final Option<String> EIGEN =
      Option.text("eigen", "The eigen-backend; auto takes the active one, or else the quickest.")
          .labelled("ID")
          .byDefault(AUTO);
  public static final Option<String> SET =
      Option.text("set", "An option of a chosen service, as KEY=VALUE or ID.KEY=VALUE.")
          .labelled("KEY=VALUE")
          .repeatable();
  public static final Option<Double> TOLERANCE =
      Option.number("tolerance", "The relative gap within which a design counts as optimal.")
          .above(0)
          .atMost(0.5)
          .byDefault("1e-7");
  public static final Option<Duration> TIME_LIMIT =
      Option.duration(
          "time-limit", "Stop after this time, such as 30s or 5m, with the best design so far.");
  public static final Option<Long> SEED =
      Option.longInteger("seed", "The seed of all randomness.").byDefault("1");
  public static final Option<Integer> THREADS =
      Option.integer("threads", "How many threads to use; all cores by default.")
          .atLeast(1)
          .atMost(4096);
  public static final Option<Integer> EIGENVALUES =
      Option.integer("eigenvalues", "How many eigenvalues to report, from λ₂ on.")
          .labelled("K")
          .atLeast(1)
          .byDefault("3");
  public static final Option<String> ANALYSIS =
      Option.text(
              "analysis", "An analysis of the design, such as cheeger or damage; or all, or none.")
          .labelled("ID")
          .repeatable();

  /** The options that state the problem. */
  public static final List<Option<?>> PROBLEM = List.of(GAMMA, NU, MU, MIN_FIEDLER, FUNCTIONAL);

  /** The options that choose the services and steer the run. */
  public static final List<Option<?>> RUN =
      List.of(OPTIMIZER, EIGEN, SET, TOLERANCE, TIME_LIMIT, SEED, THREADS);

  /** The options that say what to report of a design. */
  public static final List<Option<?>> REPORT = List.of(EIGENVALUES, ANALYSIS);

  /** All of the above. */
  public static final List<Option<?>> ALL =
      Stream.of(PROBLEM, RUN, REPORT).flatMap(List::stream).toList();

  private RunOptions() {}

  /** The settings that state the numbers of a problem: all of it but the functional. */
  public static Settings stating(Parameters problem) {
    return Settings.of(
        GAMMA.key(), Numbers.exact(problem.gamma()),
        NU.key(), Numbers.exact(problem.nu()),
        MU.key(), Numbers.exact(problem.mu()),
        MIN_FIEDLER.key(), Numbers.exact(problem.minFiedler()));
  }
}
