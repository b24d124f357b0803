package org.venation.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The rows from a thousand nodes to a million. A yardstick that rows share is measured once. */
final class LargeNetworks {
  private static final int REPEATS = 3;
  private static final int GRID_SIDE = 1000;

  private final Workshop workshop;
  private @Nullable Thousand thousand;
  private @Nullable Leaf tenThousand;

  private record Thousand(Cost ours, Cost sdpa, double objective) {}

  private record Leaf(Cost critical, Cost solve) {}

  LargeNetworks(Workshop workshop) {
    this.workshop = workshop;
  }

  List<Row> thousand() throws IOException {
    Thousand leaf = measureThousand();
    return List.of(Row.of("leaf-1000, μ = 40", leaf.ours, "SDPA", leaf.sdpa).atMost(0.1));
  }

  List<Row> thousandBesideCsdp() throws IOException {
    Thousand leaf = measureThousand();
    Cost csdp = GeneralSolver.CSDP.solve(workshop, "leaf-1000.dat-s", leaf.objective);
    return List.of(Row.of("leaf-1000, μ = 40", leaf.ours, "CSDP", csdp));
  }

  List<Row> tenThousand() throws IOException {
    return List.of(
        Row.of(
                "leaf-10000, μ = 10%",
                measureTenThousand().solve, "SDPA on leaf-1000", measureThousand().sdpa)
            .atMost(0.5)
            .withinGigabytes(1));
  }

  List<Row> hundredThousand() throws IOException {
    Leaf small = measureTenThousand();
    Leaf large = measureLeaf(100_000, 1);
    return List.of(
        Row.of("leaf-100000, μ = 10%", large.solve, "leaf-10000", small.solve)
            .atMost(30)
            .withinGigabytes(6),
        Row.of("`critical` of leaf-100000", large.critical, "of leaf-10000", small.critical));
  }

  List<Row> flow() throws IOException {
    workshop.venation("generate", "scatter", "--size", "100000", "-o", "scatter.json");
    Cost flow =
        Cost.median(
            REPEATS,
            () -> workshop.venation("solve", "scatter.json", "--optimizer", "flow", "--json"));
    Answers.proven(workshop.output(), "objective");
    return List.of(
        Row.of("`flow`, 100,000 scattered nodes", flow, "leaf-10000", measureTenThousand().solve)
            .atMost(1));
  }

  List<Row> evaluate() throws IOException {
    Cost small = evaluateGrid(GRID_SIDE / 10);
    Cost large = evaluateGrid(GRID_SIDE);
    double exact = 4 * Math.pow(Math.sin(Math.PI / (2 * GRID_SIDE)), 2);
    double error =
        Math.abs(Double.parseDouble(Answers.text(workshop.output(), "fiedler")) / exact - 1);
    String work =
        String.format(Locale.ROOT, "`evaluate`, a million-node grid; λ₂ off by %.0e", error);
    return List.of(
        Row.of(work, large, "a 10,000-node grid", small)
            .demanding("8 digits", error < 5e-9)
            .withinGigabytes(4));
  }

  private Cost evaluateGrid(int side) throws IOException {
    workshop.venation(
        "generate", "grid", "--size", Integer.toString(side * side), "-o", "grid.json");
    return workshop.venation("evaluate", "grid.json", "--conductivity", "1", "--json");
  }

  private Thousand measureThousand() throws IOException {
    if (thousand == null) {
      String leaf = workshop.source("benchmarks/networks/leaf-1000.json");
      workshop.venation("convert", leaf, "--mu", "40", "-o", "leaf-1000.dat-s");
      Cost ours =
          Cost.median(REPEATS, () -> workshop.venation("solve", leaf, "--mu", "40", "--json"));
      double objective = Answers.proven(workshop.output(), "objective");
      Cost sdpa = GeneralSolver.SDPA.solve(workshop, "leaf-1000.dat-s", objective);
      thousand = new Thousand(ours, sdpa, objective);
    }
    return thousand;
  }

  private Leaf measureTenThousand() throws IOException {
    if (tenThousand == null) {
      tenThousand = measureLeaf(10_000, REPEATS);
    }
    return tenThousand;
  }

  /** Finds the critical μ of a generated leaf, and then solves at a tenth of it. */
  private Leaf measureLeaf(int nodes, int repeats) throws IOException {
    workshop.venation("generate", "leaf", "--size", Integer.toString(nodes), "-o", "leaf.json");
    Cost critical = workshop.venation("critical", "leaf.json", "--json");
    String mu = Double.toString(Answers.proven(workshop.output(), "criticalMu") / 10);
    Cost solve =
        Cost.median(repeats, () -> workshop.venation("solve", "leaf.json", "--mu", mu, "--json"));
    Answers.proven(workshop.output(), "objective");
    return new Leaf(critical, solve);
  }
}
