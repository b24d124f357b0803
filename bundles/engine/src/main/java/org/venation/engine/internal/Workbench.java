package org.venation.engine.internal;

import java.util.List;
import org.venation.api.Monitor;
import org.venation.api.Numbers;
import org.venation.api.Settings;
import org.venation.api.run.Analysis;
import org.venation.api.run.Critical;
import org.venation.api.run.CriticalStore;
import org.venation.api.run.Engine;
import org.venation.api.run.Evaluation;
import org.venation.api.run.Origin;
import org.venation.api.run.Result;
import org.venation.api.run.RunOptions;
import org.venation.api.run.Status;
import org.venation.api.run.Verification;
import org.venation.api.solve.Objective;
import org.venation.api.solve.Parameters;
import org.venation.model.InputException;
import org.venation.model.Network;
import org.venation.model.Place;

/** The engine's entry points, apart from where its services come from. Each call is one run. */
abstract class Workbench implements Engine {
  private final BackendChoice backendChoice = new BackendChoice();
  private final CriticalRewards criticalRewards = new CriticalRewards();

  abstract Services services();

  private Run start(Settings settings, Monitor monitor) {
    return new Run(services(), backendChoice, settings, monitor);
  }

  @Override
  public Result solve(Network network, Origin origin, Settings settings, Monitor monitor) {
    return solve(network, origin, settings, monitor, CriticalStore.NONE);
  }

  @Override
  public Result solve(
      Network network, Origin origin, Settings settings, Monitor monitor, CriticalStore store) {
    Run run = start(settings, monitor);
    return Overrun.guard(run, network, () -> solveIn(run, network, origin, store));
  }

  private Result solveIn(Run run, Network network, Origin origin, CriticalStore store) {
    List<Analysis> analyses = Analyses.named(run);
    Result result = new Solver(run, criticalRewards.backedBy(store)).solve(network, origin);
    return Analyses.add(run, result, analyses);
  }

  @Override
  public Result evaluate(Network network, Origin origin, Settings settings, Monitor monitor) {
    Run run = start(settings, monitor);
    return Overrun.guard(run, network, () -> evaluateIn(run, network, origin));
  }

  private Result evaluateIn(Run run, Network network, Origin origin) {
    double[] design =
        network
            .conductivities()
            .orElseThrow(
                () ->
                    new InputException(
                        Place.in(origin.name()),
                        "The network has no conductivities to evaluate. Give each edge one, or set"
                            + " them all with --conductivity 1."));
    List<Analysis> analyses =
        run.settings().has(RunOptions.ANALYSIS)
            ? Analyses.named(run)
            : Analyses.quick(run, network);
    Parameters parameters = criticalRewards.parameters(run, network);
    Objective objective = run.bind(network, parameters);
    run.options().requireAllUsed(run.servicesBeside(analyses));
    Evaluation evaluation = new Evaluator(run, network, objective).evaluate(design);
    Result result =
        new Result(
            Status.EVALUATED,
            shortcoming(evaluation, parameters.minFiedler()),
            parameters,
            network,
            evaluation,
            Double.NaN,
            null,
            Double.NaN,
            List.of(),
            run.record("", origin));
    return Analyses.add(run, result, analyses);
  }

  private static String shortcoming(Evaluation evaluation, double floor) {
    if (!Double.isFinite(evaluation.kinetic())) {
      return "This design can't carry the supplies: a part of it is cut off, and that part's"
          + " supplies do not balance.";
    }
    return evaluation.fiedler() < floor * (1 - Verifier.FLOOR_SLACK)
        ? "This design's Fiedler number is under the floor of " + Numbers.exact(floor) + "."
        : "";
  }

  @Override
  public Critical critical(Network network, Origin origin, Settings settings, Monitor monitor) {
    Requirements.checkConnected(network, origin);
    Run run = start(settings, monitor);
    return Overrun.guard(run, network, () -> criticalRewards.solve(run, network, origin));
  }

  @Override
  public Parameters parameters(Network network, Settings settings, Monitor monitor) {
    return criticalRewards.parameters(start(settings, monitor), network);
  }

  @Override
  public Result analyse(Result result, Settings settings, Monitor monitor) {
    Run run = start(settings, monitor);
    return Analyses.add(run, result, Analyses.named(run));
  }

  @Override
  public Verification verify(Result result) {
    return new Verifier(start(Verifier.settingsOf(result), Monitor.NONE), result).verify();
  }

  @Override
  public void useEigenBackend(String id) {
    if (!id.equals(RunOptions.AUTO)) {
      Kind.EIGEN.find(services(), services().eigenBackends(), id);
    }
    backendChoice.set(id);
  }

  @Override
  public String activeEigenBackend() {
    String id = backendChoice.get().id();
    return Kind.byId(services().eigenBackends(), id).isPresent() ? id : RunOptions.AUTO;
  }
}
