package org.venation.ui.web.internal.routes;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.host.Extension;
import org.venation.api.host.Plugins;
import org.venation.api.run.RunOptions;
import org.venation.model.InputException;
import org.venation.ui.web.internal.workspace.Services;
import org.venation.ui.web.internal.workspace.Workspace;

/** Checks the settings of a request, and keeps every path among them inside the workspace. */
final class Requests {
  private final Workspace workspace;
  private final Services services;

  Requests(Workspace workspace, Services services) {
    this.workspace = workspace;
    this.services = services;
  }

  /** The settings as services take them. A key that none of the options has is refused. */
  Settings admit(Settings given, List<? extends Option<?>> options) {
    Set<String> unknown = new TreeSet<>(given.asMap().keySet());
    Settings admitted = given;
    for (Option<?> option : options) {
      unknown.remove(option.key());
      List<String> texts = given.asMap().getOrDefault(option.key(), List.of());
      if (option.type() == Option.Type.PATH) {
        admitted = admitted.with(option.key(), texts.stream().map(this::file).toList());
      } else if (option.key().equals(RunOptions.SET.key())) {
        admitted = admitted.with(option.key(), texts.stream().map(this::assignment).toList());
      }
    }
    if (!unknown.isEmpty()) {
      throw new InputException(
          "There is no option '"
              + unknown.iterator().next()
              + "' here. The options are: "
              + options.stream().map(Option::key).collect(Collectors.joining(", "))
              + ".");
    }
    admitted.check(options);
    return admitted;
  }

  private String file(String path) {
    return workspace.resolve(path).toString();
  }

  /** A value of {@code set}, which may be for an option of a plugin that takes a path. */
  private String assignment(String text) {
    String[] sides = text.split("=", 2);
    String key = sides[0].strip();
    for (Extension extension : services.get(Plugins.class).contributions()) {
      for (Option<?> option : extension.options()) {
        if (sides.length == 2
            && option.type() == Option.Type.PATH
            && (key.equalsIgnoreCase(option.key())
                || key.equalsIgnoreCase(extension.id() + "." + option.key()))) {
          return key + "=" + file(sides[1]);
        }
      }
    }
    return text;
  }
}
