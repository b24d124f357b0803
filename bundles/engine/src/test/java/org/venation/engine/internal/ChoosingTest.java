package org.venation.engine.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.venation.engine.internal.Bench.assertFails;

import org.junit.jupiter.api.Test;
import org.venation.api.Monitor;
import org.venation.api.PluginException;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.run.Origin;
import org.venation.api.run.Result;
import org.venation.api.run.Status;
import org.venation.api.solve.Problem;
import org.venation.api.solve.RunContext;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Subproblem;
import org.venation.model.InputException;
import org.venation.testkit.Networks;

/** Which optimizer gets a problem, and what the user hears when none can. */
class ChoosingTest {
  private static Solution solves(Problem problem, RunContext context) {
    return Bench.optimum();
  }

  private static Solution stalls(Problem problem, RunContext context) {
    return Solution.of(new double[] {2, 0, 0}).ended(Solution.Ending.STOPPED);
  }

  private static Suitability proving(double seconds) {
    return Suitability.of(Suitability.Fit.GOOD, seconds, 0).withCertificate();
  }

  @Test
  void autoTakesTheBestFitAndThenTheQuickest() {
    Bench bench =
        new Bench()
            .add("slow", proving(9), ChoosingTest::solves)
            .add("quick", proving(1), ChoosingTest::solves)
            .add("weak", Suitability.of(Suitability.Fit.FAIR, 0, 0), ChoosingTest::solves);
    assertEquals("quick", bench.solve().run().optimizer());
  }

  @Test
  void autoTurnsToAnotherMethodAfterAStallIfThatIsAffordable() {
    Result result =
        new Bench()
            .add("first", proving(1), ChoosingTest::stalls)
            .add("second", proving(9), ChoosingTest::solves)
            .solve();
    assertEquals("second", result.run().optimizer());
    assertEquals(Status.OPTIMAL, result.status());
    Result stalled =
        new Bench()
            .add("first", proving(1), ChoosingTest::stalls)
            .add("second", proving(1e5), ChoosingTest::solves)
            .solve();
    assertEquals(Status.STOPPED, stalled.status());
    assertEquals(2.5, stalled.evaluation().objective(), 1e-14);
  }

  @Test
  void aBystanderThatThrowsDoesNotFailTheRun() {
    Bench bench = Bench.with(ChoosingTest::solves);
    bench.optimizers.add(
        new Bench.Scripted(
            "broken",
            problem -> {
              throw new IllegalStateException();
            },
            ChoosingTest::solves));
    assertEquals(Status.OPTIMAL, bench.solve().status());
    assertFails(PluginException.class, () -> bench.solve("optimizer", "broken"), "'broken'");
  }

  @Test
  void anUnsuitableOptimizerSaysWhyAndNamesOneThatCan() {
    Bench bench =
        Bench.with(ChoosingTest::solves)
            .add("picky", Suitability.refuse("it needs γ < 1"), ChoosingTest::solves);
    assertFails(
        InputException.class,
        () -> bench.solve("optimizer", "picky"),
        "it needs γ < 1",
        "--optimizer scripted");
    assertFails(
        InputException.class,
        () -> bench.solve("optimizer", "unheard"),
        "'unheard'",
        "picky, scripted");
  }

  @Test
  void aMissingOptimizerIsNamedWithItsBundle() {
    Bench bench = new Bench();
    bench.absent.add("optimizer-tree");
    assertFails(
        InputException.class,
        () -> bench.solve("gamma", "0.5"),
        "optimizer for γ = 0.5 is installed; optimizer-tree provides one");
  }

  @Test
  void workThatWouldNotFitIsRefusedWithTheEstimate() {
    Bench bench =
        new Bench()
            .add("huge", Suitability.of(Suitability.Fit.GOOD, 1, 5e13), ChoosingTest::solves)
            .add("weak", Suitability.of(Suitability.Fit.LAST_RESORT, 1, 0), ChoosingTest::solves);
    assertFails(InputException.class, bench::solve, "50000 GB", "VENATION_JAVA_OPTS=-Xmx");
  }

  @Test
  void workThatWouldNotFitIsRefusedBeforeTheCriticalRewardIsSought() {
    Bench bench = new Bench();
    bench.optimizers.add(
        new Bench.Scripted(
            "huge",
            problem ->
                Suitability.of(Suitability.Fit.GOOD, 1, 5e13 * problem.network().loads().size())
                    .withCertificate(),
            (problem, context) -> {
              throw new IllegalStateException("the search began");
            }));
    assertFails(InputException.class, () -> bench.solve("mu", "10%"), "50000 GB");
  }

  @Test
  void optionsReachTheChosenServiceAndUnknownOnesAreRefused() {
    Bench bench =
        Bench.with(
            (problem, context) ->
                Solution.of(new double[] {context.options().get(Bench.Scripted.ROUNDS), 0, 0}));
    assertEquals(7, bench.solve("set", "rounds=7").evaluation().metabolic());
    assertEquals(8, bench.solve("set", "scripted.rounds=8").evaluation().metabolic());
    assertFails(InputException.class, () -> bench.solve("set", "round=7"), "--set round", "rounds");
    assertFails(InputException.class, () -> bench.solve("set", "rounds=0"), "rounds", "at least 1");
    assertFails(InputException.class, () -> bench.solve("set", "rounds"), "KEY=VALUE");
  }

  @Test
  void aSubproblemGoesToAnotherOptimizer() {
    Bench bench =
        new Bench()
            .add("inner", proving(5), ChoosingTest::solves)
            .add(
                "outer",
                proving(1),
                (problem, context) ->
                    context.solve(
                        new Subproblem(
                            problem.network(), problem.structure().orElseThrow(), 0, 1e-7)));
    Result result = bench.solve();
    assertEquals("outer", result.run().optimizer());
    assertEquals(Status.OPTIMAL, result.status());
  }

  @Test
  void refusesANetworkWithNothingToSolve() {
    Bench bench = Bench.with(ChoosingTest::solves);
    assertFails(
        InputException.class,
        () -> bench.solve(Networks.triangle(0, 0, 0), Origin.NONE, Settings.NONE, Monitor.NONE),
        "--source");
    assertFails(
        InputException.class,
        () -> bench.solve(Networks.triangle(1, -2, 0), Origin.NONE, Settings.NONE, Monitor.NONE),
        "-1",
        "--balance");
  }
}
