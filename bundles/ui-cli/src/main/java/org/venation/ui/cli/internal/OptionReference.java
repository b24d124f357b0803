package org.venation.ui.cli.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.venation.api.Option;
import org.venation.api.host.Extension;
import org.venation.api.io.InputOptions;
import org.venation.api.run.RunOptions;

/** The reference page of every option, in Markdown. An option that several share has one row. */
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

  /** The tables so far, by what the page calls them. */
  private final Map<String, List<Option<?>>> tables = new LinkedHashMap<>();

  private OptionReference() {}

  static String of(List<Extension> extensions) {
    OptionReference page = new OptionReference();
    page.shared("The problem", RunOptions.PROBLEM);
    page.shared("The run", RunOptions.RUN);
    page.shared("What to report", RunOptions.REPORT);
    page.shared("Reading the network", InputOptions.ALL);
    page.shared("Output", List.of(FileFlags.OUTPUT, FileFlags.JSON));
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
      List<Option<?>> fresh = new ArrayList<>(extension.options());
      List<String> borrowed = new ArrayList<>();
      tables.forEach(
          (name, rows) -> {
            List<Option<?>> taken = rows.stream().filter(fresh::contains).toList();
            if (!taken.isEmpty()) {
              borrowed.add("*" + name + "*" + (taken.size() < rows.size() ? keys(taken) : ""));
              fresh.removeAll(taken);
            }
          });
      table(extension, fresh, point + " " + extension.id());
      if (!borrowed.isEmpty()) {
        text.append(fresh.isEmpty() ? "\nIt takes" : "\nIt also takes");
        text.append(" the options of ").append(String.join(", ", borrowed)).append(".\n");
      }
    }
  }

  private static String keys(List<Option<?>> options) {
    return options.stream().map(Option::key).collect(Collectors.joining("`, `", " (only `", "`)"));
  }

  private void table(Extension owner, List<Option<?>> options, String name) {
    if (!options.isEmpty()) {
      tables.put(name, options);
      text.append("\n| Option | Meaning | Range | Default |\n|---|---|---|---|\n");
    }
    for (Option<?> option : options) {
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
