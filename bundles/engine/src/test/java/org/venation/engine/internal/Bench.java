package org.venation.engine.internal;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.venation.api.Monitor;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.eigen.DenseKernels;
import org.venation.api.eigen.EigenBackend;
import org.venation.api.eigen.EigenRequest;
import org.venation.api.eigen.Eigenpairs;
import org.venation.api.eigen.Spectra;
import org.venation.api.run.Analysis;
import org.venation.api.run.Origin;
import org.venation.api.run.Result;
import org.venation.api.solve.Certificate;
import org.venation.api.solve.Functional;
import org.venation.api.solve.Objective;
import org.venation.api.solve.Optimizer;
import org.venation.api.solve.Parameters;
import org.venation.api.solve.Problem;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Structure;
import org.venation.model.Network;
import org.venation.numerics.StandardObjective;
import org.venation.testkit.Networks;
import org.venation.testkit.ReferenceSpectra;

/** An engine whose services are scripted by a test. */
final class Bench extends Workbench implements Services {
  static final Network TRIANGLE = Networks.triangle(1, -1, 0);
  static final Certificate PROOF = new Certificate(new double[][] {{1, 0, 0.5}}, new double[0][]);
  static final Suitability GOOD = Suitability.of(Suitability.Fit.GOOD, 1, 0);

  final List<Functional> functionals =
      new CopyOnWriteArrayList<>(List.of(new Standard("hu-cai"), new Standard("robust")));
  final List<Optimizer> optimizers = new CopyOnWriteArrayList<>();
  final List<EigenBackend> backends =
      new CopyOnWriteArrayList<>(List.of(new Backend("first", new ReferenceSpectra())));
  final List<Analysis> analyses = new CopyOnWriteArrayList<>();
  final List<String> absent = new ArrayList<>();

  record Standard(String id) implements Functional {
    @Override
    public String description() {
      return id;
    }

    @Override
    public Objective bind(
        Network network, Parameters parameters, Settings options, Spectra spectra) {
      return new StandardObjective(
          network,
          Structure.of(network, parameters.gamma(), parameters.nu(), parameters.kappa(network)),
          spectra);
    }
  }

  record Backend(String id, Spectra spectra) implements EigenBackend {
    @Override
    public String description() {
      return id;
    }

    @Override
    public Suitability suitability(EigenRequest request) {
      return GOOD;
    }

    @Override
    public Eigenpairs smallest(EigenRequest request, Settings options) {
      return spectra.smallest(request);
    }
  }

  record Scripted(
      String id,
      Function<Problem, Suitability> answer,
      BiFunction<Problem, RunContext, Solution> script)
      implements Optimizer {
    static final Option<Integer> ROUNDS =
        Option.integer("rounds", "How many.").atLeast(1).byDefault("3");

    @Override
    public String description() {
      return id;
    }

    @Override
    public List<Option<?>> options() {
      return List.of(ROUNDS);
    }

    @Override
    public Suitability suitability(Problem problem, Settings options) {
      return answer.apply(problem);
    }

    @Override
    public Solution solve(Problem problem, RunContext context) {
      return script.apply(problem, context);
    }
  }

  static Solution optimum() {
    return Solution.certified(new double[] {1, 0, 0}, PROOF);
  }

  static Bench with(BiFunction<Problem, RunContext, Solution> script) {
    return new Bench().add("scripted", GOOD, script);
  }

  Bench add(String id, Suitability answer, BiFunction<Problem, RunContext, Solution> script) {
    optimizers.add(new Scripted(id, problem -> answer, script));
    return this;
  }

  Result solve(String... settings) {
    return solve(TRIANGLE, Origin.NONE, Settings.of(settings), Monitor.NONE);
  }

  @Override
  Services services() {
    return this;
  }

  @Override
  public List<Functional> functionals() {
    return List.copyOf(functionals);
  }

  @Override
  public List<Optimizer> optimizers() {
    return List.copyOf(optimizers);
  }

  @Override
  public List<EigenBackend> eigenBackends() {
    return List.copyOf(backends);
  }

  @Override
  public List<DenseKernels> kernels() {
    return List.of();
  }

  @Override
  public List<Analysis> analyses() {
    return List.copyOf(analyses);
  }

  @Override
  public List<String> absentProviders(String kind, Map<String, String> need) {
    return absent;
  }

  static void assertFails(
      Class<? extends RuntimeException> type,
      org.junit.jupiter.api.function.Executable call,
      String... words) {
    String message = assertThrows(type, call).getMessage();
    for (String word : words) {
      assertTrue(message.contains(word), message);
    }
  }
}
