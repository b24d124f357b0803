package org.venation.ui.cli.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.venation.api.Option;
import org.venation.api.host.Extension;
import org.venation.api.host.Plugins;
import org.venation.api.run.RunOptions;

/** The words that may come next on a command line. */
final class Completions {
  private final Catalog catalog;
  private final Plugins plugins;

  Completions(Catalog catalog, Plugins plugins) {
    this.catalog = catalog;
    this.plugins = plugins;
  }

  List<String> after(List<String> words) {
    Set<String> next = new TreeSet<>();
    for (String name : catalog.below(words).keySet()) {
      next.add(name.split(" ", -1)[words.size()]);
    }
    catalog.findInstalled(words).ifPresent(match -> next.addAll(within(match)));
    return List.copyOf(next);
  }

  private List<String> within(Catalog.Match match) {
    List<String> typed = match.arguments();
    String last = typed.isEmpty() ? "" : typed.get(typed.size() - 1);
    List<String> next = new ArrayList<>();
    List<Option<?>> options = new ArrayList<>(new Syntax(match.command()).options());
    options.addAll(Line.FLAGS);
    for (Option<?> option : options) {
      if (option.type() != Option.Type.BOOLEAN && List.of(Syntax.names(option)).contains(last)) {
        return values(option);
      }
      next.add("--" + option.key());
    }
    List<Option<?>> arguments = match.command().arguments();
    if (typed.size() < arguments.size()) {
      next.addAll(values(arguments.get(typed.size())));
    }
    return next;
  }

  /** An option's choices, or what its key names: bundles, or contributions to a point. */
  private List<String> values(Option<?> option) {
    List<String> values = new ArrayList<>(option.choices());
    if (option.key().equals("bundle")) {
      plugins.bundles().stream()
          .filter(plugin -> !plugin.essential())
          .forEach(plugin -> values.add(plugin.name()));
    }
    String point = option.key().equals("connect") ? "connector" : option.key();
    for (Extension extension : plugins.contributions()) {
      if (extension.point().equals(point)) {
        values.add(extension.id());
      } else if (option == RunOptions.SET && ListCommand.takesSet(extension)) {
        extension.options().forEach(each -> values.add(each.key() + "="));
      }
    }
    if (point.equals("optimizer") || point.equals("eigen")) {
      values.add(RunOptions.AUTO);
    }
    return values;
  }
}
