package org.venation.studies.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.venation.api.Numbers;

/** One axis of a chart: its range, widened to round values, and its ticks. */
record Scale(double low, double high, boolean logarithmic, List<Double> ticks) {
  /** A scale for finite values, of which there is at least one. */
  static Scale of(double[] values) {
    double[] sorted = Arrays.stream(values).sorted().toArray();
    double least = sorted[0];
    double most = sorted[sorted.length - 1];
    if (least > 0 && most >= 30 * least && sorted[(sorted.length - 1) / 2] < 0.15 * most) {
      return ofPowers(least, most);
    }
    boolean whole = Arrays.stream(sorted).allMatch(value -> value == Math.rint(value));
    // Differences within the solver's tolerance are noise, and must not fill the chart.
    if (most - least <= 1e-5 * Math.abs(most)) {
      double room = most == 0 ? 1 : Math.abs(most) / 10;
      return ofSteps(most == 0 ? 0 : least - room, most + room, whole);
    }
    return ofSteps(least > 0 && least < most / 4 ? 0 : least, most, whole);
  }

  private static Scale ofPowers(double least, double most) {
    int first = (int) Math.floor(StrictMath.log10(least) + 1e-9);
    int last = (int) Math.ceil(StrictMath.log10(most) - 1e-9);
    int stride = (last - first + 5) / 6;
    List<Double> ticks =
        IntStream.iterate(first, exponent -> exponent <= last, exponent -> exponent + stride)
            .mapToObj(exponent -> StrictMath.pow(10, exponent))
            .toList();
    return new Scale(ticks.get(0), StrictMath.pow(10, last), true, ticks);
  }

  private static Scale ofSteps(double least, double most, boolean whole) {
    double rough = (most - least) / 6;
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(rough)));
    double round =
        power * (rough <= power ? 1 : rough <= 2 * power ? 2 : rough <= 5 * power ? 5 : 10);
    double step = whole ? Math.max(1, round) : round;
    double first = Math.floor(least / step + 1e-4);
    int steps = Math.max(1, (int) (Math.ceil(most / step - 1e-4) - first));
    List<Double> ticks = IntStream.rangeClosed(0, steps).mapToObj(n -> (first + n) * step).toList();
    return new Scale(ticks.get(0), ticks.get(steps), false, ticks);
  }

  /** Where a value lies, from 0 to 1. */
  double place(double value) {
    return logarithmic
        ? StrictMath.log(value / low) / StrictMath.log(high / low)
        : (value - low) / (high - low);
  }

  static String label(double tick) {
    return Numbers.rounded(tick, 8).replaceFirst("^-", "−");
  }
}
