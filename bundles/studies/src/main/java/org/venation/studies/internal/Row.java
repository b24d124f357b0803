package org.venation.studies.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.venation.api.Amount;
import org.venation.api.Settings;
import org.venation.api.run.Evaluation;
import org.venation.api.run.Findings;
import org.venation.api.run.Result;
import org.venation.api.run.RunOptions;
import org.venation.api.study.Point;

/**
 * A point, with what the summary and the report need besides.
 *
 * @param design the conductivities if the network has just a few edges; else empty
 */
record Row(Point point, String functional, double[] design) {
  /** A chart can show the conductivities of up to so many edges. */
  static final int FEW_EDGES = 6;

  static final String DAMAGE = "damage";
  static final List<String> DAMAGE_FIGURES =
      List.of(
          "bridges", "worstSupplyCutOff", "meanSupplyCutOff", "worstEnergyRise", "meanEnergyRise");

  /** The row of a point that has no result. */
  static Row without(Grid grid, int index, Path file, String status, String message) {
    Settings settings = grid.settings(index);
    return new Row(
        new Point(
            index, grid.values(index), status, message, "", Map.copyOf(stated(settings)), file),
        settings.find(RunOptions.FUNCTIONAL).orElse(""),
        new double[0]);
  }

  static Row of(Grid grid, int index, Path file, Result result) {
    Map<String, Double> figures = stated(grid.settings(index));
    figures.put("mu", result.problem().mu());
    figures.put("lowerBound", result.lowerBound());
    figures.put("gap", result.gap());
    figures.put("criticalMu", result.criticalMu());
    figures.put("seconds", result.run().seconds());
    Optional.ofNullable(result.evaluation()).ifPresent(evaluation -> add(evaluation, figures));
    Map<String, Double> damage = result.analysis(DAMAGE).map(Findings::figures).orElse(Map.of());
    DAMAGE_FIGURES.forEach(key -> figures.put(key, damage.getOrDefault(key, Double.NaN)));
    figures.values().removeIf(value -> Double.isNaN(value) || value == Double.NEGATIVE_INFINITY);
    return new Row(
        new Point(
            index,
            grid.values(index),
            result.status().id(),
            result.message(),
            result.run().optimizer(),
            Map.copyOf(figures),
            file),
        result.problem().functional(),
        result
            .network()
            .conductivities()
            .filter(all -> all.length <= FEW_EDGES)
            .orElse(new double[0]));
  }

  private static Map<String, Double> stated(Settings settings) {
    Map<String, Double> figures = new HashMap<>();
    Amount mu = settings.get(RunOptions.MU);
    figures.put("gamma", settings.get(RunOptions.GAMMA));
    figures.put("nu", settings.get(RunOptions.NU));
    figures.put(mu.percent() ? "muPercent" : "mu", mu.value());
    figures.put("minFiedler", settings.get(RunOptions.MIN_FIEDLER));
    return figures;
  }

  private static void add(Evaluation evaluation, Map<String, Double> figures) {
    figures.put("objective", evaluation.objective());
    figures.put("energy", evaluation.energy());
    figures.put("kinetic", evaluation.kinetic());
    figures.put("metabolic", evaluation.metabolic());
    figures.put("fiedler", evaluation.fiedler());
    for (int place = 1; place < Math.min(3, evaluation.eigenvalues().length); place++) {
      figures.put("lambda" + (place + 2), evaluation.eigenvalues()[place]);
    }
    figures.put("multiplicity", (double) evaluation.multiplicity());
    figures.put("activeEdges", (double) evaluation.activeEdges());
    figures.put("loops", (double) evaluation.loops());
  }

  double figure(String column) {
    return point.figure(column);
  }

  boolean is(String status) {
    return point.status().equals(status);
  }
}
