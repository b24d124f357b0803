package org.venation.format.figure.internal;

import java.io.IOException;
import java.io.OutputStream;
import org.apache.pdfbox.pdfwriter.compress.CompressParameters;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.PDPageContentStream;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.pdmodel.font.PDFont;
import org.apache.pdfbox.pdmodel.font.PDType0Font;

/** Paints a page with PDFBox, as vectors, with the letters that it uses embedded. */
final class PdfCanvas implements Canvas {
  private static final int ROUND = 1;

  private final PDPageContentStream content;
  private final Typeface typeface;
  private final PDFont font;
  private final double pageHeight;
  private float strokeWidth = -1;
  private int strokeColor = -1;

  private PdfCanvas(PDPageContentStream content, Typeface typeface, PDFont font, double height) {
    this.content = content;
    this.typeface = typeface;
    this.font = font;
    pageHeight = height;
  }

  static void write(Scene scene, OutputStream stream) throws IOException {
    try (Typeface typeface = new Typeface();
        PDDocument document = new PDDocument()) {
      PDPage page = new PDPage(new PDRectangle((float) scene.width(), (float) scene.height()));
      document.addPage(page);
      document.getDocumentInformation().setTitle(scene.title());
      document.getDocumentInformation().setCreator("Venation");
      // The file's id would otherwise come from the clock.
      document.setDocumentId(0L);
      PDFont font = PDType0Font.load(document, typeface.font(), true);
      try (PDPageContentStream content = new PDPageContentStream(document, page)) {
        content.setLineCapStyle(ROUND);
        content.setLineJoinStyle(ROUND);
        scene.paint(new PdfCanvas(content, typeface, font, scene.height()));
      }
      document.save(stream, CompressParameters.NO_COMPRESSION);
    }
  }

  @Override
  public void line(double[] points, double width, int color) throws IOException {
    if (rounded(width) != strokeWidth) {
      strokeWidth = rounded(width);
      content.setLineWidth(strokeWidth);
    }
    if (color != strokeColor) {
      strokeColor = color;
      content.setStrokingColor(channel(color, 16), channel(color, 8), channel(color, 0));
    }
    content.moveTo(rounded(points[0]), upward(points[1]));
    for (int at = 2; at < points.length; at += 2) {
      content.lineTo(rounded(points[at]), upward(points[at + 1]));
    }
    content.stroke();
  }

  /** A disc is a round-capped line of next to no length. */
  @Override
  public void disc(double x, double y, double radius, int color) throws IOException {
    line(new double[] {x, y, x + 0.01, y}, 2 * radius, color);
  }

  @Override
  public void box(double left, double top, double width, double height, int color)
      throws IOException {
    fillWith(color);
    content.addRect(rounded(left), upward(top + height), rounded(width), rounded(height));
    content.fill();
  }

  @Override
  public void text(String text, double x, double y, double size, Anchor anchor, int color)
      throws IOException {
    String shown = typeface.showable(text);
    fillWith(color);
    content.beginText();
    content.setFont(font, (float) size);
    content.newLineAtOffset(rounded(x - anchor.share() * typeface.width(shown, size)), upward(y));
    content.showText(shown);
    content.endText();
  }

  private void fillWith(int color) throws IOException {
    content.setNonStrokingColor(channel(color, 16), channel(color, 8), channel(color, 0));
  }

  private static float channel(int color, int shift) {
    return ((color >> shift) & 0xff) / 255f;
  }

  private float upward(double y) {
    return rounded(pageHeight - y);
  }

  private static float rounded(double value) {
    return (float) (Math.rint(100 * value) / 100);
  }
}
