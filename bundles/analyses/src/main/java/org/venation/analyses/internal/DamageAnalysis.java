package org.venation.analyses.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Monitor;
import org.venation.api.Numbers;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.eigen.Spectra;
import org.venation.api.run.Analysis;
import org.venation.api.run.Evaluation;
import org.venation.api.run.Findings;
import org.venation.model.Network;
import org.venation.numerics.Flow;
import org.venation.numerics.Kirchhoff;

/**
 * For the loss of each single edge: the share of the supply that is cut off, and the relative rise
 * in pumping energy, which is +∞ where supply is cut off. It costs a few factorisations in all.
 */
@Component
public final class DamageAnalysis implements Analysis {
  private static final int LISTED = 10;
  private static final int TOLD = 3;

  @Override
  public String id() {
    return "damage";
  }

  @Override
  public String description() {
    return "What the loss of each single edge does: the supply cut off, and the harder pumping.";
  }

  @Override
  public Suitability suitability(Network network) {
    double size = network.nodeCount() + network.edgeCount();
    return Suitability.of(
        Suitability.Fit.GOOD,
        size * (2e-7 * network.loads().size() + 1e-8 * Math.sqrt(size)),
        300 * size);
  }

  @Override
  public Findings analyse(
      Network network, Evaluation evaluation, Settings options, Spectra spectra, Monitor monitor) {
    double[] design = network.conductivities().orElseThrow();
    int[] present = IntStream.range(0, design.length).filter(edge -> design[edge] > 0).toArray();
    Bridges bridges = new Bridges(network.graph(), design);
    List<String> bridgeNames =
        Arrays.stream(present).filter(bridges::contains).mapToObj(network::edgeName).toList();
    Findings findings =
        new Findings(
            id(),
            new ArrayList<>(),
            new LinkedHashMap<>(),
            new LinkedHashMap<>(),
            new LinkedHashMap<>(),
            Map.of());
    findings.figures().put("bridges", (double) bridgeNames.size());
    findings.lists().put("bridges", bridgeNames);
    findings
        .summary()
        .add(
            Numbers.count(bridgeNames.size(), "bridge")
                + " among "
                + Numbers.count(present.length, "edge")
                + "; a bridge is an edge whose loss splits the network.");
    Flow flow = Kirchhoff.solve(network, design);
    if (!flow.isFeasible()) {
      findings.summary().add("The design can't carry the supplies even when it is whole.");
      return findings;
    }
    double[] cutOff = bridges.supplyCutOff(network.loads());
    double[] rise = Detours.energyRise(network, design, flow, bridges, monitor);
    int[] critical = Arrays.stream(present).filter(edge -> cutOff[edge] > 0).toArray();
    int[] spared = Arrays.stream(present).filter(edge -> cutOff[edge] == 0).toArray();
    for (int edge : critical) {
      rise[edge] = Double.POSITIVE_INFINITY;
    }
    findings.figures().put("criticalEdges", (double) critical.length);
    add(findings, network, "SupplyCutOff", cutOff, present, "Most supply cut off: ");
    add(findings, network, "EnergyRise", rise, spared, "Greatest rise in pumping energy: ");
    findings.edgeValues().put("supplyCutOff", cutOff);
    findings.edgeValues().put("energyRise", rise);
    if (critical.length == 0 && !network.loads().isEmpty()) {
      findings.summary().add("No single loss cuts off any supply.");
    }
    return findings;
  }

  /** Adds the worst and the mean of a harm over some edges, and the worst of them by name. */
  private static void add(
      Findings findings, Network network, String key, double[] harm, int[] edges, String heading) {
    DoubleSummaryStatistics statistics =
        Arrays.stream(edges).mapToDouble(edge -> harm[edge]).summaryStatistics();
    findings.figures().put("worst" + key, Math.max(0, statistics.getMax()));
    findings.figures().put("mean" + key, statistics.getAverage());
    List<Integer> worst =
        Arrays.stream(edges)
            .filter(edge -> harm[edge] > 0)
            .boxed()
            .sorted(Comparator.comparingDouble(edge -> -harm[edge]))
            .limit(LISTED)
            .toList();
    findings.lists().put("worstBy" + key, worst.stream().map(network::edgeName).toList());
    if (!worst.isEmpty()) {
      findings
          .summary()
          .add(
              worst.stream()
                  .limit(TOLD)
                  .map(
                      edge ->
                          Numbers.rounded(100 * harm[edge], 3)
                              + "% without "
                              + network.edgeName(edge))
                  .collect(Collectors.joining("; ", heading, ".")));
    }
  }
}
