package org.venation.analyses.internal;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Monitor;
import org.venation.api.Numbers;
import org.venation.api.Settings;
import org.venation.api.Suitability;
import org.venation.api.eigen.EigenRequest;
import org.venation.api.eigen.Eigenpairs;
import org.venation.api.eigen.Spectra;
import org.venation.api.run.Analysis;
import org.venation.api.run.Evaluation;
import org.venation.api.run.Findings;
import org.venation.model.Components;
import org.venation.model.Graph;
import org.venation.model.Network;

/**
 * The Cheeger constant h = min C(∂W) / |W| over the sets W of at most half the nodes, where C(∂W)
 * is the conductivity of the edges that leave W. It is exact for a small or disconnected design.
 * Otherwise it is the best cut along the Fiedler vector, which is at least h and, like h, lies
 * between f / 2 and √(2 Δ f), with Δ the largest sum of conductivities at a node.
 */
@Component
public final class CheegerAnalysis implements Analysis {
  private static final int MOST_EXACT_NODES = 24;

  @Override
  public String id() {
    return "cheeger";
  }

  @Override
  public String description() {
    return "The bottleneck: the cut with the least conductivity for the nodes that it parts.";
  }

  @Override
  public Suitability suitability(Network network) {
    double size = network.nodeCount() + network.edgeCount();
    return network.nodeCount() < 2
        ? Suitability.refuse("it needs two nodes")
        : Suitability.of(Suitability.Fit.GOOD, 5e-7 * size, 40 * size);
  }

  @Override
  public Findings analyse(
      Network network, Evaluation evaluation, Settings options, Spectra spectra, Monitor monitor) {
    double[] design = network.conductivities().orElseThrow();
    Graph graph = network.graph();
    Cuts cuts = new Cuts(graph, design);
    Components components = Components.of(graph, design);
    if (components.count() > 1) {
      return findings(network, design, cuts, cuts.around(components), 0, true);
    }
    Eigenpairs fiedler =
        evaluation.fiedlerVector().length > 0
            ? new Eigenpairs(evaluation.eigenvalues(), new double[][] {evaluation.fiedlerVector()})
            : spectra.smallest(EigenRequest.of(graph, design, 1));
    boolean[] swept = cuts.sweep(fiedler.vectors()[0]);
    boolean exact = graph.nodeCount() <= MOST_EXACT_NODES;
    return findings(
        network, design, cuts, exact ? cuts.best(swept) : swept, fiedler.values()[0], exact);
  }

  private Findings findings(
      Network network, double[] design, Cuts cuts, boolean[] side, double fiedler, boolean exact) {
    long marked = IntStream.range(0, side.length).filter(node -> side[node]).count();
    boolean smaller = 2 * marked <= side.length;
    List<String> nodes =
        IntStream.range(0, side.length)
            .filter(node -> side[node] == smaller)
            .mapToObj(network::nodeId)
            .toList();
    List<String> edges =
        IntStream.range(0, design.length)
            .filter(edge -> cuts.crosses(side, edge))
            .mapToObj(network::edgeName)
            .toList();
    double ratio = cuts.ratio(side);
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put("cheeger", ratio);
    figures.put("exact", exact ? 1.0 : 0.0);
    figures.put("lowerBound", fiedler / 2);
    figures.put("upperBound", Math.sqrt(2 * largestDegree(network, design)) * Math.sqrt(fiedler));
    figures.put("cutNodes", (double) nodes.size());
    figures.put("cutEdges", (double) edges.size());
    Map<String, List<String>> lists = new LinkedHashMap<>();
    lists.put("cutNodes", nodes);
    lists.put("cutEdges", edges);
    String value =
        exact
            ? Numbers.rounded(ratio, 6)
            : "between " + Numbers.rounded(fiedler / 2, 4) + " and " + Numbers.rounded(ratio, 4);
    String cut =
        edges.isEmpty()
            ? "The design is already in pieces."
            : (exact ? "The weakest cut" : "The weakest cut found")
                + " parts "
                + Numbers.count(nodes.size(), "node")
                + " from the rest by "
                + (edges.size() == 1
                    ? "the edge " + edges.get(0)
                    : Numbers.count(edges.size(), "edge"))
                + ".";
    return new Findings(
        id(),
        List.of("The Cheeger constant is " + value + ".", cut),
        figures,
        lists,
        Map.of(),
        Map.of());
  }

  private static double largestDegree(Network network, double[] design) {
    double[] degrees = new double[network.nodeCount()];
    for (int edge = 0; edge < design.length; edge++) {
      degrees[network.graph().source(edge)] += design[edge];
      degrees[network.graph().target(edge)] += design[edge];
    }
    return Arrays.stream(degrees).max().orElse(0);
  }
}
