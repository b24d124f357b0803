package org.venation.format.figure.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.venation.api.Option;
import org.venation.api.Settings;
import org.venation.api.figure.Drawing;
import org.venation.api.figure.Figures;
import org.venation.api.io.Document;
import org.venation.api.io.Exporter;
import org.venation.api.io.Output;
import org.venation.model.InputException;
import org.venation.model.Network;

/** What the three formats share: the options, and the way from a document to a scene. */
abstract class FigureExporter implements Exporter {
  private final Figures figures;

  FigureExporter(Figures figures) {
    this.figures = figures;
  }

  abstract void write(Scene scene, Settings options, OutputStream stream) throws IOException;

  @Override
  public void write(Document document, Settings options, Output output) throws IOException {
    Drawing drawing = figures.draw(document, options);
    write(new Scene(document.network(), drawing, options), options, output.stream());
  }

  @Override
  public List<String> extensions() {
    return List.of(id());
  }

  @Override
  public List<Option<?>> options() {
    return FigureOptions.ALL;
  }

  @Override
  public List<String> analyses(Settings options) {
    return figures.analyses(options);
  }

  @Override
  public void check(Network network, Settings options) {
    String color = options.get(FigureOptions.COLOR);
    if (network.loads().isEmpty() && !List.of("none", "fiedler").contains(color)) {
      throw new InputException(
          "--color " + color + " needs supplies, and this network has none. Try --color fiedler.");
    }
  }

  /** Keeps the image classes from looking for a display, unless the user has said otherwise. */
  static void stayHeadless() {
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }
}
