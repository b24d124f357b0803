package org.venation.format.figure.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/** Streams a page as SVG. Lines that follow each other in one style share a path. */
final class SvgCanvas implements Canvas {
  /** XML parsers limit the length of an attribute. */
  private static final int LONGEST_PATH = 50_000;

  private final Writer writer;
  private final StringBuilder out = new StringBuilder();
  private final StringBuilder path = new StringBuilder();
  private double pathWidth;
  private int pathColor;

  private SvgCanvas(OutputStream stream) {
    writer = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
  }

  static void write(Scene scene, OutputStream stream) throws IOException {
    SvgCanvas canvas = new SvgCanvas(stream);
    canvas.open(scene);
    scene.paint(canvas);
    canvas.endPath();
    canvas.writer.append(canvas.out).append("</svg>\n").flush();
  }

  private void open(Scene scene) {
    out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"");
    number(out, scene.width()).append("pt\" height=\"");
    number(out, scene.height()).append("pt\" viewBox=\"0 0 ");
    number(out, scene.width()).append(' ');
    number(out, scene.height())
        .append("\" font-family=\"Liberation Sans, Arial, Helvetica, sans-serif\"")
        .append(" stroke-linecap=\"round\" stroke-linejoin=\"round\">\n");
    if (!scene.title().isEmpty()) {
      out.append("<title>").append(escape(scene.title())).append("</title>\n");
    }
  }

  @Override
  public void line(double[] points, double width, int color) throws IOException {
    double rounded = Math.rint(100 * width) / 100;
    if (rounded != pathWidth || color != pathColor || path.length() > LONGEST_PATH) {
      endPath();
    }
    pathWidth = rounded;
    pathColor = color;
    for (int at = 0; at < points.length; at++) {
      number(path.append(at == 0 ? 'M' : ' '), points[at]);
    }
  }

  private void endPath() throws IOException {
    if (path.length() > 0) {
      out.append("<path d=\"").append(path).append("\" fill=\"none\"");
      paint("stroke", pathColor);
      attribute("stroke-width", pathWidth).append("/>\n");
      path.setLength(0);
    }
    if (out.length() > LONGEST_PATH) {
      writer.append(out);
      out.setLength(0);
    }
  }

  @Override
  public void disc(double x, double y, double radius, int color) throws IOException {
    begin("circle", color);
    attribute("cx", x);
    attribute("cy", y);
    attribute("r", radius).append("/>\n");
  }

  @Override
  public void box(double left, double top, double width, double height, int color)
      throws IOException {
    begin("rect", color);
    attribute("x", left);
    attribute("y", top);
    attribute("width", width);
    attribute("height", height).append("/>\n");
  }

  @Override
  public void text(String text, double x, double y, double size, Anchor anchor, int color)
      throws IOException {
    begin("text", color);
    attribute("x", x);
    attribute("y", y);
    attribute("font-size", size);
    if (anchor != Anchor.START) {
      out.append(" text-anchor=\"").append(anchor.name().toLowerCase(Locale.ROOT)).append('"');
    }
    out.append('>').append(escape(text)).append("</text>\n");
  }

  private void begin(String element, int fill) throws IOException {
    endPath();
    out.append('<').append(element);
    paint("fill", fill);
  }

  private void paint(String name, int color) {
    out.append(' ').append(name).append("=\"#");
    out.append(Integer.toHexString(0x1000000 | color), 1, 7).append('"');
  }

  private StringBuilder attribute(String name, double value) {
    return number(out.append(' ').append(name).append("=\""), value).append('"');
  }

  /** Appends a number to two decimals. */
  private static StringBuilder number(StringBuilder text, double value) {
    long hundredths = Math.round(100 * Math.abs(value));
    text.append(value < 0 && hundredths > 0 ? "-" : "").append(hundredths / 100);
    if (hundredths % 100 != 0) {
      text.append('.').append(hundredths / 10 % 10);
    }
    return hundredths % 10 == 0 ? text : text.append(hundredths % 10);
  }

  private static String escape(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
  }
}
