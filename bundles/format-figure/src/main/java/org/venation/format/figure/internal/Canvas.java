package org.venation.format.figure.internal;

import java.io.IOException;

/** A page in some format. It is measured in points from its top left; colours are 0xRRGGBB. */
interface Canvas {
  /** Which part of a text lies at its x. */
  enum Anchor {
    START,
    MIDDLE,
    END;

    /** The share of the text's width that lies to the left of x. */
    double share() {
      return ordinal() / 2.0;
    }
  }

  /** A line with round ends and joints through the points x, y, x, y, …. */
  void line(double[] points, double width, int color) throws IOException;

  void disc(double x, double y, double radius, int color) throws IOException;

  void box(double left, double top, double width, double height, int color) throws IOException;

  /** A line of text on the baseline y. It holds no control character. */
  void text(String text, double x, double y, double size, Anchor anchor, int color)
      throws IOException;
}
