package org.venation.benchmarks;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A semidefinite solver with its default settings. Like Venation it writes its answer to a file.
 */
enum GeneralSolver {
  SDPA("sdpa", "sdpa", "objValPrimal *= *(\\S+)"),
  CSDP("csdp", "coinor-csdp", "Dual objective value: *(\\S+)");

  private final String program;
  private final String debianPackage;
  private final Pattern objective;

  GeneralSolver(String program, String debianPackage, String objective) {
    this.program = program;
    this.debianPackage = debianPackage;
    this.objective = Pattern.compile(objective);
  }

  /** Solves a file in SDPA's format, whose optimum must be the one that Venation found. */
  Cost solve(Workshop workshop, String problem, double expected) throws IOException {
    if (Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
        .noneMatch(folder -> Files.isExecutable(Path.of(folder, program)))) {
      throw new IOException(program + " was not found. Debian has it in " + debianPackage + ".");
    }
    // A solver may end short of its own tolerance and say so. The objective decides.
    Cost cost = workshop.run(List.of(program, problem, "solution"), code -> true);
    Answers.requireAgreement(name(), objective(Files.readString(workshop.output())), expected);
    return cost;
  }

  /** The objective in what the solver printed; NaN if there is none. */
  double objective(String printed) {
    Matcher matcher = objective.matcher(printed);
    return matcher.find() ? Double.parseDouble(matcher.group(1)) : Double.NaN;
  }
}
