package org.venation.slurm.internal;

import java.util.ArrayList;
import java.util.List;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.run.RunOptions;

/** What a user may say about the tasks. */
final class SlurmOptions {
  static final Option<String> PARTITION =
      Option.text("partition", "Slurm: the partition of the tasks.").labelled("NAME");
  static final Option<String> TIME =
      Option.text("time", "Slurm: the time limit of a task, such as 30m, 2h or 1-12:00:00.")
          .labelled("TIME");
  static final Option<String> MEMORY =
      Option.text("memory", "Slurm: the memory of a task, such as 4G.").labelled("SIZE");
  static final Option<String> ACCOUNT =
      Option.text("account", "Slurm: the account to charge.").labelled("NAME");
  static final Option<Integer> POINTS_PER_TASK =
      Option.integer(
              "points-per-task",
              "Slurm: how many points a task solves; more if the cluster's array limit needs it.")
          .atLeast(1)
          .byDefault("4");
  static final Option<String> SBATCH =
      Option.text(
              "sbatch", "Slurm: one more option for sbatch, without its dashes, such as qos=long.")
          .labelled("KEY=VALUE")
          .repeatable();
  static final Option<Boolean> DETACH =
      Option.flag(
          "detach", "Slurm: submit and return. The same command later collects the results.");

  static final List<Option<?>> ALL =
      List.of(PARTITION, TIME, MEMORY, ACCOUNT, POINTS_PER_TASK, SBATCH, DETACH);

  private SlurmOptions() {}

  /** The cores of a task. */
  static int threads(Settings options) {
    return options.find(RunOptions.THREADS).orElse(1);
  }

  /** The options as arguments of sbatch. No shell sees them. */
  static List<String> arguments(Settings options) {
    List<String> arguments = new ArrayList<>(List.of("--cpus-per-task=" + threads(options)));
    options.find(PARTITION).ifPresent(name -> arguments.add("--partition=" + name));
    options.find(TIME).ifPresent(time -> arguments.add("--time=" + slurmTime(time)));
    options.find(MEMORY).ifPresent(size -> arguments.add("--mem=" + size));
    options.find(ACCOUNT).ifPresent(name -> arguments.add("--account=" + name));
    options.all(SBATCH).forEach(option -> arguments.add("--" + option.replaceFirst("^--", "")));
    return arguments;
  }

  /** Slurm's own forms pass as they are, and a time with a unit becomes whole minutes. */
  private static String slurmTime(String time) {
    if (!time.matches("[\\d.]+\\s*[a-z]+")) {
      return time;
    }
    return Long.toString(
        (long) Math.ceil(Option.duration(TIME.key(), "").parse(time).toMillis() / 60e3));
  }
}
