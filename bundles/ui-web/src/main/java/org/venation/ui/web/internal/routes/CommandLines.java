package org.venation.ui.web.internal.routes;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.host.Plugins;
import org.venation.api.run.Engine;
import org.venation.api.run.RunOptions;
import org.venation.api.study.Studies;
import org.venation.ui.web.internal.http.Body;
import org.venation.ui.web.internal.http.Exchange;
import org.venation.ui.web.internal.http.Json;
import org.venation.ui.web.internal.workspace.Workspace;

/** The command line that does what a job would do, with the same bundles and the same backend. */
final class CommandLines {
  private static final Option<String> KIND =
      Option.choice("kind", "", "solve", "evaluate", "critical", "sweep");
  private static final Pattern BARE = Pattern.compile("[\\w@%+=:,./-]+");

  private final Workbench workbench;

  CommandLines(Workbench workbench) {
    this.workbench = workbench;
  }

  void answer(Exchange exchange) throws IOException {
    Body body = exchange.body();
    String kind = KIND.parse(body.text("kind", "solve"));
    String network = body.text("network");
    boolean isSweep = kind.equals("sweep");
    List<Option<?>> options =
        isSweep ? Sweeps.options(workbench.services.get(Studies.class)) : RunOptions.ALL;
    Settings settings = workbench.requests.admit(body.settings(), options);
    if (settings.get(RunOptions.EIGEN).equals(RunOptions.AUTO)) {
      settings =
          settings.with(
              RunOptions.EIGEN.key(), workbench.services.get(Engine.class).activeEigenBackend());
    }
    List<String> launch = workbench.services.get(Plugins.class).launchCommand();
    List<String> words =
        new ArrayList<>(
            List.of(launch.get(0), kind, workbench.workspace.existing(network).toString()));
    for (Option<?> option : options) {
      for (String text : settings.asMap().getOrDefault(option.key(), List.of())) {
        if (!option.defaultText().equals(Optional.of(text))) {
          words.addAll(List.of("--" + option.key(), text));
        }
      }
    }
    words.addAll(launch.subList(1, launch.size()));
    if (isSweep) {
      words.addAll(List.of("-o", Workspace.stem(network) + "-study"));
    }
    exchange.send(
        Json.of("words", words)
            .put(
                "command",
                words.stream().map(CommandLines::quote).collect(Collectors.joining(" "))));
  }

  /** A word as the shell of this system reads it back. */
  private static String quote(String word) {
    if (BARE.matcher(word).matches()) {
      return word;
    }
    return System.getProperty("os.name", "").startsWith("Windows")
        ? '"' + word.replace("\"", "\"\"") + '"'
        : "'" + word.replace("'", "'\\''") + "'";
  }
}
