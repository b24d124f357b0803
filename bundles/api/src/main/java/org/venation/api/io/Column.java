package org.venation.api.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import org.venation.api.Numbers;
import org.venation.api.run.Findings;
import org.venation.api.run.Result;
import org.venation.model.Geometry;
import org.venation.model.LoadCase;
import org.venation.model.Network;

/**
 * A number for each node or each edge of a document, under the name that importers read it by.
 * Exporters of tables and attributed graphs write these, and so agree with each other.
 */
public final class Column {
  private final String name;
  private final IntToDoubleFunction values;
  private final boolean sparse;

  private Column(String name, IntToDoubleFunction values, boolean sparse) {
    this.name = name;
    this.values = values;
    this.sparse = sparse;
  }

  /** The coordinates: x and y or longitude and latitude, then z if there is one. */
  public static List<Column> ofPositions(Network network) {
    Geometry geometry = network.geometry().orElse(null);
    if (geometry == null) {
      return List.of();
    }
    boolean degrees = geometry.isGeographic();
    List<Column> columns = new ArrayList<>();
    columns.add(placed(degrees ? "longitude" : "x", geometry, geometry::x));
    columns.add(placed(degrees ? "latitude" : "y", geometry, geometry::y));
    if (geometry.hasZ()) {
      columns.add(placed("z", geometry, geometry::z));
    }
    return columns;
  }

  /** The supplies of each load case, then what a result says of the nodes. */
  public static List<Column> ofNodes(Document document) {
    Network network = document.network();
    List<Column> columns = new ArrayList<>();
    Map<String, Integer> uses = new HashMap<>();
    for (LoadCase load : network.loads()) {
      int use = uses.merge(load.name(), 1, Integer::sum);
      String label = load.name() + (use > 1 ? " #" + use : "") + "@" + Numbers.exact(load.weight());
      String name = network.hasPlainSupplies() ? "supply" : "supply:" + label;
      columns.add(new Column(name, node -> supply(load, node), !network.hasPlainSupplies()));
    }
    Result result = document.result();
    if (result != null && result.evaluation() != null) {
      add(columns, "pressure", result.evaluation().pressure());
      add(columns, "fiedlerVector", result.evaluation().fiedlerVector());
      addFindings(columns, result, Findings::nodeValues);
    }
    return columns;
  }

  /** The length and the conductivity, then what a result says of the edges. */
  public static List<Column> ofEdges(Document document) {
    List<Column> columns = new ArrayList<>();
    columns.add(new Column("length", document.network()::length, false));
    document.network().conductivities().ifPresent(design -> add(columns, "conductivity", design));
    Result result = document.result();
    if (result != null && result.evaluation() != null) {
      add(columns, "flux", result.evaluation().flux());
      addFindings(columns, result, Findings::edgeValues);
    }
    return columns;
  }

  /** A bent edge as a WKT line, for the attribute {@code geometry}; empty if it is straight. */
  public static String line(Network network, int edge) {
    Geometry geometry = network.geometry().orElse(null);
    int source = network.graph().source(edge);
    int target = network.graph().target(edge);
    double[] bends = geometry == null ? new double[0] : geometry.bends(edge);
    if (geometry == null
        || bends.length == 0
        || !(geometry.isPlaced(source) && geometry.isPlaced(target))) {
      return "";
    }
    StringBuilder line = new StringBuilder("LINESTRING (");
    line.append(geometry.x(source)).append(' ').append(geometry.y(source)).append(", ");
    for (int index = 0; index < bends.length; index += 2) {
      line.append(bends[index]).append(' ').append(bends[index + 1]).append(", ");
    }
    return line.append(geometry.x(target) + " " + geometry.y(target) + ")").toString();
  }

  private static Column placed(String name, Geometry geometry, IntToDoubleFunction coordinate) {
    return new Column(
        name, node -> geometry.isPlaced(node) ? coordinate.applyAsDouble(node) : Double.NaN, false);
  }

  private static void add(List<Column> columns, String name, double[] values) {
    if (values.length > 0) {
      columns.add(new Column(name, item -> values[item], false));
    }
  }

  private static void addFindings(
      List<Column> columns, Result result, Function<Findings, Map<String, double[]>> kind) {
    for (Findings findings : result.analyses()) {
      kind.apply(findings)
          .forEach((key, values) -> add(columns, findings.id() + "." + key, values));
    }
  }

  private static double supply(LoadCase load, int node) {
    int low = 0;
    int high = load.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (load.node(middle) < node) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low < load.size() && load.node(low) == node ? load.amount(low) : 0;
  }

  /** The name, such as {@code flux}, {@code supply:peak@0.3} or {@code damage.energyRise}. */
  public String name() {
    return name;
  }

  /** The value at a node or an edge; NaN if it has none. It may be infinite. */
  public double value(int item) {
    return values.applyAsDouble(item);
  }

  /**
   * Whether a format that names each value must write this one. The zeros of load cases are left
   * out, but for the first node's, which keep the cases in order.
   */
  public boolean isStated(int item) {
    double value = value(item);
    return !Double.isNaN(value) && (value != 0 || !sparse || item == 0);
  }
}
