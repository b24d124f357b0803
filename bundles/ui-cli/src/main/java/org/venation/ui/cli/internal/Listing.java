package org.venation.ui.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.venation.api.Option;
import org.venation.api.host.Extension;
import org.venation.api.host.Plugin;

/** Contributions and bundles, as text and as JSON. */
final class Listing {
  /** The extension points in the order of their listing, each with its heading. */
  private static final List<List<String>> POINTS =
      List.of(
          List.of("optimizer", "Optimizers (--optimizer ID)"),
          List.of("functional", "Functionals (--functional ID)"),
          List.of("eigen", "Eigen-backends (--eigen ID)"),
          List.of("kernels", "Dense kernels"),
          List.of("analysis", "Analyses (--analysis ID)"),
          List.of("importer", "Importers"),
          List.of("exporter", "Exporters (-o FILE)"),
          List.of("generator", "Generators (generate ID)"),
          List.of("connector", "Connectors (--connect ID)"),
          List.of("executor", "Sweep executors (--executor ID)"),
          List.of("view", "Web views"),
          List.of("command", "Commands"));

  private Listing() {}

  static Map<String, List<Extension>> byPoint(List<Extension> extensions) {
    Map<String, List<Extension>> groups = new LinkedHashMap<>();
    POINTS.forEach(point -> groups.put(point.get(0), new ArrayList<>()));
    for (Extension extension : extensions) {
      groups.computeIfAbsent(extension.point(), point -> new ArrayList<>()).add(extension);
    }
    groups.values().removeIf(List::isEmpty);
    return groups;
  }

  static String heading(String point) {
    return POINTS.stream()
        .filter(known -> known.get(0).equals(point))
        .map(known -> known.get(1))
        .findFirst()
        .orElse(Summary.capitalised(point));
  }

  /** An option as it is typed. */
  static String usage(Extension extension, Option<?> option) {
    if (ListCommand.takesSet(extension)) {
      String value = option.type() == Option.Type.BOOLEAN ? "true|false" : option.valueLabel();
      return "--set " + option.key() + "=" + value;
    }
    return (String.join(", ", Syntax.names(option)) + " " + option.valueLabel()).strip();
  }

  static String of(List<Extension> extensions) {
    StringBuilder text = new StringBuilder();
    byPoint(extensions)
        .forEach((point, group) -> text.append(Help.section(heading(point), rows(group))));
    return text.toString();
  }

  /** A command's flags are left to its own help. */
  private static List<Map.Entry<String, String>> rows(List<Extension> group) {
    List<Map.Entry<String, String>> rows = new ArrayList<>();
    for (Extension each : group) {
      rows.add(Map.entry(each.id(), each.description() + " (" + each.bundle() + ")"));
      if (!each.point().equals("command")) {
        for (Option<?> option : each.options()) {
          rows.add(Map.entry("  " + usage(each, option), Help.describe(option)));
        }
      }
    }
    return rows;
  }

  static String bundles(List<Plugin> plugins) {
    List<Map.Entry<String, String>> rows = new ArrayList<>();
    for (Plugin plugin : plugins) {
      String remark = plugin.added() ? "added  " + plugin.problem() : plugin.problem();
      String facts = String.format("%-8s %-12s %s", state(plugin), plugin.version(), remark);
      rows.add(Map.entry(plugin.name(), facts.strip()));
    }
    return Help.section("Bundles", rows);
  }

  static String asJson(List<Extension> extensions) {
    List<Map<String, Object>> entries = new ArrayList<>();
    for (Extension extension : extensions) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("point", extension.point());
      entry.put("id", extension.id());
      entry.put("description", extension.description());
      entry.put("bundle", extension.bundle());
      entry.put("options", extension.options().stream().map(Listing::fields).toList());
      entries.add(entry);
    }
    return Json.pretty(entries);
  }

  static String bundlesAsJson(List<Plugin> plugins) {
    List<Map<String, Object>> entries = new ArrayList<>();
    for (Plugin plugin : plugins) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("name", plugin.name());
      entry.put("symbolicName", plugin.symbolicName());
      entry.put("version", plugin.version());
      entry.put("state", state(plugin));
      entry.put("problem", plugin.problem());
      entry.put("added", plugin.added());
      entries.add(entry);
    }
    return Json.pretty(entries);
  }

  private static Map<String, Object> fields(Option<?> option) {
    Map<String, Object> fields = new LinkedHashMap<>();
    fields.put("key", option.key());
    fields.put("type", option.type().name().toLowerCase(Locale.ROOT));
    fields.put("range", option.range().describe());
    fields.put("choices", option.choices());
    option.defaultText().ifPresent(text -> fields.put("default", text));
    fields.put("repeatable", option.isRepeatable());
    fields.put("help", option.help());
    return fields;
  }

  private static String state(Plugin plugin) {
    return plugin.state().name().toLowerCase(Locale.ROOT);
  }
}
