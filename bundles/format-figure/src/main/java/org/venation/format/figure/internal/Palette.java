package org.venation.format.figure.internal;

/** Colours that readers with any common colour blindness can tell apart, on a white ground. */
final class Palette {
  static final int INK = 0x1f2933;
  static final int MUTED = 0x616e7c;
  static final int FAINT = 0xdde1e6;
  static final int WHITE = 0xffffff;

  /** The vermilion and the blue of Okabe and Ito. */
  static final int SOURCE = 0xd55e00;

  static final int SINK = 0x0072b2;

  /** Viridis, by Smith and van der Walt, without its palest tenth. */
  static final Palette RISING =
      new Palette(
          0x440154, 0x482475, 0x414487, 0x355f8d, 0x2a788e, 0x21918c, 0x22a884, 0x44bf70, 0x7ad151,
          0xbddf26);

  /** From blue to red through a grey that still shows on white. */
  static final Palette SIGNED = new Palette(0x14508c, 0x4f9bcb, 0xb4b4b4, 0xe8874f, 0xa8201a);

  static final Palette BLUES = new Palette(0xa3c9e2, 0x4f9bcb, 0x0b3c78);
  static final Palette REDS = new Palette(0xf2b24c, 0xe0641e, 0x8f0e12);

  private final int[] stops;

  private Palette(int... stops) {
    this.stops = stops;
  }

  /** The colour at a place from 0 to 1. */
  int at(double place) {
    double along = Math.max(0, Math.min(1, place)) * (stops.length - 1);
    int low = Math.min((int) along, stops.length - 2);
    int color = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int from = (stops[low] >> shift) & 0xff;
      int to = (stops[low + 1] >> shift) & 0xff;
      color |= (int) Math.round(from + (along - low) * (to - from)) << shift;
    }
    return color;
  }
}
