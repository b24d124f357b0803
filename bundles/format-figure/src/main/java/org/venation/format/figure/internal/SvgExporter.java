package org.venation.format.figure.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.venation.api.Settings;
import org.venation.api.figure.Figures;
import org.venation.api.io.Exporter;

/** Figures as SVG. */
@Component(service = Exporter.class)
public final class SvgExporter extends FigureExporter {
  /** Takes the service that decides the look. */
  @Activate
  public SvgExporter(@Reference Figures figures) {
    super(figures);
  }

  @Override
  public String id() {
    return "svg";
  }

  @Override
  public String description() {
    return "A figure as SVG, for the web and for drawing programs.";
  }

  @Override
  public String mediaType() {
    return "image/svg+xml";
  }

  @Override
  void write(Scene scene, Settings options, OutputStream stream) throws IOException {
    SvgCanvas.write(scene, stream);
  }
}
