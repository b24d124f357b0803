package org.venation.format.figure.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.venation.api.Settings;
import org.venation.api.figure.Figures;
import org.venation.api.io.Exporter;

/** Figures as PDF. */
@Component(service = Exporter.class)
public final class PdfExporter extends FigureExporter {
  /** Takes the service that decides the look. */
  @Activate
  public PdfExporter(@Reference Figures figures) {
    super(figures);
  }

  @Override
  public String id() {
    return "pdf";
  }

  @Override
  public String description() {
    return "A figure as a vector PDF with its font embedded, for papers.";
  }

  @Override
  public String mediaType() {
    return "application/pdf";
  }

  @Override
  void write(Scene scene, Settings options, OutputStream stream) throws IOException {
    stayHeadless();
    PdfCanvas.write(scene, stream);
  }
}
