package org.venation.ui.cli.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.venation.api.Option;
import org.venation.api.host.Extension;
import org.venation.api.run.RunOptions;

/** The reference page of every option, in Markdown. */
final class OptionReference {
  private static final String INTRODUCTION =
      """
      # Options

      Every option, made from the descriptors that also give the flags, the checks and the web forms.
      After changing one, write this page again:

          ./venation plugins list --markdown > docs/options.md

      [Commands](commands.md) has the flags that every command takes and those that choose the bundles.
      """;

  private final StringBuilder text = new StringBuilder(INTRODUCTION);

  /** The options that have a row already, each with the heading above that row. */
  private final Map<Option<?>, String> listed = new HashMap<>();

  private OptionReference() {}

  static String of(List<Extension> extensions) {
    OptionReference page = new OptionReference();
    page.shared("The problem", RunOptions.PROBLEM);
    page.shared("The run", RunOptions.RUN);
    page.shared("What to report", RunOptions.REPORT);
    Listing.byPoint(extensions).forEach(page::point);
    return page.text.toString();
  }

  private void shared(String heading, List<Option<?>> options) {
    text.append("\n## ").append(heading).append('\n');
    table(new Extension("command", heading, "", options, ""), options, heading);
  }

  private void point(String point, List<Extension> group) {
    text.append("\n## ").append(Listing.heading(point)).append('\n');
    for (Extension extension : group) {
      text.append("\n### " + extension.id() + "\n\n" + escaped(extension.description()));
      text.append(" Bundle `" + extension.bundle() + "`.\n");
      List<Option<?>> fresh = new ArrayList<>();
      Map<String, List<String>> borrowed = new LinkedHashMap<>();
      for (Option<?> option : extension.options()) {
        String place = listed.get(option);
        if (place == null) {
          fresh.add(option);
        } else {
          borrowed.computeIfAbsent(place, key -> new ArrayList<>()).add("`" + option.key() + "`");
        }
      }
      table(extension, fresh, point + " " + extension.id());
      text.append(borrowed.isEmpty() ? "" : "\n");
      borrowed.forEach(
          (place, keys) ->
              text.append("- From *" + place + "*: " + String.join(", ", keys) + "\n"));
    }
  }

  private void table(Extension owner, List<Option<?>> options, String place) {
    if (!options.isEmpty()) {
      text.append("\n| Option | Meaning | Range | Default |\n|---|---|---|---|\n");
    }
    for (Option<?> option : options) {
      listed.put(option, place);
      List<String> cells =
          List.of(
              "`" + Listing.usage(owner, option).replace("|", "\\|") + "`",
              escaped(option.help()) + (option.isRepeatable() ? " Repeatable." : ""),
              option.range().describe(),
              option
                  .defaultText()
                  .filter(value -> !value.isEmpty())
                  .map(value -> "`" + value + "`")
                  .orElse(""));
      text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
  }

  private static String escaped(String prose) {
    return prose.replaceAll("[|*<]", "\\\\$0");
  }
}
