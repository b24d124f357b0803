package org.example.junctioncost;

import java.util.Arrays;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.eigen.Spectra;
import org.venation.api.solve.Functional;
import org.venation.api.solve.Objective;
import org.venation.api.solve.Parameters;
import org.venation.api.solve.Structure;
import org.venation.api.solve.Value;
import org.venation.model.Graph;
import org.venation.model.Network;
import org.venation.numerics.StandardObjective;

/**
 * A sample functional: the standard objective plus a cost for large junctions, (price / 2) Σ d²
 * over the nodes, where d is the sum of the conductivities that meet at a node. The cost ties edges
 * together, so the objective declares no {@link Structure} and {@code subgradient} solves it.
 */
@Component
public final class JunctionCostFunctional implements Functional {
  static final Option<Double> PRICE =
      Option.number("price", "The weight of the cost for large junctions.")
          .atLeast(0)
          .byDefault("0.1");

  @Override
  public String id() {
    return "junction-cost";
  }

  @Override
  public String description() {
    return "The standard objective plus a cost for large junctions; a sample plugin.";
  }

  @Override
  public List<Option<?>> options() {
    return List.of(PRICE);
  }

  @Override
  public Objective bind(Network network, Parameters parameters, Settings options, Spectra spectra) {
    Structure structure =
        Structure.of(network, parameters.gamma(), parameters.nu(), parameters.kappa(network));
    Objective standard = new StandardObjective(network, structure, spectra);
    Graph graph = network.graph();
    double price = options.get(PRICE);
    return (conductivities, subgradient) -> {
      Value value = standard.evaluate(conductivities, subgradient);
      double[] sizes = junctionSizes(graph, conductivities);
      for (int edge = 0; subgradient != null && edge < subgradient.length; edge++) {
        subgradient[edge] += price * (sizes[graph.source(edge)] + sizes[graph.target(edge)]);
      }
      return value.plus(
          "junctions", price / 2 * Arrays.stream(sizes).map(size -> size * size).sum());
    };
  }

  private static double[] junctionSizes(Graph graph, double[] conductivities) {
    double[] sizes = new double[graph.nodeCount()];
    for (int edge = 0; edge < conductivities.length; edge++) {
      sizes[graph.source(edge)] += conductivities[edge];
      sizes[graph.target(edge)] += conductivities[edge];
    }
    return sizes;
  }
}
