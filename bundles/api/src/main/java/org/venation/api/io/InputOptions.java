package org.venation.api.io;

import java.nio.file.Path;
import java.util.List;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.model.InputRules;

/** The options of the input rules, which hold for every format. Each key is also a flag. */
public final class InputOptions {
  /** The argument that names the file itself. It is no flag, and so not among {@link #ALL}. */
  public static final Option<Path> NETWORK =
      Option.path("network", "A network or a result, in any installed format.");

  public static final Option<Path> NODES =
      Option.path("nodes", "The table of nodes that goes with a table of edges.");
  public static final Option<String> LENGTH_COLUMN =
      Option.text("length-column", "The column or attribute that holds the lengths of the edges.")
          .labelled("NAME");
  public static final Option<Boolean> UNIT_LENGTHS =
      Option.flag("unit-lengths", "Give every edge the length 1.");
  public static final Option<Double> MIN_LENGTH =
      Option.number("min-length", "Give this length to every edge that is shorter or has none.")
          .above(0);
  public static final Option<String> COORDINATES =
      Option.choice(
          "coordinates",
          "Whether x and y lie in a plane or are degrees of longitude and latitude, where the file"
              + " does not say, or says wrong.",
          "plane",
          "geographic");
  public static final Option<String> CONNECT =
      Option.text("connect", "Make the candidate edges from the points: delaunay or complete.")
          .labelled("METHOD");
  public static final Option<Boolean> LARGEST_COMPONENT =
      Option.flag("largest-component", "Keep only the connected part with the most nodes.");
  public static final Option<String> SOURCE =
      Option.text("source", "Feed the network at this node, and let all others take equal shares.")
          .labelled("NODE");
  public static final Option<Boolean> BALANCE =
      Option.flag("balance", "Rescale the sinks so that they take what the sources give.");
  public static final Option<Boolean> FLUCTUATING_SINKS =
      Option.flag(
          "fluctuating-sinks",
          "Make a load case for each sink, which takes the whole supply in turn.");
  public static final Option<String> SINK_WEIGHTS =
      Option.choice(
              "sink-weights",
              "Whether fluctuating sinks count equally or in proportion to their demands.",
              "equal",
              "demand")
          .byDefault("equal");
  public static final Option<Double> CONDUCTIVITY =
      Option.number("conductivity", "Give every edge this conductivity.").atLeast(0);
  public static final Option<String> FORMAT =
      Option.text("format", "The importer to use, where the extension and the content don't tell.")
          .labelled("ID");
  public static final Option<String> ENCODING =
      Option.text(
              "encoding",
              "The encoding of a file without a byte-order mark, such as windows-1250 or"
                  + " Shift_JIS.")
          .labelled("NAME");

  /** All the flags. */
  public static final List<Option<?>> ALL =
      List.of(
          NODES,
          LENGTH_COLUMN,
          UNIT_LENGTHS,
          MIN_LENGTH,
          COORDINATES,
          CONNECT,
          LARGEST_COMPONENT,
          SOURCE,
          BALANCE,
          FLUCTUATING_SINKS,
          SINK_WEIGHTS,
          CONDUCTIVITY,
          FORMAT,
          ENCODING);

  private InputOptions() {}

  /** The rules that settings state, but for {@link #CONNECT}, which needs a service. */
  public static InputRules rules(Settings settings, NetworkFiles.Purpose purpose) {
    InputRules rules = new InputRules();
    if (purpose == NetworkFiles.Purpose.SOLVE) {
      rules.requireConnected();
    }
    if (purpose != NetworkFiles.Purpose.EDIT) {
      rules.requireBalanced();
    }
    if (settings.get(UNIT_LENGTHS)) {
      rules.unitLengths();
    }
    if (settings.get(LARGEST_COMPONENT)) {
      rules.largestComponent();
    }
    if (settings.get(BALANCE)) {
      rules.balance();
    }
    if (settings.get(FLUCTUATING_SINKS)) {
      rules.fluctuatingSinks(settings.get(SINK_WEIGHTS).equals("demand"));
    }
    settings.find(MIN_LENGTH).ifPresent(rules::minLength);
    settings.find(CONDUCTIVITY).ifPresent(rules::conductivity);
    settings.find(SOURCE).ifPresent(rules::source);
    settings.find(COORDINATES).ifPresent(kind -> rules.geographic(kind.equals("geographic")));
    return rules;
  }
}
