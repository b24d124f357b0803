package org.venation.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.venation.api.Monitor;
import org.venation.api.Settings;
import org.venation.api.io.NetworkFiles;
import org.venation.api.run.Engine;
import org.venation.api.run.Origin;
import org.venation.api.run.Result;
import org.venation.launcher.Embedded;
import org.venation.model.Graph;
import org.venation.model.Network;

/** The rows on the leaf of 122 nodes, where the start of a command counts as much as its work. */
final class SmallNetworks {
  private static final int REPEATS = 5;
  private static final int SWEEP_POINTS = 21;
  private static final int STEPS = 200;
  private static final long WARM_UP_NANOSECONDS = 5_000_000_000L;

  private final Workshop workshop;
  private final String leaf;

  SmallNetworks(Workshop workshop) {
    this.workshop = workshop;
    leaf = workshop.source("samples/networks/leaf-122.json");
  }

  List<Row> solve() throws IOException {
    workshop.venation("convert", leaf, "--mu", "3", "-o", "leaf.dat-s");
    Cost command =
        Cost.median(REPEATS, () -> workshop.venation("solve", leaf, "--mu", "3", "--json"));
    double objective = Answers.proven(workshop.output(), "objective");
    Cost sdpa =
        Cost.median(REPEATS, () -> GeneralSolver.SDPA.solve(workshop, "leaf.dat-s", objective));
    Cost csdp =
        Cost.median(REPEATS, () -> GeneralSolver.CSDP.solve(workshop, "leaf.dat-s", objective));
    try (Embedded venation = Embedded.start()) {
      Supplier<Result> solve = solver(venation, Settings.of("mu", "3"));
      Answers.requireAgreement("The embedded engine", solve.get().lowerBound(), objective);
      return List.of(
          Row.of("leaf-122, μ = 3, the solve in a warm JVM", warm(solve), "SDPA", sdpa).atMost(0.2),
          Row.of("leaf-122, μ = 3", command, "SDPA", sdpa).atMost(4),
          Row.of("leaf-122, μ = 3", command, "CSDP", csdp));
    }
  }

  List<Row> sweep() throws IOException {
    workshop.venation("--version");
    Cost sweep = Cost.median(REPEATS, this::freshSweep);
    List<Path> points;
    try (Stream<Path> files = Files.list(workshop.file("sweep/points"))) {
      points = files.filter(file -> file.toString().endsWith(".json")).sorted().toList();
    }
    if (points.size() != SWEEP_POINTS) {
      throw new IOException("The sweep wrote " + points.size() + " points.");
    }
    Cost sdpa = new Cost(0, 0);
    for (Path point : points) {
      String mu = Answers.text(point, "problem", "mu");
      workshop.venation("convert", leaf, "--mu", mu, "-o", "point.dat-s");
      double objective = Answers.proven(point, "objective");
      sdpa = sdpa.plus(GeneralSolver.SDPA.solve(workshop, "point.dat-s", objective));
    }
    return List.of(
        Row.of("`sweep` of leaf-122, 21 μ from 0 to 5", sweep, "SDPA on the same 21", sdpa)
            .atMost(0.5));
  }

  /** A sweep would resume in a folder that it has filled, so the last one's is moved away. */
  private Cost freshSweep() throws IOException {
    if (Files.exists(workshop.file("sweep"))) {
      Path aside = Files.createTempDirectory(workshop.file("."), "swept");
      Files.move(workshop.file("sweep"), aside.resolve("sweep"));
    }
    return workshop.venation("sweep", leaf, "--mu", "0:5:0.25", "-o", "sweep");
  }

  List<Row> subgradientStep() throws IOException {
    try (Embedded venation = Embedded.start()) {
      return List.of(
          Row.of(
                  "A `subgradient` step on leaf-122 with `lanczos`, warm",
                  step(venation, "lanczos"),
                  "with `dense`",
                  step(venation, "dense"))
              .atMost(0.1));
    }
  }

  private Cost step(Embedded venation, String backend) throws IOException {
    Supplier<Result> steps =
        solver(
            venation,
            Settings.of(
                "mu",
                "3",
                "optimizer",
                "subgradient",
                "eigen",
                backend,
                "set",
                "iterations=" + STEPS));
    return new Cost(warm(steps).seconds() / steps.get().run().iterations(), Double.NaN);
  }

  /** Each solve gets a network of its own, so that no ordering is kept from the last. */
  private Supplier<Result> solver(Embedded venation, Settings settings) {
    Engine engine = venation.service(Engine.class);
    Network network =
        venation
            .service(NetworkFiles.class)
            .read(Path.of(leaf), Settings.NONE, NetworkFiles.Purpose.SOLVE)
            .network();
    return () -> engine.solve(copy(network), Origin.NONE, settings, Monitor.NONE);
  }

  private static Network copy(Network network) {
    Graph graph = network.graph();
    return Network.of(
            new Graph(graph.nodeCount(), graph.sources(), graph.targets()), network.lengths())
        .withLoads(network.loads());
  }

  private static Cost warm(Supplier<Result> work) throws IOException {
    for (long start = System.nanoTime(); System.nanoTime() - start < WARM_UP_NANOSECONDS; ) {
      Cost.of(work);
    }
    return Cost.median(REPEATS, () -> Cost.of(work));
  }
}
