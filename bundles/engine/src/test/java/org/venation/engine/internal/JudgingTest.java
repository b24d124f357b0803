package org.venation.engine.internal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.venation.engine.internal.Bench.assertFails;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.venation.api.Monitor;
import org.venation.api.PluginException;
import org.venation.api.Settings;
import org.venation.api.eigen.Eigenpairs;
import org.venation.api.eigen.Spectra;
import org.venation.api.run.Origin;
import org.venation.api.run.Result;
import org.venation.api.run.Status;
import org.venation.api.solve.Certificate;
import org.venation.api.solve.Functional;
import org.venation.api.solve.Objective;
import org.venation.api.solve.Parameters;
import org.venation.api.solve.Solution;
import org.venation.api.solve.Structure;
import org.venation.api.solve.Value;
import org.venation.model.Graph;
import org.venation.model.Network;
import org.venation.testkit.ReferenceSpectra;

/** The status and the figures are the engine's, whatever an optimizer says. */
class JudgingTest {
  private static Bench returning(Solution solution) {
    return Bench.with((problem, context) -> solution);
  }

  @Test
  void aTightCertificateMakesTheResultOptimal() {
    Result result = returning(Bench.optimum()).solve();
    assertEquals(Status.OPTIMAL, result.status());
    assertEquals(2, result.evaluation().objective(), 1e-14);
    assertEquals(0, result.gap(), 1e-14);
    assertEquals(1, result.evaluation().activeEdges());
    assertEquals(0, result.evaluation().fiedler());
    assertArrayEquals(new double[] {1, 0, 0}, result.evaluation().flux(), 1e-14);
    assertEquals("3", result.run().serviceOptions().get("scripted.rounds"));
  }

  @Test
  void aValidCertificateBesideAPoorDesignGivesAGapAndNoProof() {
    Result result = returning(Solution.certified(new double[] {2, 0, 0}, Bench.PROOF)).solve();
    assertEquals(Status.BEST_FOUND, result.status());
    assertEquals(0.2, result.gap(), 1e-14);
  }

  @Test
  void aClaimOfExactnessIsNoProofOfAConvexProblem() {
    Result result =
        returning(Solution.of(new double[] {1, 0, 0}).ended(Solution.Ending.EXHAUSTED)).solve();
    assertEquals(Status.BEST_FOUND, result.status());
  }

  @Test
  void aClaimOfExactnessIsTestedOnTrees() {
    Function<double[], Bench> claiming =
        design -> returning(Solution.of(design).ended(Solution.Ending.EXHAUSTED));
    assertEquals(
        Status.OPTIMAL, claiming.apply(new double[] {1, 0, 0}).solve("gamma", "0.5").status());
    assertFails(
        PluginException.class,
        () -> claiming.apply(new double[] {0, 1, 1}).solve("gamma", "0.5"),
        "'scripted'",
        "edge 1–2");
    assertFails(
        PluginException.class,
        () -> claiming.apply(new double[] {2, 0, 0}).solve("gamma", "0.5"),
        "other conductivities");
    assertFails(
        PluginException.class,
        () -> claiming.apply(new double[] {1, 1, 1}).solve("gamma", "0.5"),
        "no forest");
  }

  @Test
  void aFaultyOptimizerFailsUnderItsName() {
    Certificate overloaded = new Certificate(new double[][] {{1.25, 0, 0.5}}, new double[0][]);
    Map<String, Solution> faults =
        Map.of(
            "NaN", Solution.of(new double[] {1, Double.NaN, 0}),
            "-1", Solution.of(new double[] {1, -1, 0}),
            "2 conductivities for 3 edges", Solution.of(new double[] {1, 1}),
            "can't carry", Solution.of(new double[] {0, 1, 0}),
            "false certificate", Solution.certified(new double[] {2, 0, 0}, overloaded),
            "wrong shape",
                Solution.certified(
                    new double[] {1, 0, 0}, new Certificate(new double[0][], new double[0][])));
    faults.forEach(
        (words, solution) ->
            assertFails(
                PluginException.class, () -> returning(solution).solve(), "'scripted'", words));
    assertFails(PluginException.class, () -> returning(null).solve(), "'scripted'", "no design");
    assertFails(
        PluginException.class,
        () ->
            Bench.with(
                    (problem, context) -> {
                      throw new StackOverflowError("deep");
                    })
                .solve(),
        "'scripted'",
        "deep");
    assertFails(
        PluginException.class,
        () ->
            Bench.with(
                    (problem, context) -> {
                      problem.structure().orElseThrow().costs()[0] = 4;
                      return Bench.optimum();
                    })
                .solve(),
        "'scripted'",
        "changed the costs");
  }

  @Test
  void aFunctionalMustHaveTheStructureThatItDeclares() {
    Bench bench = returning(Bench.optimum());
    bench.functionals.add(
        new Functional() {
          @Override
          public String id() {
            return "liar";
          }

          @Override
          public String description() {
            return "Adds a term that it does not declare.";
          }

          @Override
          public Objective bind(
              Network network, Parameters parameters, Settings options, Spectra spectra) {
            Objective honest = new Bench.Standard("").bind(network, parameters, options, spectra);
            return new Objective() {
              @Override
              public Value evaluate(double[] conductivities, double[] subgradient) {
                return honest.evaluate(conductivities, subgradient).plus("rebate", -1);
              }

              @Override
              public Optional<Structure> structure() {
                return honest.structure();
              }
            };
          }
        });
    assertFails(
        PluginException.class,
        () -> bench.solve("functional", "liar"),
        "'liar'",
        "declared structure");
  }

  @Test
  void aBackendWhoseValuesDoNotFitItsVectorsFailsUnderItsName() {
    Bench bench = returning(Solution.of(new double[] {1, 1, 1}));
    bench.backends.add(
        new Bench.Backend(
            "boastful",
            request -> {
              Eigenpairs pairs = new ReferenceSpectra().smallest(request);
              return new Eigenpairs(
                  Arrays.stream(pairs.values()).map(value -> 2 * value).toArray(), pairs.vectors());
            }));
    assertFails(PluginException.class, () -> bench.solve("eigen", "boastful"), "'boastful'");
  }

  @Test
  void aDesignUnderTheFloorIsScaledUpToIt() {
    Result result = returning(Solution.of(new double[] {1, 1, 1})).solve("min-fiedler", "6");
    assertTrue(result.evaluation().fiedler() >= 6);
    assertArrayEquals(
        new double[] {2, 2, 2}, result.network().conductivities().orElseThrow(), 1e-9);
  }

  @ParameterizedTest
  @ValueSource(ints = {2, 5, 60})
  void theMultiplicityIsCountedPastTheEigenvaluesReported(int leaves) {
    Graph star = new Graph(leaves + 1, new int[leaves], IntStream.rangeClosed(1, leaves).toArray());
    double[] ones = new double[leaves];
    Arrays.fill(ones, 1);
    Result result =
        new Bench()
            .evaluate(
                Network.of(star, ones).withConductivities(ones),
                Origin.NONE,
                Settings.of("eigenvalues", "1"),
                Monitor.NONE);
    assertArrayEquals(new double[] {1}, result.evaluation().eigenvalues(), 1e-12);
    assertEquals(leaves - 1, result.evaluation().multiplicity());
  }

  @Test
  void evaluatesADesignThatCannotCarryItsSupplies() {
    Bench bench = new Bench();
    Result result =
        bench.evaluate(
            Bench.TRIANGLE.withConductivities(new double[] {0, 1, 0}),
            Origin.NONE,
            Settings.NONE,
            Monitor.NONE);
    assertEquals(Double.POSITIVE_INFINITY, result.evaluation().energy());
    assertTrue(result.message().contains("can't carry"));
    assertTrue(bench.verify(result).holds());
  }
}
