package org.venation.api.run;

import java.util.List;
import java.util.Map;

/**
 * What an analysis found, as data that any front end or exporter can show.
 *
 * @param id the analysis's id
 * @param summary a few lines for a person
 * @param figures single numbers by key, in order
 * @param lists names of nodes or edges by key, in order
 * @param edgeValues a number for every edge, by key; may hold +∞
 * @param nodeValues a number for every node, by key
 */
public record Findings(
    String id,
    List<String> summary,
    Map<String, Double> figures,
    Map<String, List<String>> lists,
    Map<String, double[]> edgeValues,
    Map<String, double[]> nodeValues) {}
