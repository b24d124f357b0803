package org.venation.benchmarks;

import java.io.PrintStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.venation.api.Monitor;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.run.Critical;
import org.venation.api.run.Engine;
import org.venation.api.run.Origin;
import org.venation.api.run.Result;
import org.venation.api.run.RunOptions;
import org.venation.api.run.Status;
import org.venation.api.solve.Parameters;

/**
 * Solves random problems, one on each core. A problem counts if its critical μ and its optimum are
 * both proven, and the optimum passes {@code verify}.
 */
final class Soak {
  static final Option<Integer> COUNT =
      Option.integer("count", "How many problems to solve.").atLeast(1).byDefault("500");
  static final Option<Integer> NODES =
      Option.integer("nodes", "About the most nodes.").atLeast(20).byDefault("3000");
  static final List<Option<?>> OPTIONS =
      List.of(COUNT, NODES, RunOptions.SEED, RunOptions.OPTIMIZER);

  private final Engine engine;
  private final Settings settings;

  /**
   * How one problem went.
   *
   * @param optimizer the optimizer that gave the design
   * @param failure what went wrong; empty if the problem counts
   * @param line the problem and its outcome, for the log
   */
  record Trial(String optimizer, double objective, String failure, String line) {}

  Soak(Engine engine, Settings settings) {
    this.engine = engine;
    this.settings = settings;
  }

  /** Prints a line for each problem and a summary; true if all count. */
  boolean run(PrintStream out) throws InterruptedException {
    long start = System.nanoTime();
    int count = settings.get(COUNT);
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    List<Future<Trial>> trials = new ArrayList<>();
    for (int index = 0; index < count; index++) {
      long seed = settings.get(RunOptions.SEED) + index;
      trials.add(pool.submit(() -> attempt(seed)));
    }
    Map<String, Integer> proven = new TreeMap<>();
    try {
      for (Future<Trial> pending : trials) {
        Trial trial = pending.get();
        out.println(trial.line);
        if (trial.failure.isEmpty()) {
          proven.merge(trial.optimizer, 1, Integer::sum);
        }
      }
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    } finally {
      pool.shutdownNow();
    }
    int total = proven.values().stream().mapToInt(Integer::intValue).sum();
    out.printf(
        Locale.ROOT,
        "%d of %d certified in %.0f s: %s%n",
        total,
        count,
        (System.nanoTime() - start) / 1e9,
        proven);
    return total == count;
  }

  /** Solves the problem of a seed. */
  Trial attempt(long seed) {
    RandomProblem problem = RandomProblem.of(seed, settings.get(NODES));
    String name = "seed " + seed + ": " + problem + ": ";
    try {
      return solve(problem, name);
    } catch (RuntimeException e) {
      return new Trial("", Double.NaN, e.toString(), name + "FAILED, " + e);
    }
  }

  private Trial solve(RandomProblem problem, String name) {
    Settings run = settings.only(List.of(RunOptions.OPTIMIZER)).with("threads", "1");
    Critical critical = engine.critical(problem.network(), Origin.NONE, run, Monitor.NONE);
    // Four digits, so that the problem does not depend on who found the critical μ.
    double mu = new BigDecimal(critical.mu()).round(new MathContext(4)).doubleValue();
    double kappa = mu * Parameters.kappaPerMu(problem.network());
    Result result =
        engine.solve(
            problem.network(),
            Origin.NONE,
            run.with("gamma", Double.toString(problem.gamma()))
                .with("mu", Double.toString(problem.share() * mu))
                .with("min-fiedler", Double.toString(problem.floor(kappa))),
            Monitor.NONE);
    String failure = "";
    if (critical.result().status() != Status.OPTIMAL) {
      failure = "the critical μ is not proven";
    } else if (result.status() != Status.OPTIMAL) {
      failure = "the optimum is not proven";
    } else if (!engine.verify(result).holds()) {
      failure = "the result fails verify";
    }
    return new Trial(
        result.run().optimizer(),
        result.evaluation() == null ? Double.NaN : result.evaluation().objective(),
        failure,
        name
            + "critical "
            + describe(critical.result())
            + "; solve "
            + describe(result)
            + (failure.isEmpty() ? "" : "; FAILED, " + failure));
  }

  private static String describe(Result result) {
    return String.format(
        Locale.ROOT,
        "by %s, %d iterations, %.2f s, gap %.0e",
        result.run().optimizer(),
        result.run().iterations(),
        result.run().seconds(),
        result.gap());
  }
}
