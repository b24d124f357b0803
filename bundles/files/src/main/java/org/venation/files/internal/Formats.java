package org.venation.files.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.venation.api.Contribution;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.host.Plugins;
import org.venation.api.io.Connector;
import org.venation.api.io.Exporter;
import org.venation.api.io.Importer;
import org.venation.api.io.InputOptions;
import org.venation.model.Draft;
import org.venation.model.InputException;
import org.venation.model.Place;

/** The installed importers, exporters and connectors at one moment, and the choice among them. */
final class Formats {
  private final List<Importer> importers;
  private final List<Exporter> exporters;
  private final List<Connector> connectors;
  private final @Nullable Plugins plugins;

  Formats(
      List<Importer> importers,
      List<Exporter> exporters,
      List<Connector> connectors,
      @Nullable Plugins plugins) {
    this.importers = importers;
    this.exporters = exporters;
    this.connectors = connectors;
    this.plugins = plugins;
  }

  static String extension(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return dot <= Math.max(fileName.lastIndexOf('/'), fileName.lastIndexOf('\\'))
        ? ""
        : fileName.substring(dot + 1).toLowerCase(Locale.ROOT);
  }

  /** The options of the rules and of some contributions, each key once. */
  static List<Option<?>> options(List<Option<?>> own, List<? extends Contribution> contributions) {
    Map<String, Option<?>> byKey = new LinkedHashMap<>();
    own.forEach(option -> byKey.put(option.key(), option));
    for (Contribution contribution : byId(contributions)) {
      contribution.options().forEach(option -> byKey.putIfAbsent(option.key(), option));
    }
    return List.copyOf(byKey.values());
  }

  /** In an order that does not depend on which bundle started first. */
  private static <T extends Contribution> List<T> byId(List<T> contributions) {
    List<T> sorted = new ArrayList<>(contributions);
    sorted.sort(Comparator.comparing(Contribution::id));
    return sorted;
  }

  /**
   * The importer of a file: the one that is named; else one for the extension, unless it disowns
   * the content and another claims it.
   */
  Importer importer(InputFile file, Settings settings) throws IOException {
    Optional<String> named = settings.find(InputOptions.FORMAT);
    if (named.isPresent()) {
      String id = named.get().toLowerCase(Locale.ROOT);
      return byId(importers).stream()
          .filter(each -> each.id().equalsIgnoreCase(id) || each.extensions().contains(id))
          .findFirst()
          .orElseThrow(() -> unknown("importer", id, InputOptions.FORMAT, importers));
    }
    String extension = extension(file.name());
    String head = file.head();
    Importer best = null;
    int bestRank = 0;
    for (Importer importer : byId(importers)) {
      int rank = rank(importer, extension, head);
      if (rank > bestRank) {
        best = importer;
        bestRank = rank;
      }
    }
    if (best == null) {
      file.requireText();
      throw new InputException(
          Place.in(file.name()),
          absent("importer", "extension", extension, "Files of this kind are read by")
              .orElse(
                  "Neither its extension nor its content tells the format. Give --format one of "
                      + ids(importers)
                      + "."));
    }
    return best;
  }

  private static int rank(Importer importer, String extension, String head) {
    boolean owner = importer.extensions().contains(extension);
    Importer.Match match;
    try {
      match = Objects.requireNonNull(importer.recognises(head));
    } catch (RuntimeException | LinkageError e) {
      // A faulty importer fails its own files alone.
      if (owner) {
        throw Failures.ofPlugin("importer", importer, e);
      }
      return 0;
    }
    return switch (match) {
      case YES -> owner ? 4 : 2;
      case MAYBE -> owner ? 3 : 0;
      case NO -> owner ? 1 : 0;
    };
  }

  Exporter exporter(String extension, Place place) {
    Set<String> known = new TreeSet<>();
    for (Exporter exporter : byId(exporters)) {
      if (exporter.extensions().contains(extension)) {
        return exporter;
      }
      exporter.extensions().forEach(each -> known.add("." + each));
    }
    throw new InputException(
        place,
        absent("exporter", "extension", extension, "Files of this kind are written by")
            .orElse(
                (extension.isEmpty()
                        ? "The name has no extension to tell the format."
                        : "No exporter writes ." + extension + " files.")
                    + " Use one of "
                    + String.join(", ", known)
                    + "."));
  }

  Connector connector(String id) {
    return connectors.stream()
        .filter(connector -> connector.id().equalsIgnoreCase(id))
        .findFirst()
        .orElseThrow(() -> unknown("connector", id, InputOptions.CONNECT, connectors));
  }

  private InputException unknown(
      String kind, String id, Option<?> option, List<? extends Contribution> installed) {
    String name = kind + " " + Draft.quote(id);
    return new InputException(
        absent(kind, "id", id, "The " + name + " is in")
            .orElse(
                "There is no "
                    + name
                    + (installed.isEmpty()
                        ? ", nor any other. Launch a bundle that has one."
                        : ". Give --" + option.key() + " one of " + ids(installed) + ".")));
  }

  private Optional<String> absent(String kind, String key, String value, String opening) {
    List<String> bundles =
        plugins == null ? List.of() : plugins.absentProviders(kind, Map.of(key, value));
    return bundles.isEmpty()
        ? Optional.empty()
        : Optional.of(
            opening
                + " the bundle "
                + String.join(" or ", bundles)
                + ", which is not running. Launch it: check --features and --without.");
  }

  private static String ids(List<? extends Contribution> contributions) {
    return String.join(", ", byId(contributions).stream().map(Contribution::id).toList());
  }
}
