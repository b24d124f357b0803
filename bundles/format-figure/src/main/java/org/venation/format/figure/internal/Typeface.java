package org.venation.format.figure.internal;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.util.Objects;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/**
 * Liberation Sans, as PDFBox carries it. It has Latin, Greek and Cyrillic letters, and makes PNG
 * and PDF figures the same on every machine, with or without fonts of its own.
 */
final class Typeface implements AutoCloseable {
  private static final String RESOURCE =
      "/org/apache/pdfbox/resources/ttf/LiberationSans-Regular.ttf";

  private final ClassLoader callersLoader = Thread.currentThread().getContextClassLoader();
  private final TrueTypeFont font;
  private final CmapLookup glyphs;

  /**
   * Opens the font. Until it is closed, PDFBox's logging looks for classes in this bundle alone.
   */
  Typeface() throws IOException {
    Thread.currentThread().setContextClassLoader(Typeface.class.getClassLoader());
    try (InputStream stream =
        Objects.requireNonNull(Typeface.class.getResourceAsStream(RESOURCE))) {
      font = new TTFParser().parse(new RandomAccessReadBuffer(stream));
    }
    font.setEnableGsub(false);
    glyphs = font.getUnicodeCmapLookup();
  }

  TrueTypeFont font() {
    return font;
  }

  /** The text with the characters that the font lacks spelled out. */
  String showable(String text) {
    return Texts.spellOut(text, point -> glyphs.getGlyphId(point) != 0);
  }

  /** The width of a showable text. */
  double width(String text, double size) throws IOException {
    double units = 0;
    for (int point : text.codePoints().toArray()) {
      units += font.getAdvanceWidth(glyphs.getGlyphId(point));
    }
    return units * size / font.getUnitsPerEm();
  }

  /** The outline of a showable text that starts at x on the baseline y. */
  Path2D outline(String text, double x, double y, double size) throws IOException {
    double scale = size / font.getUnitsPerEm();
    AffineTransform pen = new AffineTransform(scale, 0, 0, -scale, x, y);
    Path2D outline = new Path2D.Double();
    for (int point : text.codePoints().toArray()) {
      GlyphData glyph = font.getGlyph().getGlyph(glyphs.getGlyphId(point));
      if (glyph != null) {
        outline.append(glyph.getPath().getPathIterator(pen), false);
      }
      pen.translate(font.getAdvanceWidth(glyphs.getGlyphId(point)), 0);
    }
    return outline;
  }

  @Override
  public void close() throws IOException {
    Thread.currentThread().setContextClassLoader(callersLoader);
    font.close();
  }
}
