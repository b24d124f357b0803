package org.venation.format.figure.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.venation.api.Numbers;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.figure.Figures;
import org.venation.api.io.Exporter;
import org.venation.model.InputException;
import org.venation.model.Network;

/** Figures as PNG. */
@Component(service = Exporter.class)
public final class PngExporter extends FigureExporter {
  private static final int MOST_PIXELS_ACROSS = 10_000;

  /** Takes the service that decides the look. */
  @Activate
  public PngExporter(@Reference Figures figures) {
    super(figures);
  }

  @Override
  public String id() {
    return "png";
  }

  @Override
  public String description() {
    return "A figure as a PNG image, which stays small however large the network is.";
  }

  @Override
  public String mediaType() {
    return "image/png";
  }

  @Override
  public List<Option<?>> options() {
    List<Option<?>> options = new ArrayList<>(super.options());
    options.add(FigureOptions.DPI);
    return options;
  }

  @Override
  public void check(Network network, Settings options) {
    super.check(network, options);
    requireFit(options);
  }

  private static void requireFit(Settings options) {
    long across = (long) (FigureOptions.pageWidth(options) * options.get(FigureOptions.DPI) / 72);
    if (across > MOST_PIXELS_ACROSS) {
      throw new InputException(
          "The image would be "
              + Numbers.count(across, "pixel")
              + " wide, and the limit is "
              + Numbers.count(MOST_PIXELS_ACROSS, "pixel")
              + ". Lower --dpi or --figure-width, or write SVG or PDF.");
    }
  }

  @Override
  void write(Scene scene, Settings options, OutputStream stream) throws IOException {
    requireFit(options);
    stayHeadless();
    PngCanvas.write(scene, options.get(FigureOptions.DPI), stream);
  }
}
