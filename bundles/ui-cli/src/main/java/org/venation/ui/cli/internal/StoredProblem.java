package org.venation.ui.cli.internal;

import java.util.ArrayList;
import java.util.List;
import org.venation.api.Settings;
import org.venation.api.io.Document;
import org.venation.api.run.Result;
import org.venation.api.run.RunOptions;
import org.venation.api.solve.Parameters;

/** Lets the problem that a result file states stand in for the flags that were not given. */
final class StoredProblem {
  private StoredProblem() {}

  /** The flags that would state a file's problem, where the defaults are taken in their place. */
  static List<String> flagsLeftOut(Settings given, Parameters problem) {
    Settings stored = RunOptions.stating(problem);
    return RunOptions.PROBLEM.stream()
        .filter(option -> stored.has(option) && !given.has(option))
        .filter(option -> !stored.get(option).equals(given.get(option)))
        .map(option -> "--" + option.key() + " " + stored.text(option).orElseThrow())
        .toList();
  }

  static Settings under(Settings given, Document document) {
    Parameters problem = document.problem();
    if (problem == null) {
      return given;
    }
    Settings stored = RunOptions.stating(problem);
    // The standard functionals follow from μ, which the flags may change.
    boolean standard = List.of("hu-cai", "robust").contains(problem.functional());
    if (standard || given.has(RunOptions.FUNCTIONAL)) {
      return stored.with(given);
    }
    List<String> set = new ArrayList<>();
    Result result = document.result();
    if (result != null) {
      result.run().serviceOptions().entrySet().stream()
          .filter(option -> option.getKey().startsWith(problem.functional() + "."))
          .forEach(option -> set.add(option.getKey() + "=" + option.getValue()));
    }
    set.addAll(given.all(RunOptions.SET));
    return stored
        .with(RunOptions.FUNCTIONAL.key(), problem.functional())
        .with(given)
        .with(RunOptions.SET.key(), set);
  }
}
