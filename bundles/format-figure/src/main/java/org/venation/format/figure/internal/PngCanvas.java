package org.venation.format.figure.internal;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.OutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Paints a page with Java 2D. Letters are filled as outlines, so no font of the system is used. */
final class PngCanvas implements Canvas {
  private static final String METADATA = "javax_imageio_png_1.0";

  private final Graphics2D graphics;
  private final Typeface typeface;

  private PngCanvas(Graphics2D graphics, Typeface typeface) {
    this.graphics = graphics;
    this.typeface = typeface;
  }

  static void write(Scene scene, int dpi, OutputStream stream) throws IOException {
    double zoom = dpi / 72.0;
    BufferedImage image =
        new BufferedImage(
            (int) (zoom * scene.width()),
            (int) (zoom * scene.height()),
            BufferedImage.TYPE_3BYTE_BGR);
    Graphics2D graphics = image.createGraphics();
    try (Typeface typeface = new Typeface()) {
      graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
      graphics.setRenderingHint(
          RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
      graphics.scale(zoom, zoom);
      scene.paint(new PngCanvas(graphics, typeface));
    } finally {
      graphics.dispose();
    }
    encode(image, dpi, stream);
  }

  private static void encode(BufferedImage image, int dpi, OutputStream stream) throws IOException {
    ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
    IIOMetadataNode resolution = new IIOMetadataNode("pHYs");
    String pixelsToAMetre = Long.toString(Math.round(dpi / 0.0254));
    resolution.setAttribute("pixelsPerUnitXAxis", pixelsToAMetre);
    resolution.setAttribute("pixelsPerUnitYAxis", pixelsToAMetre);
    resolution.setAttribute("unitSpecifier", "meter");
    IIOMetadataNode root = new IIOMetadataNode(METADATA);
    root.appendChild(resolution);
    metadata.mergeTree(METADATA, root);
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(stream)) {
      writer.setOutput(out);
      writer.write(new IIOImage(image, null, metadata));
    } finally {
      writer.dispose();
    }
  }

  @Override
  public void line(double[] points, double width, int color) {
    Path2D path = new Path2D.Double(Path2D.WIND_NON_ZERO, points.length / 2);
    path.moveTo(points[0], points[1]);
    for (int at = 2; at < points.length; at += 2) {
      path.lineTo(points[at], points[at + 1]);
    }
    graphics.setColor(new Color(color));
    graphics.setStroke(
        new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
    graphics.draw(path);
  }

  @Override
  public void disc(double x, double y, double radius, int color) {
    graphics.setColor(new Color(color));
    graphics.fill(new Ellipse2D.Double(x - radius, y - radius, 2 * radius, 2 * radius));
  }

  @Override
  public void box(double left, double top, double width, double height, int color) {
    graphics.setColor(new Color(color));
    graphics.fill(new Rectangle2D.Double(left, top, width, height));
  }

  @Override
  public void text(String text, double x, double y, double size, Anchor anchor, int color)
      throws IOException {
    String shown = typeface.showable(text);
    graphics.setColor(new Color(color));
    graphics.fill(
        typeface.outline(shown, x - anchor.share() * typeface.width(shown, size), y, size));
  }
}
