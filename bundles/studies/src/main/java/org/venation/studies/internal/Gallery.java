package org.venation.studies.internal;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.venation.api.Monitor;
import org.venation.api.Numbers;
import org.venation.api.Settings;
import org.venation.api.io.Document;
import org.venation.api.run.Result;
import org.venation.model.InputException;
import org.venation.model.Network;
import org.venation.model.Note;
import org.venation.model.Place;

/**
 * The figures of some points, after that of the candidate edges.
 *
 * @param images the content of each figure by its file's name, in order
 * @param remark how to read the figures, or why there are none
 */
record Gallery(Map<String, byte[]> images, String remark) {
  /** Past so many edges a figure is smaller, and quicker to show, as PNG. */
  private static final int MOST_VECTOR_EDGES = 4000;

  /** Designs share a scale of widths unless their largest conductivities differ by more. */
  private static final double MOST_RATIO = 100;

  static Gallery of(
      Services services,
      PointFiles files,
      IntFunction<Optional<Result>> results,
      Settings settings,
      Monitor monitor) {
    List<Integer> points = files.grid().spread(settings.get(SweepOptions.GALLERY));
    if (!services.drawsFigures()) {
      return new Gallery(
          Map.of(), "There are no figures, as the bundle format-figure is not running.");
    } else if (points.isEmpty() || monitor.cancelled()) {
      return new Gallery(Map.of(), "");
    }
    Network network = files.network();
    String extension = network.edgeCount() <= MOST_VECTOR_EDGES ? "svg" : "png";
    Map<Integer, Double> largest = new LinkedHashMap<>();
    for (int point : points) {
      results
          .apply(point)
          .flatMap(result -> result.network().conductivities())
          .ifPresent(design -> largest.put(point, Arrays.stream(design).max().orElse(0)));
    }
    Settings look =
        Settings.of("figure-width", "100", "dpi", "220")
            .with(commonScale(largest.values()))
            .with(settings.only(services.figureOptions()));
    Map<String, byte[]> images = new LinkedHashMap<>();
    try {
      Settings plain = look.with("title", "Candidate edges").with("color", "none");
      images.put(
          "candidates." + extension,
          draw(services, Document.of(network.withoutConductivities()), extension, plain));
      for (int point : largest.keySet()) {
        Optional<Result> result = monitor.cancelled() ? Optional.empty() : results.apply(point);
        if (result.isPresent()) {
          Settings titled = look.with("title", files.grid().label(point));
          images.put(
              files.grid().name(point) + "." + extension,
              draw(services, Document.of(result.get()), extension, titled));
        }
      }
    } catch (InputException e) {
      monitor.note(
          new Note(
              Note.Severity.WARNING, Place.NOWHERE, "The gallery is cut short. " + e.getMessage()));
    }
    return new Gallery(
        images,
        "An edge's width goes with the square root of its conductivity, "
            + (look.asMap().containsKey("widest")
                ? "on one scale for all figures."
                : "on each figure's own scale."));
  }

  private static Settings commonScale(Collection<Double> largest) {
    var range = largest.stream().mapToDouble(Double::doubleValue).summaryStatistics();
    return range.getMax() > 0 && range.getMax() <= MOST_RATIO * range.getMin()
        ? Settings.of("widest", Numbers.exact(range.getMax()))
        : Settings.NONE;
  }

  private static byte[] draw(
      Services services, Document document, String extension, Settings look) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    services.files().write(document, extension, look, bytes);
    return bytes.toByteArray();
  }

  /** Each figure as HTML that needs no other file. */
  Stream<String> html() {
    return images.entrySet().stream()
        .map(
            image ->
                image.getKey().endsWith(".svg")
                    ? new String(image.getValue(), StandardCharsets.UTF_8)
                    : "<img alt=\""
                        + Markup.escape(image.getKey())
                        + "\" src=\"data:image/png;base64,"
                        + Base64.getEncoder().encodeToString(image.getValue())
                        + "\">");
  }
}
