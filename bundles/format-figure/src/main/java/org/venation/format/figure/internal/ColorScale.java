package org.venation.format.figure.internal;

import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.venation.api.figure.Legend;

/** Maps the values from {@code low} to {@code high} on a palette. */
record ColorScale(Palette palette, double low, double high, boolean logarithmic) {
  /** A logarithmic scale spans no more than this ratio; lesser values share its first colour. */
  private static final double MOST_RATIO = 1e4;

  static ColorScale linear(Palette palette, DoubleStream values) {
    var range = values.filter(Double::isFinite).summaryStatistics();
    return range.getCount() == 0
        ? new ColorScale(palette, 0, 0, false)
        : new ColorScale(palette, range.getMin(), range.getMax(), false);
  }

  /** A scale for magnitudes: logarithmic if they differ widely, else from zero. */
  static ColorScale ofMagnitudes(Palette palette, DoubleStream values) {
    ColorScale range = linear(palette, values.filter(value -> value > 0));
    return range.high > 30 * range.low
        ? new ColorScale(palette, Math.max(range.low, range.high / MOST_RATIO), range.high, true)
        : new ColorScale(palette, 0, range.high, false);
  }

  int color(double value) {
    return palette.at(place(value));
  }

  private double place(double value) {
    if (high == low) {
      return 0.5;
    }
    return logarithmic
        ? StrictMath.log(Math.max(value, low) / low) / StrictMath.log(high / low)
        : (value - low) / (high - low);
  }

  /** So many colours from end to end. */
  Stream<Integer> colors(int count) {
    return IntStream.range(0, count).mapToObj(index -> palette.at(index / (count - 1.0)));
  }

  /** Labels at round values. */
  Stream<Legend.Tick> ticks(DoubleFunction<String> label) {
    return roundValues().mapToObj(value -> new Legend.Tick(label.apply(value), place(value)));
  }

  private DoubleStream roundValues() {
    if (high - low <= 1e-9 * Math.abs(high)) {
      return DoubleStream.of(high);
    }
    if (logarithmic) {
      return IntStream.rangeClosed(
              (int) Math.ceil(StrictMath.log10(low) - 1e-9),
              (int) Math.floor(StrictMath.log10(high) + 1e-9))
          .mapToDouble(exponent -> StrictMath.pow(10, exponent));
    }
    double step = roundDown((high - low) / 2);
    return DoubleStream.iterate(Math.ceil(low / step), count -> count * step <= high, n -> n + 1)
        .map(count -> count * step);
  }

  /** The greatest of 1, 2 and 5 times a power of ten that is not above a positive value. */
  static double roundDown(double value) {
    double nudged = value * (1 + 1e-6);
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(nudged)));
    return power * (nudged >= 5 * power ? 5 : nudged >= 2 * power ? 2 : 1);
  }
}
