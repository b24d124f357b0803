package org.venation.format.figure.internal;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.venation.api.Monitor;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.figure.Drawing;
import org.venation.api.figure.Figures;
import org.venation.api.io.Document;
import org.venation.api.run.Engine;
import org.venation.api.run.Origin;
import org.venation.api.run.Result;
import org.venation.api.run.RunOptions;
import org.venation.api.run.Status;
import org.venation.model.Geometry;
import org.venation.model.Graph;
import org.venation.model.InputException;
import org.venation.model.Network;

/** Draws networks, for the exporters of this bundle and for front ends. */
@Component
public final class FigureService implements Figures {
  /** Positions, with what they were made from besides the graph. */
  private record Placed(@Nullable Geometry given, int lengths, Geometry positions) {}

  /** A layout is kept for as long as its graph, as the points of a sweep all need the same. */
  private final Map<Graph, Placed> placed = Collections.synchronizedMap(new WeakHashMap<>());

  @Reference(cardinality = ReferenceCardinality.OPTIONAL, policy = ReferencePolicy.DYNAMIC)
  volatile @Nullable Engine engine;

  @Override
  public List<Option<?>> options() {
    return FigureOptions.ALL;
  }

  @Override
  public List<String> analyses(Settings options) {
    return options.get(FigureOptions.COLOR).equals(Coloring.DAMAGE)
        ? List.of(Coloring.DAMAGE)
        : List.of();
  }

  @Override
  public Geometry positions(Network network) {
    Geometry given = network.geometry().orElse(null);
    int lengths = Arrays.hashCode(network.lengths());
    Placed known = placed.get(network.graph());
    if (known == null || known.given() != given || known.lengths() != lengths) {
      known = new Placed(given, lengths, Positions.of(network));
      placed.put(network.graph(), known);
    }
    return known.positions();
  }

  @Override
  public Drawing draw(Document document, Settings options) {
    Network network = document.network();
    return new Draughtsman(document, positions(network), coloring(document, options), options)
        .draw();
  }

  /** The colouring, from an evaluation of the design if the document lacks its values. */
  private Coloring coloring(Document document, Settings options) {
    String key = options.get(FigureOptions.COLOR);
    Result result = document.result();
    if (key.equals("none") || (result != null && result.status() == Status.UNBOUNDED)) {
      return Coloring.PLAIN;
    }
    if (document.network().conductivities().isEmpty()) {
      throw new InputException(
          "--color " + key + " needs conductivities, and this network has none. Solve it first.");
    }
    return Optional.ofNullable(result)
        .flatMap(known -> Coloring.of(key, known))
        .or(() -> evaluate(document.network(), options).flatMap(fresh -> Coloring.of(key, fresh)))
        .orElseThrow(
            () ->
                new InputException(
                    "There are no values for --color "
                        + key
                        + (key.equals("fiedler")
                            ? ": the Fiedler vector is unknown."
                            : ": the design has no supplies, or can't carry them.")
                        + " Choose another colouring."));
  }

  private Optional<Result> evaluate(Network network, Settings options) {
    List<String> needed = analyses(options);
    Settings settings =
        Settings.NONE.with(RunOptions.ANALYSIS.key(), needed.isEmpty() ? List.of("none") : needed);
    return Optional.ofNullable(engine)
        .map(present -> present.evaluate(network, Origin.NONE, settings, Monitor.NONE));
  }
}
